import { message, Refusal } from '../../language/message.ts'
import { sum } from '../../numbers.ts'
import { groupBy } from '../../table/group-by.ts'
import { selectionOf } from '../../text/selection.ts'
import { keyOf, scopeOfUnit } from '../../text/unit.ts'
import { CITATIONS_AT_ONCE, cursor, type Citation, type Citations } from '../citation.ts'
import { choice, optional, text, whole, type Values } from '../parameters.ts'
import { cite, query, table, type Query } from '../query.ts'
import type { Run } from '../run.ts'
import * as columns from './columns.ts'
import { compareTexts, distanceRows, mapRows, treeRows, type Compared } from './distances.ts'
import { FAMILIES } from './families.ts'
import { checkInquiry, inquire, INQUIRY, samplesOf, sidesOf, type Inquiry, type Wanted } from './inquiry.ts'
import { featureCitations, needs } from './layers.ts'
import { accuracyRows, featureRows, rankRows, rollingRows, totalAccuracy, type AccuracyRow } from './rows.ts'
import { versesIn } from './samples.ts'
import { LEAST_VERSES } from './verdict.ts'

/** The window shows one unknown text at a time, by its place among them. */
const PARAMETERS = { ...INQUIRY, unknown: optional(whole(0, Infinity)) }
type Asked = Values<typeof PARAMETERS>
const BASICS = { parameters: PARAMETERS, needs, check: (values: Asked): void => checkInquiry(values) }
/** A line for each candidate would be a tangle. */
const MOST_LINES = 4

async function inquireOf(run: Run, values: Asked): Promise<Inquiry> {
  const all = await inquire(run, values)
  return { ...all, unknowns: all.unknowns.filter((_, at) => at === (values.unknown ?? at)) }
}

function ownWorks(
  run: Run,
  { candidates, by, method, features, words }: Wanted,
  inquiry: Inquiry,
): Promise<AccuracyRow[]> {
  return run.keep('own works', { candidates, by, method, features, words }, () => accuracyRows(inquiry))
}

async function compared(run: Run, wanted: Wanted): Promise<Compared> {
  const [{ candidates, by, method, words }, sides] = [wanted, await sidesOf(run, wanted)]
  const measure = method === 'burrows' ? method : 'cosine'
  return run.keep('texts by Delta', { candidates, by, measure, words }, () => compareTexts(sides, measure, words))
}

const TABLES = {
  ranking: table({
    ...BASICS,
    columns: columns.RANK_COLUMNS,
    async rows(run, values) {
      const inquiry = await inquireOf(run, values)
      const rows = rankRows(inquiry, values.method)
      for (const { unknown: name, verses, verdict } of rows.filter(({ rank }) => rank === 1)) {
        if (verdict === 'too short') run.warn(message('tooShortToAttribute', { name, verses, least: LEAST_VERSES }))
        if (verdict === 'no fit') run.warn(message('noCandidateFits', { name }))
      }
      const total = totalAccuracy(await ownWorks(run, values, inquiry))
      run.tell(total.samples > 0 ? message('ownWorksAttributed', total) : message('ownWorksUntested'))
      return rows
    },
  }),
  accuracy: table({
    ...BASICS,
    columns: columns.ACCURACY_COLUMNS,
    rows: async (run, values) => ownWorks(run, values, await inquire(run, values)),
  }),
  features: table({
    ...BASICS,
    columns: columns.FEATURE_COLUMNS,
    async rows(run, values) {
      const inquiry = await inquireOf(run, values)
      return inquiry.unknowns.flatMap((one) => featureRows(inquiry, one))
    },
  }),
  rolling: table({
    ...BASICS,
    columns: columns.ROLLING_COLUMNS,
    async rows(run, values) {
      const inquiry = await inquireOf(run, values)
      return inquiry.unknowns.flatMap((one) => rollingRows(inquiry, one, values.method))
    },
  }),
  distances: table({
    ...BASICS,
    columns: columns.DISTANCE_COLUMNS,
    rows: async (run, values) => distanceRows(await compared(run, values)),
  }),
  tree: table({
    ...BASICS,
    columns: columns.TREE_COLUMNS,
    rows: async (run, values) => treeRows(await compared(run, values)),
  }),
  map: table({
    ...BASICS,
    columns: columns.MAP_COLUMNS,
    rows: async (run, values) => mapRows(await compared(run, values)),
  }),
}

type TableName = keyof typeof TABLES
const tableNamed = (name: TableName): Required<Query> => TABLES[name] as Required<Query>

const attribute = query({
  help: {
    summary: 'rank the candidates for a text of unknown author',
    description:
      'Print unknown, candidate, rank, score, verses and verdict for each work or row of the PATHs, by its words and its ' +
      'verse. The verdict is likely, close, no fit or too short. With Delta the score is a distance, and the least wins.',
    examples: [
      'terzina attribute fiore.xml --candidates poets/',
      'terzina attribute fiore.xml --candidates poets/ --table features',
      'terzina attribute unknown.csv --candidates known.csv --by label --method burrows --table distances',
    ],
  },
  parameters: {
    table: choice(Object.keys(TABLES) as TableName[], {
      flag: '--table <TABLE>',
      help: "the ranking, the test on the candidates' own works, the features that weigh most, the ranking along the text, or Delta between all the texts",
      default: 'ranking',
    }),
    ...TABLES.ranking.parameters,
    cite,
  },
  needs,
  check: ({ table, ...values }) => tableNamed(table).check(values),
  write: (run, { table, ...values }, output) => tableNamed(table).write(run, values, output),
})

/** What there is to attribute, or why there is nothing. */
const outline = query({
  parameters: INQUIRY,
  needs,
  async answer(run, values) {
    try {
      const { unknowns, warnings } = await sidesOf(run, values)
      return {
        lack: null,
        warnings,
        unknowns: unknowns.map(({ name, samples }) => ({ name, verses: versesIn(samples) })),
      }
    } catch (error) {
      if (error instanceof Refusal) return { lack: error.detail, warnings: [], unknowns: [] }
      throw error
    }
  },
})

const summary = query({
  ...BASICS,
  async answer(run, values) {
    const inquiry = await inquireOf(run, values)
    const [first, second] = rankRows(inquiry, values.method)
    return first ? { first, second, ...totalAccuracy(await ownWorks(run, values, inquiry)) } : null
  },
})

/** The rolling rows of the candidates who lead most often, and then of those who rank best. */
const leaders = query({
  ...BASICS,
  async answer(run, values) {
    const inquiry = await inquireOf(run, values)
    const rows = inquiry.unknowns.slice(0, 1).flatMap((one) => rollingRows(inquiry, one, values.method))
    const merit = (own: typeof rows): number => sum(own.map(({ rank }) => (rank === 1 ? own.length : 1 / rank)))
    const lines = [...groupBy(rows, ({ candidate }) => candidate).values()]
    return lines.sort((a, b) => merit(b) - merit(a)).slice(0, MOST_LINES)
  },
})

const figures = query({
  ...BASICS,
  async answer(run, values) {
    const texts = await compared(run, values)
    return { tree: treeRows(texts), map: mapRows(texts) }
  },
})

/** The verses that have a feature: the unknown text's, or those that were learnt of a candidate. */
const citations = query({
  parameters: {
    ...PARAMETERS,
    family: choice(
      FAMILIES.map(({ name }) => name),
      { example: 'word' },
    ),
    feature: text({ example: 'selva' }),
    candidate: optional(text()),
    from: cursor,
  },
  needs,
  async answer(run, values): Promise<Citations> {
    const { candidates, by, unknown, candidate, family, feature, from } = values
    const key = { candidates, by, unknown, candidate, family, feature }
    const found = await run.keep('verses of a feature', key, async () => {
      const sides = await sidesOf(run, values)
      const samples =
        candidate === null
          ? (sides.unknowns[unknown ?? 0]?.samples ?? [])
          : samplesOf(sides.candidates, sides.candidates.names.indexOf(candidate))
      const stretches = groupBy(
        samples.flatMap((sample) => sample.stretches),
        ({ unit }) => keyOf(unit),
      )
      const { where } = candidate === null ? run.selection : (candidates ?? run.selection)
      const units = run.on({ ...selectionOf(...[...stretches.values()].map(([{ unit }]) => scopeOfUnit(unit))), where })
      const all: { times: number; citation: Citation }[] = []
      for await (const { unit, value } of units.each(featureCitations, { family, feature })) {
        const own = stretches.get(keyOf(unit)) ?? []
        all.push(
          ...value.filter(({ start }) => own.some(({ first, last }) => first.start <= start && start <= last.start)),
        )
      }
      return all
    })
    const end = from.skip + CITATIONS_AT_ONCE
    return {
      count: sum(found.map(({ times }) => times)),
      citations: found.slice(from.skip, end).map(({ citation }) => citation),
      next: end < found.length ? { section: 0, skip: end } : null,
    }
  },
})

export const queries = {
  attribute,
  'attribute:ranking': TABLES.ranking,
  'attribute:accuracy': TABLES.accuracy,
  'attribute:features': TABLES.features,
  'attribute:rolling': TABLES.rolling,
  'attribute:distances': TABLES.distances,
  'attribute:tree': TABLES.tree,
  'attribute:map': TABLES.map,
  'attribute:outline': outline,
  'attribute:summary': summary,
  'attribute:leaders': leaders,
  'attribute:figures': figures,
  'attribute:citations': citations,
}
