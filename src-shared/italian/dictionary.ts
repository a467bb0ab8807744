import { cutsOf } from './division.ts'
import type { Lexicon } from './lexicon.ts'
import type { Spelling } from './spelling.ts'
import { hasVowelPair, PAIR_KINDS, pairsOf, type VowelPair } from './vowel-pairs.ts'
import { likeliestStress } from './word-stress.ts'

/** What a scholar has ruled on one word, by letter. */
export interface WordRulings {
  /** From a pair's second vowel to whether the pair is joined. */
  joined: ReadonlyMap<number, boolean>
  /** The word's stressed vowel. */
  stress: number | null
}

export function lexicalPairs(spelling: Spelling, stress: number, lexicon: Lexicon): VowelPair[] {
  return pairsOf(spelling, stress, (letters, at) => lexicon.isFullVowel(letters, at))
}

/** Divides a word as a dictionary would. Its stress matters only where two vowels meet. */
export function dictionaryCuts(spelling: Spelling, lexicon: Lexicon, rulings?: WordRulings): number[] {
  if (!hasVowelPair(spelling.letters)) return cutsOf(spelling.letters, [])
  const stress = rulings?.stress ?? likeliestStress(spelling, lexicon)
  return cutsOf(spelling.letters, apart(lexicalPairs(spelling, stress, lexicon), rulings))
}

/** Divides a word by its spelling alone. */
export function spellingCuts(spelling: Spelling): number[] {
  if (!hasVowelPair(spelling.letters)) return cutsOf(spelling.letters, [])
  return cutsOf(spelling.letters, apart(pairsOf(spelling, spelling.accent, () => false)))
}

function apart(pairs: readonly VowelPair[], rulings?: WordRulings): number[] {
  const split: number[] = []
  for (const { second, kind } of pairs)
    if (!(rulings?.joined.get(second) ?? PAIR_KINDS[kind].joined)) split.push(second)
  return split
}
