import { CITED_COLUMNS } from '../../table/cited-columns.ts'
import { csvTable } from '../../table/csv.ts'
import { countedText, headsBy } from '../heads.ts'
import { choice, text, toggle, whole, type Values } from '../parameters.ts'
import { cite, excel, FILE_PARAMETERS, query, table } from '../query.ts'
import type { Run } from '../run.ts'
import { compare, SEARCH, weigh, type Comparison } from './comparison.ts'
import { differingWords, sharedWords } from './differences.ts'
import { needs, readPassages } from './layers.ts'
import { isIndexed, lookUpNearest, termIndex, type Near } from './nearest.ts'
import { pairRows, writeListedPairs, writeMatches } from './pair-files.ts'
import { PASSAGE_PARAMETERS } from './parameters.ts'
import { citedPassage, labelBy, withDistinctIds, type TextPassage } from './passages.ts'
import { PAGE, pageOf, shown, type ShownPassage } from './shown.ts'
import { histogramOf, mapOf, PAIR_KINDS, placesOf, unmatchedRows } from './summary.ts'
import { dotWithDense, roundCosine } from './vectors.ts'

export { jobs } from './jobs.ts'

const NEAREST = 50

const similar = table({
  help: {
    summary: 'find all pairs of similar passages',
    description:
      'Print a, b and cosine for every pair of passages whose TF-IDF cosine reaches the threshold, each pair once. ' +
      "The weights are those of scikit-learn's TfidfVectorizer. JSON gives each passage with its text and its matches.",
    examples: [
      'terzina similar furioso-1516.xml --against furioso-1532.xml --unit stanza --threshold 0.5',
      'terzina similar canti.xml --against canzoniere.xml --unit verse --ngrams 3-4 --threshold 0.6',
      'terzina similar stanzas.tsv --threshold 0.15 --top 3 --format json',
    ],
  },
  parameters: SEARCH,
  needs,
  readsFilesOnce: true,
  columns: [
    { key: 'a', label: ['Passage', 'Passo'] },
    { key: 'b', label: ['Its match', 'Riscontro'] },
    { key: 'cosine', label: ['Cosine', 'Coseno'], kind: 'number', digits: 3 },
    ...CITED_COLUMNS,
    ...CITED_COLUMNS.map(({ key, label, only }) => ({ key: `b_${key}` as const, label, only })),
  ],
  rows: pairRows,
  json: writeMatches,
})

const summary = query({
  parameters: SEARCH,
  needs,
  async answer(run, values) {
    const comparison = await compare(run, values)
    const [{ passages, border, tooMany }, unmatched] = [comparison, unmatchedRows(comparison)]
    const names = [await run.name(), values.against && (await run.on(values.against).name())]
    const sizes = border === null ? [passages.length] : [border, passages.length - border]
    const [all, same, changed, moved] = PAIR_KINDS.map((kind) => placesOf(comparison, kind).length)
    return {
      threshold: values.threshold,
      sets: sizes.map((size, set) => ({ name: names[set]!, passages: size, unmatched: unmatched[set].length })),
      tooMany,
      counts: { all, same, changed, moved },
      histogram: histogramOf(comparison),
      ...mapOf(comparison),
    }
  },
})

function sideBySide(left: TextPassage, right: TextPassage): ShownPassage[] {
  const sides = [shown(left), shown(right)]
  return differingWords(sides[0].text, sides[1].text).map((marks, side) => ({ ...sides[side], marks }))
}

const format = choice(['csv'], { default: 'csv' })
const order = choice(['text', 'falling', 'rising'], { default: 'text' })

const LISTING = { ...SEARCH, kind: choice(PAIR_KINDS, { default: 'all' }), order }

async function listed(run: Run, values: Values<typeof LISTING>): Promise<[Comparison, places: number[]]> {
  const comparison = await compare(run, values)
  const [{ cosines }, places] = [comparison.pairs, placesOf(comparison, values.kind)]
  const sign = values.order === 'rising' ? 1 : -1
  if (values.order !== 'text') places.sort((left, right) => sign * (cosines[left] - cosines[right]))
  return [comparison, places]
}

/** The file has the whole list that the window shows a page of. */
const pairs = query({
  parameters: { ...LISTING, ...PAGE, ...FILE_PARAMETERS, cite },
  needs,
  async answer(run, values) {
    const [{ passages, pairs }, places] = await listed(run, values)
    return pageOf(places, values, (at) => {
      const [a, b] = sideBySide(passages[pairs.a[at]], passages[pairs.b[at]])
      return { a, b, cosine: pairs.cosines[at] }
    })
  },
  write: async (run, values, output) => writeListedPairs(...(await listed(run, values)), values, output),
})

/** What a point of the map stands for. */
const point = query({
  parameters: { ...SEARCH, x: whole(0, Infinity, { example: 1 }), y: whole(0, Infinity, { example: 2 }) },
  needs,
  async answer(run, { x, y, ...choice }) {
    const { passages, border } = await weigh(run, choice)
    const there = [x - 1, y > 0 ? y - 1 + (border ?? 0) : -1].flatMap((row) => passages[row] ?? [])
    return there.length === 2 ? sideBySide(there[0], there[1]) : there.map((passage) => shown(passage))
  },
})

const unmatched = query({
  parameters: { ...SEARCH, ...PAGE, set: whole(0, 1, { default: 0 }), format, excel, cite },
  needs,
  async answer(run, values) {
    const comparison = await compare(run, values)
    return pageOf(unmatchedRows(comparison)[values.set], values, (row) => shown(comparison.passages[row]))
  },
  async write(run, values, { write }) {
    const comparison = await compare(run, values)
    const passages = unmatchedRows(comparison)[values.set].map((row) => comparison.passages[row])
    const rows = passages.map((passage) => ({
      ...citedPassage(passage),
      id: passage.id,
      label: labelBy(passage),
      text: passage.text,
    }))
    const cited = values.cite ? CITED_COLUMNS.map(({ key }) => key) : []
    await write(csvTable(['id', 'label', 'text', ...cited], rows, values))
  },
})

async function weighNearest(
  run: Run,
  text: string,
  choice: Values<typeof PASSAGE_PARAMETERS>,
): Promise<Omit<Near, 'row'>[]> {
  const { passages, tfidf } = await weigh(run, { ...choice, against: null })
  const sought = tfidf.transform(text)
  return passages
    .map((passage, row) => ({ passage, cosine: roundCosine(dotWithDense(tfidf.vectors, row, sought)) }))
    .filter(({ cosine }) => cosine > 0)
    .sort((left, right) => right.cosine - left.cosine)
    .slice(0, NEAREST)
}

/**
 * The passages nearest to some words, the best first. Each marks the words that it shares with them. An id depends on
 * all the other passages, so it is given only `withIds`.
 */
const nearest = query({
  parameters: { ...PASSAGE_PARAMETERS, text: text({ example: 'selva oscura' }), withIds: toggle() },
  needs: [...needs, ...Object.values(termIndex)],
  async answer(run, { text, withIds, ...choice }) {
    const [{ unit, ngrams, countBy }, headOf] = [choice, await headsBy(choice.countBy)]
    const counted = await countedText(text, countBy)
    async function lookedUp(): Promise<Near[]> {
      const found = await lookUpNearest(run, counted, unit, countBy, NEAREST)
      const all = withIds ? withDistinctIds((await readPassages(run, unit)).passages) : null
      return found.map((near) => (all ? { ...near, passage: all[near.row] } : near))
    }
    const found = await (ngrams === null && isIndexed(unit) ? lookedUp() : weighNearest(run, counted, choice))
    return found.map(({ passage, cosine }) => {
      const one = shown(passage)
      return { ...one, id: withIds ? one.id : '', cosine, marks: sharedWords(text, one.text, headOf) }
    })
  },
})

export const queries = {
  similar,
  'similar:summary': summary,
  'similar:pairs': pairs,
  'similar:point': point,
  'similar:unmatched': unmatched,
  'similar:to': nearest,
}
