import type { Span } from '../document.ts'

/** Which characters count. Some apostrophes are letters to Unicode, of the class Lm. */
export const KEPT = { letters: /[^\P{L}\p{Lm}]/u, words: /[^\P{L}\p{Lm}]|\p{N}/u, signs: /[^\s\p{M}\p{Cf}]/u } as const

export type Kept = keyof typeof KEPT

const FOLDED: Record<Kept, Map<number, string>> = { letters: new Map(), words: new Map(), signs: new Map() }

function foldedCharacter(code: number, kept: Kept): string {
  let folded = FOLDED[kept].get(code)
  if (folded === undefined) {
    const parts = [...String.fromCharCode(code).normalize('NFKD').toLowerCase()]
    FOLDED[kept].set(code, (folded = parts.filter((part) => KEPT[kept].test(part)).join('')))
  }
  return folded
}

/** A text without its case, accents and spacing, and the way back to it. */
export class FoldedText {
  readonly key: string
  /** For each character of the key. */
  readonly #offsets: number[] = []

  constructor(text: string, kept: Kept) {
    const parts: string[] = []
    for (let at = 0; at < text.length; at++) {
      const folded = foldedCharacter(text.charCodeAt(at), kept)
      if (folded !== '') parts.push(folded)
      for (let count = folded.length; count > 0; count--) this.#offsets.push(at)
    }
    this.key = parts.join('')
  }

  /** Of a stretch of the key, which is not empty. */
  spanOf(from: number, to: number): Span {
    return { start: this.#offsets[from], end: this.#offsets[to - 1] + 1 }
  }

  /** How much of the key stands before an offset in the text. */
  indexAt(offset: number): number {
    return countBefore(this.#offsets, (own) => own < offset)
  }
}

export function fold(text: string, kept: Kept): string {
  return new FoldedText(text, kept).key
}

/** A binary search: all the items that pass come first. */
export function countBefore<Item>(items: readonly Item[], passes: (item: Item) => boolean): number {
  let [low, high] = [0, items.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (passes(items[middle])) low = middle + 1
    else high = middle
  }
  return low
}
