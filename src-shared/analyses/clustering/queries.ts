import { CITED_COLUMNS } from '../../table/cited-columns.ts'
import type { Column } from '../../table/columns.ts'
import { jsonRows, jsonText } from '../../table/table-file.ts'
import type { Cited } from '../../text/citing.ts'
import { optional, text, whole } from '../parameters.ts'
import { query, table } from '../query.ts'
import { needs } from '../similarity/layers.ts'
import { citedPassage, labelBy, type Labelling } from '../similarity/passages.ts'
import { PAGE, pageOf, shown, thinned } from '../similarity/shown.ts'
import { cluster, restartKMeans, type Clustering } from './clustering.ts'
import { checkFeatures, CLUSTERING } from './parameters.ts'
import { scoreClusters, type Scores } from './scores.ts'

const CENTRAL_PASSAGES = 5
const MAP_POINTS = 4000
const INCIPIT_CHARACTERS = 200
const UNSCORED = { accuracy: null, purity: null, ari: null, nmi: null, confusion: null }

type Row = { id: string; label: string | null; cluster: number } & Cited

const COLUMNS: readonly Column<Row>[] = [
  { key: 'id', label: ['Passage', 'Passo'] },
  { key: 'label', label: ['Label', 'Etichetta'] },
  { key: 'cluster', label: ['Cluster', 'Gruppo'], kind: 'number' },
  ...CITED_COLUMNS,
]

function rowsOf({ passages, clusters }: Clustering, by: Labelling): Row[] {
  return passages.map((passage, row) => ({
    id: passage.id,
    label: labelBy(passage, by),
    cluster: clusters[row] + 1,
    ...citedPassage(passage),
  }))
}

function scoresOf({ passages, clusters }: Clustering, by: Labelling): Scores | null {
  const labels = passages.map((passage) => labelBy(passage, by))
  return scoreClusters(labels, clusters)
}

const assignment = table({
  help: {
    summary: 'group passages by their words or their meaning',
    description:
      'Print id, label and cluster for each passage, by k-means. Cluster 1 is the largest. JSON adds accuracy, purity, ' +
      "ari, nmi and confusion against the labels, and each cluster's typical words and central passages.",
    examples: [
      'terzina cluster genres.tsv --k 5 --features tfidf --format json',
      'terzina cluster poets/ --k 4 --features hashed --unit section --label-by author',
      'terzina cluster genres.tsv --k 5 --features encoder --download',
    ],
  },
  parameters: CLUSTERING,
  needs,
  check: checkFeatures,
  readsFilesOnce: true,
  columns: COLUMNS,
  rows: async (run, values) => rowsOf(await cluster(run, values), values.labelBy),
  async json(run, values, { write }) {
    const [{ features, k, seed, labelBy }, found] = [values, await cluster(run, values)]
    const clusters = (await found.portraits()).map(({ words, members }, index) => {
      const central = members.slice(0, CENTRAL_PASSAGES).map((row) => found.passages[row].id)
      return { cluster: index + 1, size: members.length, words, central }
    })
    const [scores, passages] = [scoresOf(found, labelBy) ?? UNSCORED, jsonRows(COLUMNS, rowsOf(found, labelBy))]
    await write(jsonText({ features, k, seed, inertia: found.inertia, ...scores, clusters, passages }))
  },
})

const summary = query({
  parameters: CLUSTERING,
  needs,
  async answer(run, values) {
    const found = await cluster(run, values)
    const [{ passages, dimensions, cut, timings }, rows] = [found, rowsOf(found, values.labelBy)]
    const clusters = (await found.portraits()).map(({ words, members }, index) => {
      const central = shown(passages[members[0]], INCIPIT_CHARACTERS)
      return { cluster: index + 1, size: members.length, words, central }
    })
    const [xs, ys] = await found.axes()
    const map = thinned([...rows.keys()], MAP_POINTS).map((row) => ({ row, ...rows[row], x: xs[row], y: ys[row] }))
    return { passages: rows.length, dimensions, cut, scores: scoresOf(found, values.labelBy), clusters, map, timings }
  },
})

/** A cluster's passages, the most central first: all, or those of one label, or the one in `row`. */
const members = query({
  parameters: {
    ...CLUSTERING,
    ...PAGE,
    cluster: whole(1, Infinity, { example: 1 }),
    label: optional(text()),
    row: optional(whole(0, Infinity)),
  },
  needs,
  async answer(run, { label, row: only, ...values }) {
    const { passages, portraits } = await cluster(run, values)
    const rows = ((await portraits())[values.cluster - 1]?.members ?? []).filter(
      (row) => (label === null || labelBy(passages[row], values.labelBy) === label) && (only ?? row) === row,
    )
    return pageOf(rows, values, (row) => shown(passages[row]))
  },
})

export const queries = { cluster: assignment, 'cluster:summary': summary, 'cluster:members': members }
export const jobs = [restartKMeans]
