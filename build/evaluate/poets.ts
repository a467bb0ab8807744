// Each poet of the Archivio Metrico Italiano, scanned with an ictus model that was trained without that poet.
import { writeFileSync } from 'node:fs'
import { Syllabifier } from '../../src-shared/syllables/syllabifier.ts'
import { IctusModel } from '../../src-shared/verse/model/ictus-model.ts'
import { shippedModels, shippedTags } from '../../src-shared/verse/model/models.ts'
import type { StressError } from '../../src-shared/verse/model/stress-error.ts'
import { readPoem, type ScannedVerse } from '../../src-shared/verse/poem.ts'
import { asPoem, labelledPoems, type LabelledPoem } from '../gold.ts'
import { labelledVerses, trainIctus } from '../train/ictus.ts'
import { atLeast, atMost, percent, reported, type Figure } from './figure.ts'
import { scorePoems, type PoemScores } from './scorer.ts'
import { tableErrors, type Pair } from './table-errors.ts'

const ERROR_FILE = new URL('../../resources/verse/stress-error.json', import.meta.url)
const POSITIONS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]

interface Scanned {
  poem: LabelledPoem
  verses: ScannedVerse[]
}

function scanHeldOut(poems: readonly LabelledPoem[]): Map<string, Scanned[]> {
  const { lexicon, vowels } = shippedModels()
  const tags = shippedTags()
  const byPoet = [...new Set(poems.map(({ poet }) => poet))].map((poet) => {
    const own = poems.filter((poem) => poem.poet === poet)
    return { poet, own, labelled: labelledVerses(own, { lexicon, vowels }) }
  })
  return new Map(
    byPoet.map(({ poet, own }) => {
      const others = byPoet.flatMap((other) => (other.poet === poet ? [] : other.labelled))
      const syllabifier = new Syllabifier([], {
        lexicon,
        vowels,
        ictus: new IctusModel(trainIctus(others, tags), tags),
      })
      const scanned = own.map((poem) => {
        const { text, sections } = asPoem(poem.verses)
        return { poem, verses: readPoem(syllabifier.scan(text, sections[0])) }
      })
      return [poet, scanned]
    }),
  )
}

function hendecasyllables(scanned: readonly Scanned[]): Pair[] {
  return scanned.flatMap(({ poem, verses }) =>
    poem.stresses.flatMap((want, at): Pair[] => (want && poem.metres[at] === 11 ? [[verses[at].stresses, want]] : [])),
  )
}

/** For each position, in points: the scan's share of hendecasyllables stressed there, less the scholars'. */
function profileGaps(scanned: readonly Scanned[]): number[] {
  const pairs = hendecasyllables(scanned)
  const excess = (position: number): number =>
    pairs.reduce((sum, [got, want]) => sum + Number(got.includes(position)) - Number(want.includes(position)), 0)
  return POSITIONS.map((position) => percent(excess(position), pairs.length))
}

function errorOf(byPoet: readonly Scanned[][], { verses, exact }: PoemScores): StressError {
  const gaps = byPoet.map(profileGaps)
  const positions = POSITIONS.map((position, at) => {
    const sizes = gaps.map((poet) => Math.abs(poet[at])).sort((a, b) => a - b)
    const median = (sizes[(sizes.length - 1) >> 1] + sizes[sizes.length >> 1]) / 2
    return { position, typical: Number(median.toFixed(1)), worst: Number(Math.max(...sizes).toFixed(1)) }
  })
  return { poets: byPoet.length, verses, exact, positions, tables: tableErrors(byPoet.map(hendecasyllables)) }
}

function figuresOf(poet: string, { metre, exact, profile, form, scheme }: PoemScores): Figure[] {
  return [
    reported(`${poet}: exact`, exact),
    atMost(`${poet}: profile`, profile, 2.5),
    reported(`${poet}: metre`, metre),
    poet === 'sicilians' ? atLeast(`${poet}: form`, form, 90) : reported(`${poet}: form`, form),
    reported(`${poet}: scheme`, scheme),
  ]
}

/** It also writes the errors that the rhythm tables print beside their figures. */
export function poetFigures(): Figure[] {
  const byPoet = scanHeldOut(labelledPoems())
  const scanned = [...byPoet.values()].flat()
  const all = scorePoems(scanned)
  writeFileSync(ERROR_FILE, `${JSON.stringify(errorOf([...byPoet.values()], all))}\n`)
  const confidences = scanned.flatMap(({ poem, verses }) =>
    verses.flatMap(({ confidence }, at) => (poem.stresses[at] ? [confidence] : [])),
  )
  return [
    ...[...byPoet].flatMap(([poet, own]) => figuresOf(poet, scorePoems(own))),
    atLeast('All: exact', all.exact, 79),
    reported('All: exact, hendecasyllables', all.exact11),
    reported('All: exact, settenari', all.exact7),
    reported('All: exact, other metres', all.exactOther),
    reported('All: f1', all.f1),
    reported(
      'All: mean confidence',
      percent(
        confidences.reduce((sum, each) => sum + each),
        confidences.length,
      ),
    ),
    reported('All: profile', all.profile),
    atLeast('All: metre', all.metre, 99.5),
    atLeast('All: form', all.form, 98.5),
    atLeast('All: scheme', all.scheme, 97.5),
  ]
}
