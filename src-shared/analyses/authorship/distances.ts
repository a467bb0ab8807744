// Delta between whole texts, known and unknown alike, as stylo takes it: its table, its tree and its map.
import { Refusal } from '../../language/message.ts'
import type { Passage } from '../citation.ts'
import { project } from '../clustering/projection.ts'
import { DISTANCES, unitVector, zScorer, type Measure } from './delta.ts'
import type { Sides } from './inquiry.ts'
import type { Matrix } from './matrix.ts'
import { openingOf } from './rows.ts'
import { added } from './samples.ts'
import { wardClusters, type Cluster } from './ward.ts'

const MOST_TEXTS = 600

/** `candidate` is null for an unknown text. */
export interface ComparedText {
  text: string
  candidate: string | null
  verses: number
  passage: Passage
}

export interface Compared {
  texts: ComparedText[]
  vectors: Matrix
  distances: Matrix
}

export function compareTexts(
  { unknowns, candidates: { names, works } }: Sides,
  measure: Measure,
  words: number,
): Compared {
  const count = unknowns.length + works.length
  if (count > MOST_TEXTS) throw new Refusal('tooManyTextsForTree', { most: MOST_TEXTS, count })
  const known = works.map(({ name, candidate, whole }) => ({
    text: name,
    candidate: names[candidate],
    sample: whole(),
  }))
  const all = [
    ...unknowns.map(({ name, samples }) => ({ text: name, candidate: null, sample: added(samples) })),
    ...known,
  ]
  const { zScores } = zScorer(
    known.map(({ sample }) => sample),
    words,
  )
  const vectors = all.map(({ sample }) => zScores(sample))
  return {
    texts: all.map(({ sample, ...own }) => ({ ...own, verses: sample.verses, passage: openingOf(sample) })),
    vectors: measure === 'cosine' ? vectors.map(unitVector) : vectors,
    distances: vectors.map((one) => new Float64Array(vectors.map((other) => DISTANCES[measure](one, other)))),
  }
}

export type DistanceRow = Pick<ComparedText, 'text' | 'candidate'> & {
  other: string
  other_candidate: string | null
  distance: number
}

export function distanceRows({ texts, distances }: Compared): DistanceRow[] {
  return texts.flatMap(({ text, candidate }, row) =>
    texts.slice(row + 1).map((other, at) => ({
      text,
      candidate,
      other: other.text,
      other_candidate: other.candidate,
      distance: distances[row][row + 1 + at],
    })),
  )
}

export type MapRow = ComparedText & { x: number; y: number }

/** The first two principal components. */
export function mapRows({ texts, vectors }: Compared): MapRow[] {
  const dimensions = vectors[0].length
  const values = new Float64Array(vectors.flatMap((vector) => [...vector]))
  const [xs, ys] = project({
    dimensions,
    starts: Int32Array.from({ length: texts.length + 1 }, (_, row) => row * dimensions),
    columns: new Int32Array(values.length).map((_, at) => at % dimensions),
    values,
  })
  return texts.map((text, row) => ({ ...text, x: xs[row], y: ys[row] }))
}

/** The leaves come first, in the order in which they are drawn. `position` is along them, from 1. */
export interface TreeRow extends Partial<ComparedText> {
  node: number
  parent: number | null
  height: number
  position: number
}

export function treeRows({ texts, distances }: Compared): TreeRow[] {
  const rows: TreeRow[] = []
  let [leaves, forks] = [0, texts.length]
  function visit({ members, height, halves }: Cluster): TreeRow {
    const children = halves?.map(visit)
    const node = children ? ++forks : ++leaves
    for (const child of children ?? []) child.parent = node
    const position = children ? (children[0].position + children[1].position) / 2 : node
    return (rows[node - 1] = { node, parent: null, height, position, ...(!children && texts[members[0]]) })
  }
  visit(wardClusters(distances, 1)[0])
  return rows
}
