// What became of each stanza of the first edition in the second.
import type { Run } from '../run.ts'
import { align } from '../similarity/alignment.ts'
import { allPairs, planSearch } from '../similarity/comparison.ts'
import { fitTfidf } from '../similarity/tfidf.ts'
import type { Vectors } from '../similarity/vectors.ts'
import { pairInOrder } from './sequence.ts'
import type { Stanza } from './stanzas.ts'

/** Cosines of normal spellings. Two stanzas are one anywhere from the first, and between two such pairs from the second. */
const LEAST_COSINE = { anywhere: 0.4, inPlace: 0.17 }
/** Enough for a refrain to be paired each time that it comes. */
const RIVALS = 20
/** The share of a stanza's words that its neighbour's partner must have, for the two to be one stanza there. */
const LEAST_HELD = 0.75

/** A side is null where only the other edition has the stanza. */
export interface StanzaPair {
  first: Stanza | null
  second: Stanza | null
  isMoved: boolean
}

const normalsOf = ({ verses }: Stanza): string[] => verses.flatMap(({ words }) => words.map(({ normal }) => normal))

/** In the second edition's order, with each dropped stanza where it stood. */
export async function alignStanzas(run: Run, firsts: Stanza[], seconds: Stanza[]): Promise<StanzaPair[]> {
  const [all, border] = [firsts.concat(seconds), firsts.length]
  const tfidf = fitTfidf(all.map((stanza) => normalsOf(stanza).join(' ')))
  const pairs = await allPairs(run, ...planSearch({ tfidf, border }, LEAST_COSINE.anywhere, RIVALS))
  const { inOrder, moved } = align(pairs, all.length)
  const movedFrom = new Map(moved.map((at) => [pairs.b[at], pairs.a[at]]))
  const gone = new Set(movedFrom.values())
  const wordless = (row: number): string | null =>
    tfidf.vectors.starts[row] === tfidf.vectors.starts[row + 1] ? all[row].verses.map(({ text }) => text).join() : null

  const aligned: StanzaPair[] = []
  let [a, b] = [0, border]
  for (const [nextA, nextB] of [...inOrder.map((at) => [pairs.a[at], pairs.b[at]]), [border, all.length]]) {
    function gain(first: number, second: number): number {
      const [one, other] = [a + first, b + second]
      if (gone.has(one) || movedFrom.has(other)) return 0
      if (wordless(one) !== null) return Number(wordless(one) === wordless(other))
      const cosine = cosineOf(tfidf.vectors, one, other)
      return cosine >= LEAST_COSINE.inPlace ? cosine : 0
    }
    for (const [first, second] of pairInOrder(nextA - a, nextB - b, gain)) {
      if (first !== null && gone.has(a + first)) continue
      const origin = second === null ? undefined : movedFrom.get(b + second)
      aligned.push({
        first: origin !== undefined ? all[origin] : first === null ? null : all[a + first],
        second: second === null ? null : all[b + second],
        isMoved: origin !== undefined,
      })
    }
    if (nextA < border) aligned.push({ first: all[nextA], second: all[nextB], isMoved: false })
    ;[a, b] = [nextA + 1, nextB + 1]
  }
  return rejoined(rejoined(aligned, 'after').reverse(), 'before').reverse()
}

function cosineOf({ starts, columns, values }: Vectors, one: number, other: number): number {
  let sum = 0
  for (let [left, right] = [starts[one], starts[other]]; left < starts[one + 1] && right < starts[other + 1];) {
    if (columns[left] < columns[right]) left++
    else if (columns[left] > columns[right]) right++
    else sum += values[left++] * values[right++]
  }
  return sum
}

/** Where one edition parts what the other prints as one, the parts are put together, so that none seems added or dropped. */
function rejoined(pairs: readonly StanzaPair[], where: 'after' | 'before'): StanzaPair[] {
  const kept: StanzaPair[] = []
  for (const pair of pairs) {
    const [side, across] = pair.first ? (['first', 'second'] as const) : (['second', 'first'] as const)
    const [part, last] = [pair[side]!, kept.at(-1)]
    const [own, whole] = [last?.[side], last?.[across]]
    if (pair[across] || !own || !whole || last!.isMoved || !isLackedBy(own, part, whole)) kept.push({ ...pair })
    else {
      const verses = where === 'after' ? own.verses.concat(part.verses) : part.verses.concat(own.verses)
      last![side] = { ref: where === 'after' ? own.ref : part.ref, verses }
    }
  }
  return kept
}

/** Whether most of the part's words are among those that the whole has and its partner has not. */
function isLackedBy(partner: Stanza, part: Stanza, whole: Stanza): boolean {
  if (whole.verses.length <= partner.verses.length) return false
  const left = new Map<string, number>()
  const count = (word: string, by: number): number => left.set(word, (left.get(word) ?? 0) + by).get(word)!
  for (const word of normalsOf(whole)) count(word, 1)
  for (const word of normalsOf(partner)) count(word, -1)
  const words = normalsOf(part)
  return words.filter((word) => count(word, -1) >= 0).length >= LEAST_HELD * words.length
}
