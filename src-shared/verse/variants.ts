import { lexicalPairs, type WordRulings } from '../italian/dictionary.ts'
import { cutsOf, divisionOf, syllableAt, type Division } from '../italian/division.ts'
import type { Lexicon } from '../italian/lexicon.ts'
import type { Spelling } from '../italian/spelling.ts'
import { PAIR_KINDS, type PairKind, type VowelPair } from '../italian/vowel-pairs.ts'
import { stress, type Stress } from '../italian/stress.ts'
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
  /** In each manner, in `COST_UNITS`. Whole numbers lie inside the object, where the search finds them faster. */
  earlyCost: number
  classicalCost: number
  /** How many of its splits an editor who prints the dieresis would have marked. */
  unmarked: number
  accentless: boolean
}

export interface Pronouncing {
  lexicon: Lexicon
  vowels: VowelModel
}

export const COST_UNITS = 256
const MOST_VARIANTS = 8
const MOST_FREE_PAIRS = 4
const HIGHEST_COST = 11
const SETTLED_KINDS: readonly PairKind[] = ['dieresis sign', 'after a semiconsonant', 'one vowel in three letters']
const NONE: readonly never[] = []

interface Draft {
  apart: readonly number[]
  early: number
  classical: number
  unmarked: number
}

function variant(
  spelling: Spelling,
  { at, accentless }: Stress,
  pairs: readonly VowelPair[],
  draft: Draft,
  same?: Variant,
): Variant {
  // Arrays that are kept are copied first: one that has been pushed to has room for sixteen more.
  const cuts = same?.cuts ?? cutsOf(spelling.letters, draft.apart).slice()
  return {
    syllables: at < 0 ? 0 : cuts.length + 1,
    stress: at,
    stressed: at < 0 ? -1 : syllableAt(cuts, at),
    cuts,
    division: same?.division ?? divisionOf(spelling, cuts),
    pairs,
    apart: draft.apart,
    earlyCost: Math.round(draft.early * COST_UNITS) | 0,
    classicalCost: Math.round(draft.classical * COST_UNITS) | 0,
    unmarked: draft.unmarked,
    accentless,
  }
}

function undivided({ cost }: Stress): Draft {
  return { apart: NONE, early: cost, classical: cost, unmarked: 0 }
}

/** For a word with no pair of vowels, which has one division wherever it stands. */
export function simpleVariants(spelling: Spelling, stresses: readonly Stress[]): Variant[] {
  const first = stresses.length > 0 ? stresses[0] : stress(-1, 0)
  const variants = [variant(spelling, first, NONE, undivided(first))]
  for (let index = 1; index < stresses.length; index++) {
    variants.push(variant(spelling, stresses[index], NONE, undivided(stresses[index]), variants[0]))
  }
  return variants
}

/** The cheapest first, and no two with the same count and stress. */
export function variantsOf(
  spelling: Spelling,
  stresses: readonly Stress[],
  endsVerse: boolean,
  { lexicon, vowels }: Pronouncing,
  rulings?: WordRulings,
): Variant[] {
  const variants: Variant[] = []
  for (const stressed of stresses) {
    const pairs = lexicalPairs(spelling, stressed.at, lexicon).slice()
    let drafts = [undivided(stressed)]
    let free = 0
    for (const pair of pairs) {
      let joined = rulings?.joined.get(pair.second) ?? settled(spelling, pair, stressed.at, endsVerse)
      if (joined === null && ++free > MOST_FREE_PAIRS) joined = PAIR_KINDS[pair.kind].joined
      if (joined === null) drafts = branch(drafts, pair, vowels.pairOdds(spelling, pair, stressed.at))
      else if (!joined) for (const draft of drafts) draft.apart = draft.apart.concat(pair.second)
    }
    for (const draft of drafts) {
      if (variants.length > 0 && Math.min(draft.early, draft.classical) > HIGHEST_COST) continue
      insert(variants, variant(spelling, stressed, pairs, draft))
    }
  }
  return variants.slice()
}

function weightOf({ earlyCost, classicalCost, accentless }: Variant): number {
  return earlyCost + classicalCost + (accentless ? 4 * COST_UNITS : 0)
}

function insert(variants: Variant[], next: Variant): void {
  let at = variants.findIndex(({ syllables, stressed }) => syllables === next.syllables && stressed === next.stressed)
  if (at < 0) at = Math.min(variants.length, MOST_VARIANTS - 1)
  if (at < variants.length && weightOf(variants[at]) <= weightOf(next)) return
  for (; at > 0 && weightOf(variants[at - 1]) > weightOf(next); at--) variants[at] = variants[at - 1]
  variants[at] = next
}

/** Whether the pair is joined, or null when the verse is free to choose. */
export function settled({ letters }: Spelling, pair: VowelPair, stressed: number, endsVerse: boolean): boolean | null {
  if (SETTLED_KINDS.includes(pair.kind)) return PAIR_KINDS[pair.kind].joined
  if (!endsVerse || pair.first < stressed) return null
  // A verse's last stress is followed by a syllable whenever the word has a vowel for it: mi-o, tro-va-i.
  if (pair.first === stressed && !/[aeiou]/.test(letters.slice(pair.second + 1))) return false
  return PAIR_KINDS[pair.kind].joined
}

function branch(drafts: readonly Draft[], { second, kind }: VowelPair, odds: readonly number[]): Draft[] {
  const markable = kind === 'hiatus before the stress' || kind === 'before a semiconsonant' ? 0 : 1
  const [joinEarly, joinClassical] = [costOf(-odds[0]), costOf(-odds[1])]
  const branches: Draft[] = []
  for (const { apart, early, classical, unmarked } of drafts) {
    branches.push(
      { apart, early: early + joinEarly, classical: classical + joinClassical, unmarked },
      {
        apart: apart.concat(second),
        early: early + joinEarly - odds[0],
        classical: classical + joinClassical - odds[1],
        unmarked: unmarked + markable,
      },
    )
  }
  return branches
}
