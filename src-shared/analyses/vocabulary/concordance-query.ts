import { countRows } from '../../layers/found-rows.ts'
import type { Rows } from '../../table/rows-in-range.ts'
import { choice, optional, text, toggle, whole, type Values } from '../parameters.ts'
import { table } from '../query.ts'
import type { Run } from '../run.ts'
import { CONCORDANCE_COLUMNS } from './columns.ts'
import { DEFAULT_CONTEXT, lineOf, ORDERS, sortByWords, sortingWords, type ConcordanceLine } from './concordance.ts'
import { INDEXED, matchesOf } from './indexing.ts'
import { lookUpPhrases, visitPhrases } from './look-up.ts'
import { searchLayers } from './search-layers.ts'
import { checkSearch, needsTags, SEARCH, searchIn } from './search-terms.ts'
import type { Hit } from './search.ts'
import { placeOf, quoted, type Place } from './stored-index.ts'

const LINES_AT_ONCE = 10_000

const parameters = {
  ...SEARCH,
  sort: choice(ORDERS, { flag: '--sort <ORDER>', help: 'reading order, or by the words there', default: 'text' }),
  context: whole(0, 200, { flag: '--context <N>', help: 'how many words on either side', default: DEFAULT_CONTEXT }),
  sortBy: optional(text()),
  descending: toggle(),
}
type Asked = Values<typeof parameters>

/** A unit's lines, each with the words that it is sorted by. With these no index need be held. */
const lines = searchLayers('concordance lines', ({ sort, context, ...query }: Asked) => ({
  query,
  valueOf: (_, hits) =>
    hits.map((hit) => ({ line: lineOf(hit, context), key: sort === 'text' ? [] : sortingWords(hit, sort) })),
}))

/** In reading order the lines are passed on as they are found. In any other they wait for the end. */
async function* streamed(run: Run, asked: Asked): AsyncGenerator<ConcordanceLine[]> {
  const waiting = []
  for await (const { value } of run.each(needsTags(asked) ? lines.tagged : lines.written, asked)) {
    if (asked.sort !== 'text') waiting.push(value)
    else if (value.length > 0) yield value.map(({ line }) => line)
  }
  yield* inPieces(
    sortByWords(waiting.flat(), ({ key }) => key),
    ({ line }) => line,
  )
}

function* inPieces<Item>(
  items: readonly Item[],
  lineOf: (item: Item) => ConcordanceLine,
): Generator<ConcordanceLine[]> {
  for (let done = 0; done < items.length; done += LINES_AT_ONCE)
    yield items.slice(done, done + LINES_AT_ONCE).map(lineOf)
}

/** Some of the matches, and how many there are in all. Those of words in reading order take no more than a look-up. */
async function placesOf(
  run: Run,
  { sort, descending, ...asked }: Asked,
  offset: number,
  limit: number,
): Promise<Rows<Place>> {
  const query = searchIn(asked)
  const rangeIn = (total: number): [number, number] =>
    descending ? [Math.max(0, total - offset - limit), Math.max(0, total - offset)] : [offset, offset + limit]
  const inOrder = (rows: Place[], total: number): Rows<Place> => ({ rows: descending ? rows.reverse() : rows, total })
  if (sort === 'text' && !query.regex) {
    const [files, places] = [await lookUpPhrases(run, query), [] as Place[]]
    const [start, end] = rangeIn(countRows(files))
    visitPhrases(files, (found, from, to) => places.push({ found, from, to }), start, end - start)
    return inOrder(places, countRows(files))
  }
  const { hits } = await matchesOf(run, query)
  const byWords = (): Hit[] => sortByWords(hits, (hit) => sortingWords(hit, sort))
  const sorted = sort === 'text' ? hits : await run.keep('sorted matches', [query, sort], byWords)
  return inOrder(sorted.slice(...rangeIn(hits.length)).map(placeOf), hits.length)
}

/** In any order but that of the text, the matches of one unit lie far apart, and all are quoted in one pass. */
async function* lookedUp(run: Run, asked: Asked): AsyncGenerator<ConcordanceLine[]> {
  const { rows } = await placesOf(run, asked, 0, Infinity)
  const size = asked.sort === 'text' ? LINES_AT_ONCE : Infinity
  for (let done = 0; done < rows.length; done += size)
    yield* inPieces(
      await quoted(run, rows.slice(done, done + size), (hit) => lineOf(hit, asked.context)),
      (line) => line,
    )
}

/** A column's heading sorts as `--sort` does, outwards from the match, and not by the cell's text. */
function byHeading<All extends Asked>(asked: All): All {
  return { ...asked, sortBy: null, sort: ORDERS.find((order) => order === asked.sortBy) ?? asked.sort }
}

const everyLine = table({
  help: {
    summary: 'print every occurrence of a word or a phrase in its context',
    description:
      "Print each match with the words on either side, cited by document, section and line: the verse's number, or " +
      "in prose the paragraph's. Case and the shape of an apostrophe do not matter, and amore finds l'amore.",
    examples: [
      'terzina concordance stelle commedia/ --rhyme',
      'terzina concordance "dolce *" canzoniere.xml --sort match',
      'terzina concordance cuore tradition/ --count-by normal',
      'terzina concordance "[lemma=dolce] [pos=noun]" commedia/',
      'terzina concordance "^amor\\b" commedia/ --regex',
    ],
  },
  parameters,
  needs: [...INDEXED.needs, ...Object.values(lines)],
  check: (values) => checkSearch(values),
  columns: CONCORDANCE_COLUMNS,
  rows: (run, asked) => (run.isLasting ? lookedUp : streamed)(run, asked),
})

/** A page quotes only its own matches, of which a common word has many thousands. */
export const concordance: typeof everyLine = {
  ...everyLine,
  write: (run, asked, output) => everyLine.write!(run, byHeading(asked), output),
  async answer(run, { offset, limit, ...asked }) {
    const { rows, total } = await placesOf(run, byHeading(asked), offset, limit)
    return { rows: await quoted(run, rows, (hit) => lineOf(hit, asked.context)), total }
  },
}
