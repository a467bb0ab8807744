import { seededRandom } from '../clustering/random.ts'

export interface Planting {
  copies: number
  /** The share of each copy's words that is dropped. */
  dropped: number
  seed: number
}

/** Near-duplicates to be found again: `copies[i]` is made from `texts[originals[i]]`, and no text is copied twice. */
export function plantCopies(
  texts: readonly string[],
  { copies, dropped, seed }: Planting,
): { originals: number[]; copies: string[] } {
  const random = seededRandom(seed)
  const draw = (count: number, among: number): number[] =>
    Array.from({ length: among }, (_, index) => ({ index, lot: random() }))
      .sort((left, right) => left.lot - right.lot)
      .slice(0, count)
      .map(({ index }) => index)
  const originals = draw(copies, texts.length)
  const copy = (text: string): string => {
    const words = text.trim().split(/\s+/)
    const gone = new Set(draw(Math.round(dropped * words.length), words.length))
    return words.filter((_, index) => !gone.has(index)).join(' ')
  }
  return { originals, copies: originals.map((index) => copy(texts[index])) }
}
