// Intervals and tests for a count in so many verses. The verses of one poem are not independent, so poems are what is
// resampled. Only whole numbers are added up, so the results do not depend on the order of the work.
import { seededRandom } from '../clustering/random.ts'

/** Some poems' counts of several figures, as a sparse matrix with a row for each poem. */
export interface Sample {
  /** How many figures there are. */
  width: number
  verses: Int32Array
  /** Where each poem's entries begin, and last where they end. */
  starts: Int32Array
  figures: Int32Array
  counts: Int32Array
}

export interface CountedPoem {
  verses: number
  /** By the figure's number. */
  counts: ReadonlyMap<number, number>
}

export interface Resampling {
  seed: number
  resamples: number
}

const CONFIDENCE = 0.95
/** Keeps the statistic finite where neither group varies within itself. */
const LEAST_VARIANCE = 1e-12
const TIE = 1e-9

export function sampleOf(poems: readonly CountedPoem[], width: number): Sample {
  const starts = new Int32Array(poems.length + 1)
  poems.forEach(({ counts }, at) => (starts[at + 1] = starts[at] + counts.size))
  const [figures, counts] = [new Int32Array(starts[poems.length]), new Int32Array(starts[poems.length])]
  poems.forEach((poem, at) => {
    figures.set([...poem.counts.keys()], starts[at])
    counts.set([...poem.counts.values()], starts[at])
  })
  return { width, verses: Int32Array.from(poems, ({ verses }) => verses), starts, figures, counts }
}

/** Interpolated, as NumPy's is. */
function quantile(sorted: Float64Array, share: number): number {
  const place = share * (sorted.length - 1)
  const below = Math.floor(place)
  return sorted[below] + (place - below) * (sorted[Math.ceil(place)] - sorted[below])
}

/** Efron's percentile bootstrap, of each figure's count in a verse. */
export function intervals(sample: Sample, { seed, resamples }: Resampling): [low: number, high: number][] {
  const { width, verses, starts, figures, counts } = sample
  const [random, size] = [seededRandom(seed), verses.length]
  const [times, sums] = [new Int32Array(size), new Float64Array(width)]
  const present = [...new Set(figures)]
  const rates = present.map(() => new Float64Array(resamples))
  for (let round = 0; round < resamples; round++) {
    times.fill(0)
    sums.fill(0)
    for (let draw = 0; draw < size; draw++) times[(random() * size) | 0]++
    let total = 0
    for (let poem = 0; poem < size; poem++) {
      const weight = times[poem]
      if (weight === 0) continue
      total += weight * verses[poem]
      for (let at = starts[poem], end = starts[poem + 1]; at < end; at++) sums[figures[at]] += weight * counts[at]
    }
    for (let at = 0; at < present.length; at++) rates[at][round] = sums[present[at]] / total
  }
  const all = Array.from({ length: width }, (): [number, number] => [0, 0])
  present.forEach((figure, at) => {
    rates[at].sort()
    all[figure] = [quantile(rates[at], (1 - CONFIDENCE) / 2), quantile(rates[at], (1 + CONFIDENCE) / 2)]
  })
  return all
}

/** The sums that a rate and its variance are made from, where x is a poem's count and n its verses. */
class Moments {
  poems = 0
  n = 0
  nn = 0
  /** x, xx and xn for each figure. */
  readonly sums: Float64Array

  constructor(width: number) {
    this.sums = new Float64Array(3 * width)
  }

  /** Of the first `size` poems in `order`. */
  take({ verses, starts, figures, counts }: Sample, order: Int32Array, size: number): this {
    const sums = this.sums.fill(0)
    let [n, nn] = [0, 0]
    for (let place = 0; place < size; place++) {
      const poem = order[place]
      const length = verses[poem]
      n += length
      nn += length * length
      for (let at = starts[poem], end = starts[poem + 1]; at < end; at++) {
        const slot = 3 * figures[at]
        const count = counts[at]
        sums[slot] += count
        sums[slot + 1] += count * count
        sums[slot + 2] += count * length
      }
    }
    this.poems = size
    this.n = n
    this.nn = nn
    return this
  }
}

/** Of the ratio of two sums over clusters, by linearisation. */
function variance(rate: number, xx: number, xn: number, n: number, nn: number, poems: number): number {
  return (Math.max(0, xx - 2 * rate * xn + rate * rate * nn) * poems) / ((poems - 1) * n * n)
}

/** The rate in some poems less that in the rest, over its standard error. */
function studentised(part: Moments, all: Moments, figure: number): number {
  const at = 3 * figure
  const [own, whole] = [part.sums, all.sums]
  const rest = all.n - part.n
  const rate = own[at] / part.n
  const other = (whole[at] - own[at]) / rest
  const spread =
    variance(rate, own[at + 1], own[at + 2], part.n, part.nn, part.poems) +
    variance(
      other,
      whole[at + 1] - own[at + 1],
      whole[at + 2] - own[at + 2],
      rest,
      all.nn - part.nn,
      all.poems - part.poems,
    )
  return (rate - other) / Math.sqrt(spread + LEAST_VARIANCE)
}

function combinations(size: number, chosen: number): number {
  let count = 1
  for (let at = 1; at <= chosen; at++) count = Math.round((count * (size - chosen + at)) / at)
  return count
}

/** Steps the first `chosen` of `order` to the next combination in dictionary order, if there is one. */
function nextCombination(order: Int32Array, chosen: number): void {
  let at = chosen - 1
  while (at >= 0 && order[at] === order.length - chosen + at) at--
  if (at < 0) return
  order[at]++
  while (++at < chosen) order[at] = order[at - 1] + 1
}

/**
 * Each figure's two-sided p, from dealing the poems of two groups out again, in every way if there are no more ways than
 * resamples. The difference is studentised, or cantos set against sonnets would differ by their length alone. Null for a
 * figure that has the same rate in every poem. Each group needs two poems.
 */
export function permutationTest(
  one: readonly CountedPoem[],
  other: readonly CountedPoem[],
  width: number,
  { seed, resamples }: Resampling,
): (number | null)[] {
  const sample = sampleOf(one.length <= other.length ? [...one, ...other] : [...other, ...one], width)
  const [size, chosen] = [sample.verses.length, Math.min(one.length, other.length)]
  const order = new Int32Array(size).map((_, at) => at)
  const [all, part] = [new Moments(width).take(sample, order, size), new Moments(width).take(sample, order, chosen)]
  // Cauchy and Schwarz: the two sides are equal only where x is proportional to n.
  const varies = (figure: number): boolean =>
    BigInt(all.sums[3 * figure + 1]) * BigInt(all.nn) !== BigInt(all.sums[3 * figure + 2]) ** 2n
  const tested = [...new Set(sample.figures)].filter(varies)
  const observed = tested.map((figure) => studentised(part, all, figure))

  const ways = combinations(size, chosen)
  const isExact = ways <= resamples
  const [random, rounds] = [seededRandom(seed, 1), isExact ? ways : resamples]
  const [atMost, atLeast] = [new Int32Array(tested.length), new Int32Array(tested.length)]
  for (let round = 0; round < rounds; round++) {
    for (let at = 0; !isExact && at < chosen; at++) {
      const drawn = at + ((random() * (size - at)) | 0)
      const poem = order[drawn]
      order[drawn] = order[at]
      order[at] = poem
    }
    part.take(sample, order, chosen)
    for (let at = 0; at < tested.length; at++) {
      const gap = studentised(part, all, tested[at]) - observed[at]
      if (gap <= TIE) atMost[at]++
      if (gap >= -TIE) atLeast[at]++
    }
    if (isExact) nextCombination(order, chosen)
  }

  // The deal that was observed counts among those drawn at random.
  const own = isExact ? 0 : 1
  const values = Array<number | null>(width).fill(null)
  tested.forEach((figure, at) => {
    values[figure] = Math.min(1, (2 * (Math.min(atMost[at], atLeast[at]) + own)) / (rounds + own))
  })
  return values
}

/** Benjamini and Hochberg's adjustment for making several tests. */
export function adjusted(values: readonly (number | null)[]): (number | null)[] {
  const ranked = values.flatMap((p, at) => (p === null ? [] : { p, at })).sort((a, b) => b.p - a.p)
  const all = [...values]
  let least = 1
  ranked.forEach(
    ({ p, at }, above) => (all[at] = least = Math.min(least, (p * ranked.length) / (ranked.length - above))),
  )
  return all
}
