// Verse with no set form may pass between hendecasyllables and settenari, loosely rhymed, and songs in other metres.
import type { Span } from '../../text/document.ts'
import type { VerseEnds } from '../rhyme/verse-ends.ts'
import { rhymedShare } from './measures.ts'
import { lengthOf } from './stanza.ts'

/** What a verse costs as spoken and as sung. */
function costs(ends: VerseEnds, verse: number): [spoken: number, sung: number] {
  const [metre, { ending, irregular }] = [lengthOf(ends, verse), ends.verses[verse]]
  if (metre === 11) return [0, 4]
  if (metre === 7) return ending === 'tronco' ? [4, 0] : [ends.hasPartner(verse, verse - 4, verse + 5) ? 0.6 : 0, 0.2]
  return [irregular ? 1 : metre === 5 || metre >= 10 ? 2 : 3, 0]
}

const CHANGE_AT_BREAK = 1.8
const CHANGE_IN_BLOCK = 4

/** The span cut where it passes from one to the other, by the cheapest path (Viterbi). */
export function spokenAndSung(ends: VerseEnds, { start, end }: Span): (Span & { isSung: boolean })[] {
  if (ends.count(start, end, (verse) => ends.metres[verse] === 11 || ends.metres[verse] === 0) === end - start)
    return [{ start, end, isSung: false }]
  let totals = [0, 0]
  const changed: boolean[][] = []
  for (let verse = start; verse < end; verse++) {
    const change = ends.breaks[verse] ? CHANGE_AT_BREAK : CHANGE_IN_BLOCK
    const changes = [totals[1] + change < totals[0], totals[0] + change < totals[1]]
    const before = totals
    totals = costs(ends, verse).map(
      (cost, state) => cost + (changes[state] ? before[1 - state] + change : before[state]),
    )
    changed.push(changes)
  }
  const runs: (Span & { isSung: boolean })[] = []
  for (let [verse, to, state] = [end - 1, end, Number(totals[1] < totals[0])]; verse >= start; verse--) {
    if (verse > start && !changed[verse - start][state]) continue
    // A song rhymes, or else is long enough not to be a few verses misread.
    const isSong = state === 1 && to - verse > 1 && (to - verse >= 12 || rhymedShare(ends, verse, to) >= 0.4)
    // Settenari may be spoken too, so theirs must close on a tronco or be printed apart.
    const areSettenari = ends.count(verse, to, (at) => lengthOf(ends, at) === 7) > 0.7 * (to - verse)
    const isSung =
      isSong && (!areSettenari || ends.verses[to - 1].ending === 'tronco' || (ends.breaks[verse] && ends.breaks[to]))
    const next = runs.at(-1)
    if (next?.isSung === isSung) next.start = verse
    else runs.push({ start: verse, end: to, isSung })
    ;[to, state] = [verse, 1 - state]
  }
  return runs.reverse()
}
