import { PAIR_KINDS } from '../italian/vowel-pairs.ts'
import type { Span } from '../text/document.ts'
import type { Figure, FigureName } from './scansion.ts'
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

export function letterStart({ start, word }: Token, letter: number): number {
  const { ends } = word.spelling
  let before = letter - 1
  while (before >= 0 && ends[before] === ends[letter]) before--
  return before < 0 ? start : start + ends[before]
}

function letterEnd({ start, word }: Token, letter: number): number {
  return start + word.spelling.ends[letter]
}

/** In the verse's order. */
export function meetingsOf({ tokens }: Verse, path: Path, figuresOnly: boolean): VowelMeeting[] {
  const meetings: VowelMeeting[] = []
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index]
    if (token.meeting !== null) {
      const [before, joined, letter] = [tokens[index - 1], path.joined[index], token.word.opening?.letter ?? 0]
      const [start, end] = [letterStart(before, before.word.closing?.letter ?? 0), letterEnd(token, letter)]
      meetings.push({ name: joined ? 'synalepha' : 'dialepha', start, end, joined, token: index, letter, kind: null })
    }
    const { pairs, apart, stress } = path.variants[index]
    for (const { first, second, kind } of pairs) {
      const joined = !apart.includes(second)
      // The syllable after a verse's last stress is the rule, and no figure: tro-va-i.
      const isUsual =
        kind !== 'dieresis sign' &&
        (joined === PAIR_KINDS[kind].joined || (index === path.last && first === stress && !joined))
      if (isUsual && figuresOnly) continue
      const name = isUsual ? (joined ? 'diphthong' : 'hiatus') : joined ? 'syneresis' : 'dieresis'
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

export function figuresOf(verse: Verse, path: Path): Figure[] {
  return meetingsOf(verse, path, true).map(({ name, start, end }) => ({ name: name as FigureName, start, end }))
}
