import type { Request, Response } from '../../../src-shared/contract/contract.ts'
import type { MapPoint, PairKind, ShownPassage, SimilarSummary } from '../../../src-shared/contract/similar.ts'
import { align, bestPairs } from '../../../src-shared/analyses/similarity/alignment.ts'
import type { Pairs } from '../../../src-shared/analyses/similarity/all-pairs.ts'
import { differingWords, sharedWords } from '../../../src-shared/analyses/similarity/differences.ts'
import type { TextPassage } from '../../../src-shared/analyses/similarity/passages.ts'
import { dotWithDense, roundCosine } from '../../../src-shared/analyses/similarity/vectors.ts'
import { csvTable } from '../../../src-shared/table/csv.ts'
import { pairsAsCsv, pairsAsJson, underBothPassages } from '../../../src-shared/analyses/similarity/pair-files.ts'
import type { Library } from '../../library/client.ts'
import { compared, weigh, type Comparison } from '../stored/comparison.ts'
import { shown, thinned } from '../stored/passages.ts'

export { advanceComparison } from '../stored/comparison.ts'

const BINS = 40
const POINTS_OF_A_KIND = 5000
const NEAREST = 50

type Compared = Comparison & { pairs: Pairs }

export async function similarSummary(
  library: Library,
  { search }: Request<'similar:summary'>,
): Promise<SimilarSummary> {
  const comparison = await compared(library, search)
  const { passages, border, pairs, tooMany } = comparison
  const unmatched = unmatchedRows(comparison)
  const point = (kind: MapPoint['kind'], a: number | null, b: number | null, cosine: number | null): MapPoint => ({
    kind,
    x: a === null ? 0 : a + 1,
    y: b === null ? 0 : b + 1 - (border ?? 0),
    a: a === null ? null : passages[a].id,
    b: b === null ? null : passages[b].id,
    cosine,
  })
  const { inOrder, moved } = border === null ? { inOrder: [], moved: [] } : align(pairs, passages.length)
  const aligned = new Set([...inOrder, ...moved])
  const places = { pair: [...pairs.a.keys()].filter((at) => !aligned.has(at)), inOrder, moved }
  const [onlyA, onlyB] = border === null || tooMany !== null ? [[], []] : unmatched
  const sizes = border === null ? [passages.length] : [border, passages.length - border]
  const names = [await library.nameScope(search.scope), search.against && (await library.nameScope(search.against))]
  const same = placesOf(comparison, 'same').length
  return {
    threshold: search.threshold,
    sets: sizes.map((size, set) => ({ name: names[set]!, passages: size, unmatched: unmatched[set].length })),
    tooMany,
    counts: { all: pairs.a.length, same, changed: pairs.a.length - same, moved: moved.length },
    histogram: histogramOf(comparison),
    map: [
      ...(['pair', 'inOrder', 'moved'] as const).flatMap((kind) =>
        thinned(places[kind], POINTS_OF_A_KIND).map((at) => point(kind, pairs.a[at], pairs.b[at], pairs.cosines[at])),
      ),
      ...thinned(onlyA, POINTS_OF_A_KIND).map((row) => point('onlyA', row, null, null)),
      ...thinned(onlyB, POINTS_OF_A_KIND).map((row) => point('onlyB', null, row, null)),
    ],
    mapSize: pairs.a.length + onlyA.length + onlyB.length,
  }
}

export async function similarPairs(
  library: Library,
  { search, kind, order, offset, limit }: Request<'similar:pairs'>,
): Promise<Response<'similar:pairs'>> {
  const comparison = await compared(library, search)
  const { passages, pairs } = comparison
  const places = placesOf(comparison, kind)
  const sign = order === 'rising' ? 1 : -1
  if (order !== 'text') places.sort((left, right) => sign * (pairs.cosines[left] - pairs.cosines[right]))
  const rows = places.slice(offset, offset + limit).map((at) => {
    const [a, b] = sideBySide(passages[pairs.a[at]], passages[pairs.b[at]])
    return { a, b, cosine: pairs.cosines[at] }
  })
  return { rows, total: places.length }
}

export async function similarPoint(
  library: Library,
  { search, x, y }: Request<'similar:point'>,
): Promise<ShownPassage[]> {
  const { passages, border } = await weigh(library, search)
  const rows = [x > 0 ? x - 1 : -1, y > 0 ? y - 1 + (border ?? 0) : -1]
  const there = rows.flatMap((row) => passages[row] ?? [])
  return there.length === 2 ? sideBySide(there[0], there[1]) : there.map((passage) => shown(passage))
}

export async function unmatchedPassages(
  library: Library,
  { search, set, offset, limit }: Request<'similar:unmatched'>,
): Promise<Response<'similar:unmatched'>> {
  const comparison = await compared(library, search)
  const all = unmatchedRows(comparison)[set]
  return { rows: all.slice(offset, offset + limit).map((row) => shown(comparison.passages[row])), total: all.length }
}

export async function similarTo(
  library: Library,
  { text, ...choice }: Request<'similar:to'>,
): Promise<Response<'similar:to'>> {
  const { passages, tfidf } = await weigh(library, { ...choice, against: null })
  const sought = tfidf.transform(text)
  return passages
    .map((passage, row) => ({ passage, cosine: roundCosine(dotWithDense(tfidf.vectors, row, sought)) }))
    .filter(({ cosine }) => cosine > 0)
    .sort((left, right) => right.cosine - left.cosine)
    .slice(0, NEAREST)
    .map(({ passage, cosine }) => ({ ...shown(passage), cosine }))
    .map((found) => ({ ...found, marks: sharedWords(text, found.text) }))
}

export async function exportSimilar(
  library: Library,
  { search, what, excel }: Request<'similar:export'>,
): Promise<Uint8Array> {
  const comparison = await compared(library, search)
  const { passages, pairs } = comparison
  if (what === 'unmatched') {
    const rows = unmatchedRows(comparison).flatMap((set) => set.map((row) => passages[row]))
    return Buffer.from(csvTable(['id', 'label', 'text'], rows, { excel }))
  }
  const written: Uint8Array[] = []
  const write = async (data: string | Uint8Array): Promise<void> => void written.push(Buffer.from(data))
  const writer = what === 'json' ? pairsAsJson(passages, write) : pairsAsCsv(passages, write, { excel, twice: false })
  await writer.merge({ ...(what === 'json' ? underBothPassages(pairs) : pairs), from: 0, to: passages.length })
  await writer.finish()
  return Buffer.concat(written)
}

function placesOf({ pairs, passages, border }: Compared, kind: PairKind): number[] {
  if (kind === 'moved') return border === null ? [] : align(pairs, passages.length).moved
  return [...pairs.a.keys()].filter((at) => kind === 'all' || (pairs.cosines[at] === 1) === (kind === 'same'))
}

function unmatchedRows({ pairs, passages, border }: Compared): number[][] {
  const best = bestPairs(pairs, passages.length)
  const rows = [...best.keys()].filter((row) => best[row] < 0)
  return border === null ? [rows, []] : [rows.filter((row) => row < border), rows.filter((row) => row >= border)]
}

function histogramOf({ found, floor }: Comparison): SimilarSummary['histogram'] {
  const binOf = (cosine: number): number => Math.min(BINS - 1, Math.floor(cosine * BINS + 1e-9))
  const bins = Array.from({ length: BINS }, (_, bin) => {
    return { from: Math.max(floor, bin / BINS), to: (bin + 1) / BINS, count: 0 }
  })
  for (const cosine of found.cosines) bins[binOf(cosine)].count++
  return bins.slice(binOf(floor))
}

function sideBySide(left: TextPassage, right: TextPassage): ShownPassage[] {
  const sides = [shown(left), shown(right)]
  return differingWords(sides[0].text, sides[1].text).map((marks, side) => ({ ...sides[side], marks }))
}
