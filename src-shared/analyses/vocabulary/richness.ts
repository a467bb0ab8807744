// Measures of lexical richness. Each depends on one text's words alone, and not on how they are numbered.
import { groupsOf, type NamedGroup, type Grouping } from './groups.ts'
import { tokensOf, type Sample } from './sample.ts'

export const DEFAULT_WINDOW = 100
/** Both are McCarthy and Jarvis's (2010). */
const HDD_DRAWS = 42
const MTLD_THRESHOLD = 0.72
/** A factor is seldom shorter, so below this MTLD is extrapolation alone. */
const MTLD_LEAST = 50
const GROWTH_STEPS = 100

export const MEASURES = ['ttr', 'mattr', 'mtld', 'hdd', 'yule_k', 'hapax_share'] as const
export type Measure = (typeof MEASURES)[number]

/** Why a measure has no value: the text has fewer words than it `needs`, or, with null, it repeats no word. */
export interface Lack {
  measure: Measure
  needs: number | null
}

export interface Richness extends Record<Measure, number | null> {
  tokens: number
  types: number
  hapaxes: number
  lacks: Lack[]
}

export type GroupRichness = NamedGroup & Richness

export function richnessBy(sample: Sample, by: Grouping, window: number): GroupRichness[] {
  const places = new Int32Array(sample.words.length)
  return groupsOf(sample.passages, by).map(({ passages, ...group }) => {
    const tokens = tokensOf({ ...sample, passages })
    return { ...group, ...richnessOf(tokens, renumber(tokens, places), window) }
  })
}

export function richnessOfWhole(sample: Sample, window: number): Richness {
  const tokens = tokensOf(sample)
  return richnessOf(tokens, renumber(tokens, new Int32Array(sample.words.length)), window)
}

/** Numbers the words afresh from 0, in place, and returns how many there are. `places` is all 0 before and after. */
function renumber(tokens: Uint32Array, places: Int32Array): number {
  const ids: number[] = []
  for (let at = 0; at < tokens.length; at++) tokens[at] = (places[tokens[at]] ||= ids.push(tokens[at])) - 1
  for (const id of ids) places[id] = 0
  return ids.length
}

function richnessOf(tokens: Uint32Array, types: number, window: number): Richness {
  const length = tokens.length
  const spectrum = spectrumOf(tokens, types)
  const hapaxes = spectrum[0]?.count === 1 ? spectrum[0].words : 0
  const lacks: Lack[] = []
  function measured(measure: Measure, needs: number, value: () => number): number | null {
    const result = length < needs ? NaN : value()
    if (Number.isFinite(result)) return result
    lacks.push({ measure, needs: length < needs ? needs : null })
    return null
  }
  return {
    tokens: length,
    types,
    hapaxes,
    ttr: measured('ttr', 1, () => types / length),
    mattr: measured('mattr', window, () => mattr(tokens, types, window)),
    mtld: measured('mtld', MTLD_LEAST, () => (mtld(tokens, types) + mtld(tokens.toReversed(), types)) / 2),
    hdd: measured('hdd', HDD_DRAWS, () => hdd(spectrum, length)),
    yule_k: measured('yule_k', 2, () => yuleK(spectrum, length)),
    hapax_share: measured('hapax_share', 1, () => hapaxes / types),
    lacks,
  }
}

/** How many words occur so many times, by rising count. */
type Spectrum = { count: number; words: number }[]

function spectrumOf(tokens: Uint32Array, types: number): Spectrum {
  const counts = new Uint32Array(types)
  for (let at = 0; at < tokens.length; at++) counts[tokens[at]]++
  const spectrum: Spectrum = []
  for (const count of counts.sort()) {
    if (spectrum.at(-1)?.count !== count) spectrum.push({ count, words: 0 })
    spectrum.at(-1)!.words++
  }
  return spectrum
}

/** The mean TTR of every window (Covington and McFall 2010). */
function mattr(tokens: Uint32Array, types: number, window: number): number {
  const inWindow = new Uint32Array(types)
  let [distinct, sum] = [0, 0]
  for (let at = 0; at < tokens.length; at++) {
    if (inWindow[tokens[at]]++ === 0) distinct++
    if (at >= window && --inWindow[tokens[at - window]] === 0) distinct--
    if (at >= window - 1) sum += distinct
  }
  return sum / (window * (tokens.length - window + 1))
}

/** In one direction: the mean length of a stretch whose TTR has just fallen to the threshold. */
function mtld(tokens: Uint32Array, types: number): number {
  const lastSeenIn = new Int32Array(types).fill(-1)
  let [factors, length, distinct] = [0, 0, 0]
  for (let at = 0; at < tokens.length; at++) {
    if (lastSeenIn[tokens[at]] !== factors) distinct++
    lastSeenIn[tokens[at]] = factors
    if (distinct / ++length > MTLD_THRESHOLD) continue
    factors++
    length = distinct = 0
  }
  return tokens.length / (factors + (length === 0 ? 0 : (1 - distinct / length) / (1 - MTLD_THRESHOLD)))
}

/** The expected TTR of words drawn at random, without putting them back. */
function hdd(spectrum: Spectrum, length: number): number {
  let expected = 0
  for (const { count, words } of spectrum) {
    let missed = 1
    for (let drawn = 0; drawn < HDD_DRAWS; drawn++) missed *= Math.max(0, length - count - drawn) / (length - drawn)
    expected += words * (1 - missed)
  }
  return expected / HDD_DRAWS
}

function yuleK(spectrum: Spectrum, length: number): number {
  const squares = spectrum.reduce((sum, { count, words }) => sum + words * count * count, 0)
  return (1e4 * (squares - length)) / (length * length)
}

export interface GrowthPoint extends NamedGroup {
  tokens: number
  types: number
}

/** The distinct words met so far, at up to a hundred even steps through each group. */
export function growthBy(sample: Sample, by: Grouping): GrowthPoint[][] {
  const lastSeenIn = new Int32Array(sample.words.length).fill(-1)
  return groupsOf(sample.passages, by).map(({ passages, ...group }, number) => {
    const tokens = tokensOf({ ...sample, passages })
    const steps = Math.min(GROWTH_STEPS, tokens.length)
    let [at, types] = [0, 0]
    return Array.from({ length: steps }, (_, step) => {
      for (const end = Math.round(((step + 1) * tokens.length) / steps); at < end; at++) {
        if (lastSeenIn[tokens[at]] !== number) types++
        lastSeenIn[tokens[at]] = number
      }
      return { ...group, tokens: at, types }
    })
  })
}
