import type { VerseEnds } from '../rhyme/verse-ends.ts'
import type { Poem } from './forms.ts'
import { verdict } from './rule.ts'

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
  let [end, kept] = [start + 3, 3]
  // One spoilt rhyme does not break the chain, if the next tercet takes it up again.
  for (
    ;
    end + 3 <= limit && (pairs(end) > 2 || pairs(end + 3) > 2 || (end + 4 >= limit && pairs(end) > 0.7));
    end += 3
  ) {
    stanzas.push(end)
    expected.push([end - 2, end, end + 2])
    kept += pairs(end)
  }
  // Two rhymes in turn, ABABAB, keep the rule too, but never move on.
  if (
    stanzas.length < 2 ||
    ends.count(0, stanzas.length, (at) =>
      ends.rhyme(stanzas[at] + 1, stanzas[at] - 1 < start ? start : stanzas[at] - 1),
    ) >
      stanzas.length / 3
  )
    return null
  const confidence = stanzas.length > 3 ? 0.99 : 0.8
  const named = verdict({ form: 'terza rima', reason: 'form:terzaRima', confidence }, kept / (end - start))
  if (end < limit && (ends.weight(end - 2, end) > 0.5 || end + 1 === limit)) {
    stanzas.push(end)
    expected.push([end - 2, end])
    // An excerpt may stop after the second verse of a tercet.
    end += end + 2 === limit && !ends.rhyme(end, end + 1) ? 2 : 1
  }
  return { ...named, start, end, stanzas, expected }
}
