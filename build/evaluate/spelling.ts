// The figures of docs/proofreading.md. That page says what was tuned on what.
import type { Dictionary } from '../../src-shared/analyses/spelling/dictionary.ts'
import { addTotals, type Finding, type Totals } from '../../src-shared/analyses/spelling/finding.ts'
import { Proofreader } from '../../src-shared/analyses/spelling/proofreader.ts'
import { dictionaryFrom } from '../../src-shared/analyses/spelling/recipe.ts'
import { countWords, withApostrophes, wordsOf } from '../../src-shared/analyses/spelling/written-word.ts'
import type { TextDocument } from '../../src-shared/text/document.ts'
import { readCantica, readWork } from '../poems.ts'
import { seeded } from '../random.ts'
import { atLeast, percent, reported, under, type Figure } from './figure.ts'
import { plant, type Planted } from './misreadings.ts'

const SEEDS = [1, 2, 3]
/** The share of the same planted faults that a plain look-up, in the 445,000 forms of the first release, finds. */
const RELEASED = {
  commedia: 85.28,
  'metastasio-clemenza-di-tito': 85.9,
  'carducci-odi-barbare': 85.01,
  'manzoni-inni-e-odi': 86.69,
}
const RANKINGS = {
  frequency: { plain: true, witness: false },
  verse: { plain: true, witness: true },
  confusions: { plain: false, witness: false },
  all: { plain: false, witness: true },
}

export interface Trial extends Planted {
  text: string
  flagged: boolean
  right: Record<keyof typeof RANKINGS, boolean>
}

function dictionaryWith(works: readonly TextDocument[]): Promise<Dictionary> {
  const counts = new Map<string, number>()
  for (const { text, sections } of works) for (const section of sections) countWords(text, section, counts)
  return dictionaryFrom({ builtIn: true, lists: works.length > 0 ? [counts] : [], distance: 3 })
}

function totalsOf({ text, sections }: TextDocument, reader: Proofreader, witness = true): Totals {
  const totals = { checked: 0, errors: 0, unknown: 0 }
  for (const section of sections) addTotals(totals, reader.check(text, section, { witness }).totals)
  return totals
}

/** Of all the planted faults, those that make another word too, so that a larger dictionary gains nothing by it. */
function plantedFigures(works: readonly TextDocument[], reader: Proofreader, released: number): Figure[] {
  const found = works.flatMap((work) =>
    SEEDS.map(seeded).flatMap((random) =>
      work.sections.flatMap((clean) => {
        const { text, sections, planted } = plant(work, clean, random)
        const { findings } = reader.check(text, sections[0])
        return planted.map((fault) => ({
          fault,
          finding: findings.find(({ start, end }) => start < fault.end && fault.start < end),
        }))
      }),
    ),
  )
  const share = (test: (one: (typeof found)[0]) => unknown): number => percent(found.filter(test).length, found.length)
  return [
    atLeast(
      `  of ${found.length} planted faults: likely errors, %`,
      share(({ finding }) => finding?.likely),
      released,
    ),
    reported(
      '    with the unknown words',
      share(({ finding }) => finding),
    ),
    reported(
      '    likely errors with the first suggestion right',
      share(({ finding, fault }) => finding?.likely && mends(finding, fault)),
    ),
  ]
}

/** With the built-in dictionary alone, which has seen none of these works. */
async function heldOutFigures(): Promise<Figure[]> {
  const reader = new Proofreader(await dictionaryWith([]))
  const cantiche = ['inferno', 'purgatorio', 'paradiso'].map(readCantica)
  const commedia = { checked: 0, errors: 0, unknown: 0 }
  for (const cantica of cantiche) addTotals(commedia, totalsOf(cantica, reader))
  const figures = [
    under('clean Commedia: likely errors', commedia.errors, 300),
    // The scanner, unlike the dictionary, has learnt from the Commedia.
    under(
      '  without metre and rhyme',
      cantiche.reduce((sum, one) => sum + totalsOf(one, reader, false).errors, 0),
      300,
    ),
    reported('  unknown words', commedia.unknown),
    ...plantedFigures(cantiche, reader, RELEASED.commedia),
  ]
  for (const [name, released] of Object.entries(RELEASED).slice(1)) {
    const work = readWork(name)
    const { checked, errors, unknown } = totalsOf(work, reader)
    figures.push(
      under(`${name}: likely errors, % of words`, percent(errors, checked), 0.5),
      reported('  unknown words, %', percent(unknown, checked)),
      ...plantedFigures([work], reader, released),
    )
  }
  return figures
}

/** The faults that make a word which no list holds. One that the rules for old forms let through counts as missed. */
function trialsOn(work: TextDocument, dictionary: Dictionary, seeds: readonly number[]): Trial[] {
  const readers = [false, true].map((plain) => new Proofreader(dictionary, { plain }))
  return seeds.map(seeded).flatMap((random) =>
    work.sections.flatMap((clean) => {
      const { text, sections, planted } = plant(work, clean, random)
      const words = sections[0].lines.flatMap((line) => wordsOf(text, line))
      const unlisted = words.filter((word) => ![word.form, withApostrophes(word, word.form)].some(dictionary.lists))
      const findings = Object.entries(RANKINGS).map(([name, { plain, witness }]) => {
        return [name, readers[Number(plain)].check(text, sections[0], { witness }).findings] as const
      })
      return planted.flatMap((fault) => {
        const touches = ({ start, end }: { start: number; end: number }): boolean =>
          start < fault.end && fault.start < end
        if (!unlisted.some(touches) && !/^\d+$/.test(text.slice(fault.start, fault.end))) return []
        const right = Object.fromEntries(findings.map(([name, all]) => [name, mends(all.find(touches), fault)]))
        return { ...fault, text, flagged: findings.at(-1)![1].some(touches), right: right as Trial['right'] }
      })
    }),
  )
}

/** To the letter: case and accents included. */
function mends(finding: Finding | undefined, fault: Planted): boolean {
  const best = finding?.suggestions[0]
  return best?.start === fault.start && best.end === fault.end && best.text === fault.original
}

function rightShare(trials: readonly Trial[], ranking: keyof typeof RANKINGS = 'all'): number {
  const flagged = trials.filter((trial) => trial.flagged)
  return percent(flagged.filter(({ right }) => right[ranking]).length, flagged.length)
}

export async function spellingFigures(): Promise<Figure[]> {
  const paradiso = readCantica('paradiso')
  const dictionary = await dictionaryWith([readCantica('inferno'), readCantica('purgatorio')])
  const trials = trialsOn(paradiso, dictionary, SEEDS)
  const gain = (over: keyof typeof RANKINGS, base: keyof typeof RANKINGS): number =>
    rightShare(trials, over) - rightShare(trials, base)
  const { checked, errors, unknown } = totalsOf(paradiso, new Proofreader(dictionary))
  return [
    ...(await heldOutFigures()),
    under('Paradiso, with the other cantiche: words flagged, %', percent(errors + unknown, checked), 2),
    reported('planted faults that make a non-word', trials.length),
    atLeast('  flagged, %', percent(trials.filter(({ flagged }) => flagged).length, trials.length), 90),
    atLeast('  first suggestion right, % of those', rightShare(trials), 85),
    ...['confusion', 'random letter', 'spacing'].map((kind) =>
      reported(`    ${kind}`, rightShare(trials.filter(({ fault }) => fault === kind))),
    ),
    reported('  by distance and frequency alone', rightShare(trials, 'frequency')),
    reported('  with metre and rhyme', rightShare(trials, 'verse')),
    reported('  with confusions and neighbours', rightShare(trials, 'confusions')),
    atLeast('  metre and rhyme over frequency alone, points', gain('verse', 'frequency'), 1),
    reported('  metre and rhyme over those, points', gain('all', 'confusions')),
  ]
}
