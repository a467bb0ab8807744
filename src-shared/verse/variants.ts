import { lexicalPairs, type WordRulings } from '../italian/dictionary.ts'
import { cutsOf, divisionOf, syllableAt, type Division } from '../italian/division.ts'
import type { Lexicon } from '../italian/lexicon.ts'
import type { Spelling } from '../italian/spelling.ts'
import { hasVowelPair, PAIR_KINDS, type VowelPair } from '../italian/vowel-pairs.ts'
import type { Stress } from '../italian/word-stress.ts'
import { pairFeatures } from './model/vowel-features.ts'
import { costOf, type VowelModel } from './model/vowel-model.ts'

/** One way to say a word in verse. */
export interface Variant {
  syllables: number
  /** The stressed letter, and the syllable that holds it, from 0. */
  stress: number
  stressed: number
  cuts: readonly number[]
  division: Division
  pairs: readonly VowelPair[]
  /** The second vowel of each pair that is split. */
  apart: readonly number[]
  /** In each manner. */
  costs: readonly number[]
  /** How many of its splits an editor who prints the dieresis would have marked. */
  unmarked: number
  accentless: boolean
}

export interface Pronouncing {
  lexicon: Lexicon
  vowels: VowelModel
}

const MOST_VARIANTS = 8
const MOST_FREE_PAIRS = 4
const DEAREST = 11
const NONE: readonly never[] = []

interface Draft {
  apart: readonly number[]
  costs: readonly number[]
  unmarked: number
}

/** The cheapest first, and no two with the same count and stress. */
export function variantsOf(
  spelling: Spelling,
  stresses: readonly Stress[],
  endsVerse: boolean,
  { lexicon, vowels }: Pronouncing,
  rulings?: WordRulings,
): Variant[] {
  const hasPairs = hasVowelPair(spelling.letters)
  const variants: Variant[] = []
  for (const { at: stress, cost, accentless = false } of stresses) {
    const pairs = hasPairs ? lexicalPairs(spelling, stress, lexicon) : NONE
    let drafts: Draft[] = [{ apart: NONE, costs: [cost, cost], unmarked: 0 }]
    let free = 0
    for (const pair of pairs) {
      let joined = rulings?.joined.get(pair.second) ?? settled(spelling, pair, stress, endsVerse)
      if (joined === null && ++free > MOST_FREE_PAIRS) joined = PAIR_KINDS[pair.kind].joined
      if (joined === null) drafts = branch(drafts, pair, vowels.odds(pairFeatures(spelling, pair, stress)))
      else if (!joined) drafts = drafts.map((draft) => ({ ...draft, apart: [...draft.apart, pair.second] }))
    }
    for (const { apart, costs, unmarked } of drafts) {
      if (variants.length > 0 && Math.min(costs[0], costs[1]) > DEAREST) continue
      const cuts = !hasPairs && variants.length > 0 ? variants[0].cuts : cutsOf(spelling.letters, apart)
      const division = cuts === variants[0]?.cuts ? variants[0].division : divisionOf(spelling, cuts)
      const [syllables, stressed] = [cuts.length + 1, syllableAt(cuts, stress)]
      variants.push({ syllables, stress, stressed, cuts, division, pairs, apart, costs, unmarked, accentless })
    }
  }
  if (variants.length === 1) return variants
  const weight = ({ costs, accentless }: Variant): number => costs[0] + costs[1] + (accentless ? 4 : 0)
  variants.sort((a, b) => weight(a) - weight(b))
  const isNew = (variant: Variant, index: number): boolean =>
    index ===
    variants.findIndex((other) => other.syllables === variant.syllables && other.stressed === variant.stressed)
  return variants.filter(isNew).slice(0, MOST_VARIANTS)
}

/** Whether the pair is joined, or null when the verse is free to choose. */
export function settled({ letters }: Spelling, pair: VowelPair, stress: number, endsVerse: boolean): boolean | null {
  if (pair.kind === 'dieresis sign' || pair.kind === 'after a semiconsonant') return PAIR_KINDS[pair.kind].joined
  if (!endsVerse || pair.first < stress) return null
  // A verse's last stress is followed by a syllable whenever the word has a vowel for it: mi-o, tro-va-i.
  if (pair.first === stress && !/[aeiou]/.test(letters.slice(pair.second + 1))) return false
  return PAIR_KINDS[pair.kind].joined
}

function branch(drafts: readonly Draft[], { second, kind }: VowelPair, odds: readonly number[]): Draft[] {
  const markable = kind === 'hiatus before the stress' || kind === 'before a semiconsonant' ? 0 : 1
  return drafts.flatMap(({ apart, costs, unmarked }) => [
    { apart, costs: costs.map((cost, manner) => cost + costOf(-odds[manner])), unmarked },
    {
      apart: [...apart, second],
      costs: costs.map((cost, manner) => cost + costOf(odds[manner])),
      unmarked: unmarked + markable,
    },
  ])
}
