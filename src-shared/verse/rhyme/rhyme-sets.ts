import type { VerseEnds } from './verse-ends.ts'

/** Verses gathered by the rhyme that they share. A set is known by its first verse. */
export class RhymeSets {
  readonly #earlier: Int32Array
  readonly #isPaired: Uint8Array

  constructor({ length }: VerseEnds) {
    this.#earlier = new Int32Array(length).map((_, verse) => verse)
    this.#isPaired = new Uint8Array(length)
  }

  first(verse: number): number {
    while (this.#earlier[verse] !== verse) verse = this.#earlier[verse]
    return verse
  }

  isPaired(verse: number): boolean {
    return this.#isPaired[verse] === 1
  }

  join(a: number, b: number): void {
    const first = Math.min(this.first(a), this.first(b))
    for (const verse of [this.first(a), this.first(b), a, b]) this.#earlier[verse] = first
    this.#isPaired[a] = this.#isPaired[b] = 1
  }
}
