import type { Spelling } from '../italian/spelling.ts'
import { PAIR_KINDS, type VowelPair } from '../italian/vowel-pairs.ts'
import type { Span } from '../text/document.ts'
import type { FigureName } from './scansion.ts'
import type { Variant } from './variants.ts'
import type { Path, Token, Verse } from './verse.ts'

/** Two vowels side by side. `token` and `letter` are the second's. */
export interface VowelMeeting extends Span {
  name: FigureName | 'diphthong' | 'hiatus'
  joined: boolean
  token: number
  letter: number
  /** Inside a word, the rule that a dictionary follows there. */
  kind: keyof typeof PAIR_KINDS | null
}

/** Where a letter starts in the written word. */
export function letterOffset({ ends }: Spelling, letter: number): number {
  let before = letter - 1
  while (before >= 0 && ends[before] === ends[letter]) before--
  return before < 0 ? 0 : ends[before]
}

export function letterStart({ start, word }: Token, letter: number): number {
  return start + letterOffset(word.spelling, letter)
}

/** What becomes of a word's pair of vowels in one of its variants. */
export function pairName(
  { apart, stress }: Variant,
  { first, second, kind }: VowelPair,
  endsVerse: boolean,
): VowelMeeting['name'] {
  const joined = !apart.includes(second)
  // The syllable after a verse's last stress is the rule, and no figure: tro-va-i.
  const isUsual =
    kind !== 'dieresis sign' && (joined === PAIR_KINDS[kind].joined || (endsVerse && first === stress && !joined))
  return isUsual ? (joined ? 'diphthong' : 'hiatus') : joined ? 'syneresis' : 'dieresis'
}

function letterEnd({ start, word }: Token, letter: number): number {
  return start + word.spelling.ends[letter]
}

/** In the verse's order. */
export function meetingsOf({ tokens }: Verse, path: Path): VowelMeeting[] {
  const meetings: VowelMeeting[] = []
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index]
    if (token.meeting !== null) {
      const [before, joined, letter] = [tokens[index - 1], path.joined[index], token.word.opening?.letter ?? 0]
      const [start, end] = [letterStart(before, before.word.closing?.letter ?? 0), letterEnd(token, letter)]
      meetings.push({ name: joined ? 'synalepha' : 'dialepha', start, end, joined, token: index, letter, kind: null })
    }
    const variant = path.variants[index]
    for (const pair of variant.pairs) {
      const { first, second, kind } = pair
      const joined = !variant.apart.includes(second)
      const name = pairName(variant, pair, index >= path.last || index + 1 === path.halves?.second)
      meetings.push({
        name,
        start: letterStart(token, first),
        end: letterEnd(token, second),
        joined,
        token: index,
        letter: second,
        kind,
      })
    }
  }
  return meetings
}
