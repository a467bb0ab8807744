import { stanzasOf, type Poem } from '../form/forms.ts'
import { REACH_THROUGH_POEM } from './pairing.ts'
import type { RhymeSets } from './rhyme-sets.ts'
import { lastWord, type Match, type VerseEnds } from './verse-ends.ts'

/** `identical` repeats the word. `sicilian` matches i with e, or u with o. `assonance` matches the vowels alone. */
export type RhymeKind = Match | 'identical'

export interface Lettering {
  letters: (string | null)[]
  kinds: (RhymeKind | null)[]
}

/** A to Z, then A2 to Z2, and so on. */
export function rhymeLetter(index: number): string {
  const letter = String.fromCharCode(0x41 + (index % 26))
  return index < 26 ? letter : `${letter}${Math.floor(index / 26) + 1}`
}

/** Fills in the poem's verses. Letters start again from A at each stanza that no earlier rhyme reaches or passes. */
export function letterPoem(ends: VerseEnds, poem: Poem, sets: RhymeSets, { letters, kinds }: Lettering): void {
  const members = new Map<number, number[]>()
  for (let verse = poem.start; verse < poem.end; verse++) {
    if (sets.isPaired(verse) && !members.get(sets.first(verse))?.push(verse)) members.set(sets.first(verse), [verse])
  }
  const runsOn = poem.form !== null && poem.form in REACH_THROUGH_POEM
  let [next, reached] = [0, -1]
  for (const { start, end } of stanzasOf(poem)) {
    if (!runsOn && reached < start) next = 0
    for (let first = start; first < end; first++) {
      const set = members.get(first)
      if (set === undefined) continue
      const letter = rhymeLetter(next++)
      reached = Math.max(reached, set[set.length - 1])
      for (const [index, verse] of set.entries()) {
        letters[verse] = isShort(ends, verse, poem) ? letter.toLowerCase() : letter
        kinds[verse] = kindOf(ends, verse, set, index)
      }
    }
  }
}

/** An irregular verse has the case of the metre that it falls short of, so that one fault does not alter the scheme. */
export function isShort({ verses, metres }: VerseEnds, verse: number, poem: Poem): boolean {
  const { metre, reason } = verses[verse]
  if (metres[verse] > 0) return metres[verse] < 11
  const near = metres.slice(Math.max(poem.start, verse - 8), Math.min(poem.end, verse + 9)).filter(Boolean)
  const meant = near.filter((other) => (reason === 'short' ? other > metre : reason !== 'long' || other < metre))
  return (meant.sort((a, b) => Math.abs(a - metre) - Math.abs(b - metre))[0] ?? metre) < 11
}

/** How many of a set's verses on either side are compared. A monorhyme may have thousands. */
const NEIGHBOURS = 12

/** Its closest match with another verse of its set. */
export function kindOf(ends: VerseEnds, verse: number, set: readonly number[], index: number): RhymeKind | null {
  const word = lastWord(ends.verses[verse])?.letters
  let [best, most] = [-1, 0]
  for (let at = Math.max(0, index - NEIGHBOURS); at < Math.min(set.length, index + NEIGHBOURS + 1); at++) {
    if (at === index) continue
    if (lastWord(ends.verses[set[at]])?.letters === word && ends.rhyme(verse, set[at])) return 'identical'
    const weight = ends.weight(verse, set[at])
    if (weight > most) [best, most] = [set[at], weight]
  }
  return best < 0 ? null : ends.match(verse, best)
}
