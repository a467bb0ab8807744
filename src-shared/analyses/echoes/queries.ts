import { message } from '../../language/message.ts'
import { groupBy } from '../../table/group-by.ts'
import { selectionOf, type Selection } from '../../text/selection.ts'
import { conditions, optional, selection, toggle, whole, type Values } from '../parameters.ts'
import { query, table } from '../query.ts'
import type { Run } from '../run.ts'
import { ECHO_COLUMNS, fieldsOf, type EchoRow } from './columns.ts'
import { corpusOf, gatherCorpus } from './corpus.ts'
import { shippedFormulas } from './formulas.ts'
import { verseWords } from './layer.ts'
import { admission, isBefore, onlyPoetOf, yearsOf } from './poets.ts'
import { withProsody } from './prosody.ts'
import { relocated } from './relocate.ts'
import { reviewed, reviews, type Reviewed } from './reviews.ts'
import { findEchoes, type Search } from './search.ts'
import { reversed, shown, type ShownEcho } from './shown.ts'

const needs = [verseWords, 'corrections'] as const
/** A whole work has so many seeds that it can spare the commoner ones. One verse cannot. */
const MOST_PAIRS = { ofWorks: 60, ofVerse: 300 }
const SHOWN_FOR_VERSE = 5

/** So many more than are asked for are ranked by their words, since scansion may yet raise them. */
const candidatesFor = (most: number): number => 3 * most + 100

async function bestEchoes(run: Run, search: Omit<Search, 'association'>, most: number): Promise<ShownEcho[]> {
  const found = findEchoes({ ...search, association: await shippedFormulas() }, candidatesFor(most))
  const { syllabifierFor } = await import('../../syllables/syllabifier-cache.ts')
  return shown(withProsody(found, search, syllabifierFor(run.corrections()), most), search)
}

const SEARCH = {
  against: optional({
    ...selection({
      flag: '--against <PATH>',
      help: 'the texts that may be sources; repeat it for several. Without it the PATHs are searched among themselves',
    }),
    resource: 'unconditioned',
  }),
  againstWhere: conditions({
    flag: '--against-where <FIELD=VALUE>',
    help: 'as --where, for the sources. --where itself chooses only among the PATHs',
  }),
  top: whole(1, 100_000, { flag: '--top <N>', help: 'how many echoes', default: 1000 }),
  own: toggle({ flag: '--own', help: "also a poet's echoes of their own other poems" }),
  earlier: toggle({ flag: '--earlier', help: 'no source that the catalogue dates later than its echo' }),
}

function sourcesOf(run: Run, { against, againstWhere }: Values<typeof SEARCH>): Selection | null {
  if (against) return { ...against, where: [...against.where, ...againstWhere] }
  return againstWhere.length > 0 ? { scopes: run.selection.scopes, where: againstWhere } : null
}

function echoesOf(run: Run, values: Values<typeof SEARCH>): Promise<ShownEcho[]> {
  const [sources, { top, own, earlier }] = [sourcesOf(run, values), values]
  return run.keep('echoes', [sources, top, own, earlier], async () => {
    const text = await corpusOf(run)
    const source = sources ? await corpusOf(run.on(sources)) : text
    if (text.units.length === 0 || source.units.length === 0) {
      run.warn(message(text.units.length === 0 ? 'noVerseToEcho' : 'noVerseForSources'))
      return []
    }
    const poet = onlyPoetOf(text)
    const isOnePoet = poet !== null && poet === onlyPoetOf(source)
    const admitted = admission(text, source, { own: own || isOnePoet, earlier })
    if (admitted.units.length < source.units.length) run.tell(message('ownPoemsLeftOut'))
    return bestEchoes(run, { text, source, mostPairs: MOST_PAIRS.ofWorks, ...admitted }, top)
  })
}

const echoes = table<typeof SEARCH & { reviews: typeof reviews; hidesDismissed: ReturnType<typeof toggle> }, EchoRow>({
  help: {
    summary: 'find where one poet remembers another',
    description:
      'Print the verses of the PATHs that recall others, each with its likely source, the best first. They are ranked ' +
      'by rare lemmas that stand close together, and then by the same rhyme words, place in the verse and rhythm. ' +
      "Formulas that many poets use rank low. A poet's own poems are left out, unless there are no others.",
    examples: [
      'terzina echoes canti.xml --against canzoniere.xml --top 100',
      'terzina echoes furioso.xml --against poets/ --earlier --format json',
      'terzina echoes poets/ --where author=Leopardi --against-where century=13..14',
    ],
  },
  parameters: { ...SEARCH, reviews, hidesDismissed: toggle() },
  needs,
  readsFilesOnce: true,
  columns: ECHO_COLUMNS,
  ownColumns: (rows) => (rows.some((row) => 'verdict' in row) ? ['verdict', 'note'] : []),
  async rows(run, values) {
    return reviewed(await echoesOf(run, values), values.reviews ?? [])
      .filter(({ verdict }) => !values.hidesDismissed || verdict !== 'dismissed')
      .map((echo) => ({ ...fieldsOf(echo), echo, ...(values.reviews && { verdict: echo.verdict, note: echo.note }) }))
  },
})

/** `undecided` are in works that the catalogue does not date before or after the verse's. It is the `source` of its heirs. */
export type VerseEchoes = Record<'sources' | 'heirs' | 'undecided', Reviewed[]>

/** In the other poets of the selection, which need not hold the verse. */
const ofVerse = query({
  parameters: { sectionId: whole(1, Infinity, { example: 1 }), verse: whole(1, Infinity, { example: 2 }), reviews },
  needs,
  async answer(run, { sectionId, verse: number, reviews: all }): Promise<VerseEchoes> {
    const found: VerseEchoes = { sources: [], heirs: [], undecided: [] }
    const text = await gatherCorpus(
      run.on(selectionOf({ level: 'section', id: sectionId })).each(verseWords, undefined),
    )
    const own = text.units.at(0)
    const verse = own?.places.findIndex((line, at) => at % 3 === 0 && own.numbers[line] === number) ?? -1
    if (!own || verse < 0) return found
    const [source, years] = [await corpusOf(run), yearsOf(own.unit.work)]
    const { units, admits } = admission(text, source, { own: false, earlier: false })
    const kinds = groupBy(units, ({ unit: { work } }): keyof VerseEchoes =>
      isBefore(yearsOf(work), years) ? 'sources' : isBefore(years, yearsOf(work)) ? 'heirs' : 'undecided',
    )
    // The more verses there are, the more the best of them shares by chance.
    const least = Math.log2(source.verses.length) - 2
    for (const [kind, some] of kinds) {
      const search = { text, source, verse: verse / 3, mostPairs: MOST_PAIRS.ofVerse, units: some, admits }
      const best = (await bestEchoes(run, search, SHOWN_FOR_VERSE)).filter(({ score }) => score >= least)
      found[kind] = reviewed(kind === 'heirs' ? best.map(reversed) : best, all ?? [])
    }
    return found
  },
})

const ofReviews = query({
  parameters: { reviews },
  needs: [verseWords],
  answer: (run, { reviews: all }) => relocated(run, all ?? []),
})

export const queries = { echoes, 'echoes:verse': ofVerse, 'echoes:reviewed': ofReviews }
