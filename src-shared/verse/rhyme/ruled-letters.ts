import { stanzasOf, type Poem } from '../form/forms.ts'
import { isShort, kindOf, type Lettering } from './letters.ts'
import { REACH_THROUGH_POEM } from './pairing.ts'
import type { VerseEnds } from './verse-ends.ts'

/** Gives the user's letters to a poem that has been lettered. No other verse changes its letter. */
export function ruleLetters(ends: VerseEnds, poem: Poem, { letters, kinds }: Lettering): void {
  const runsOn = poem.form !== null && poem.form in REACH_THROUGH_POEM
  for (const { start, end } of runsOn ? [poem] : stanzasOf(poem)) {
    const ruled: number[] = []
    for (let verse = start; verse < end; verse++) {
      const letter = ends.verses[verse].ruled?.rhyme
      if (letter === undefined) continue
      letters[verse] = letter !== null && isShort(ends, verse, poem) ? letter.toLowerCase() : letter
      ruled.push(verse)
    }
    for (const verse of ruled) {
      const letter = letters[verse]?.toUpperCase()
      const set = letters
        .slice(start, end)
        .flatMap((other, at) => (other && other.toUpperCase() === letter ? start + at : []))
      kinds[verse] = letter ? kindOf(ends, verse, set, set.indexOf(verse)) : null
    }
  }
}
