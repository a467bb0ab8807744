import type { VerseEnds } from '../rhyme/verse-ends.ts'
import type { Poem } from './forms.ts'

/** A chain of tercets, ABA BCB, up to the single verse that closes it. */
export function terzaRima(ends: VerseEnds, start: number, limit: number): Poem | null {
  if (start + 6 > limit || ends.rhyme(start, start + 1)) return null
  // Of the three pairs in the rhyme that the tercet takes from the one before.
  const pairs = (at: number): number =>
    at + 3 > limit ? 0 : ends.weight(at - 2, at) + ends.weight(at, at + 2) + ends.weight(at - 2, at + 2)
  const isSoundLater = ends.breaks[start] && pairs(start + 6) + pairs(start + 9) > 5
  if (ends.weight(start, start + 2) + pairs(start + 3) < (isSoundLater ? 1.7 : 2.7)) return null

  const stanzas = [start]
  const expected = [[start, start + 2]]
  let end = start + 3
  // One spoilt rhyme does not break the chain, if the next tercet takes it up again.
  for (
    ;
    end + 3 <= limit && (pairs(end) > 2 || pairs(end + 3) > 2 || (end + 4 >= limit && pairs(end) > 0.7));
    end += 3
  ) {
    stanzas.push(end)
    expected.push([end - 2, end, end + 2])
  }
  if (stanzas.length < 2) return null
  if (end < limit && (ends.weight(end - 2, end) > 0.5 || end + 1 === limit)) {
    stanzas.push(end)
    expected.push([end - 2, end])
    // An excerpt may stop after the second verse of a tercet.
    end += end + 2 === limit && !ends.rhyme(end, end + 1) ? 2 : 1
  }
  return { form: 'terza rima', start, end, stanzas, expected }
}
