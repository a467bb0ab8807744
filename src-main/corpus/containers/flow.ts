import { Draft } from '../markup/draft.ts'
import type { Style } from './styles.ts'

/**
 * A word processor's paragraphs. An empty one is a blank line, except in a table, where editors keep a column for the
 * verse numbers: there it takes an empty row to part two stanzas, or a cell that holds a whole one.
 */
export class Flow extends Draft {
  /** The count of paragraphs when each began. */
  #rowStart = 0
  #cellStart: number | null = null

  closeParagraph({ kind = null, before = 0, after = 0 }: Style): void {
    if (this.count === this.#cellStart && this.dropNumber()) return
    this.addSpace(before)
    if (!this.endParagraph(kind)) this.addBlankLine()
    this.addSpace(after)
  }

  openRow(): void {
    this.#rowStart = this.count
  }

  closeRow(): void {
    if (this.count === this.#rowStart) this.addBlankLine()
  }

  openCell(): void {
    this.#cellStart = this.count
  }

  closeCell(): void {
    if (this.count - (this.#cellStart ?? this.count) > 1) this.setApart()
    this.#cellStart = null
  }
}
