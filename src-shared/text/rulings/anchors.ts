// Anchors hold on to the text alone, so they outlast a change of layout: another ruling's, or a new release's.
import type { Span } from '../document.ts'
import { fold, FoldedText, type Kept } from './folded-text.ts'
import type { Anchor } from './ruling.ts'

/** In letters on either side. The first is about a verse, and the others serve where a twin has the same neighbours. */
const REACHES = [30, 60, 120, 240, 480]
/** Words of this many letters, if nothing else has them, need no neighbours. */
const TELLING_LENGTH = 20
const INSIDE_WORD = /^(?:[^\P{L}\p{Lm}]\p{Ll}|\p{Lu}\p{Lu}|\d\d)$/u

type Side = 'before' | 'after'

export class Anchors {
  readonly #text: string
  readonly #folded: Partial<Record<Kept, FoldedText>> = {}

  constructor(text: string) {
    this.#text = text
  }

  /** Neighbours are compared by these, so that new numbers in the margin change nothing. */
  get letters(): FoldedText {
    return this.#fold('letters')
  }

  /** Null if the span begins or ends inside a word. */
  anchorOf(span: Span): Anchor | null {
    const line = this.#quote(span)
    const all = this.#placesOf(line)
    const own = all.find(({ start, end }) => start >= span.start && end <= span.end)
    if (!own) return null
    const twins = all.filter((place) => place !== own)
    const [before, after] = [this.#telling(own, twins, 'before'), this.#telling(own, twins, 'after')]
    const isAlike = this.#having(this.#having(twins, 'before', before), 'after', after).length > 0
    return {
      line,
      before,
      after,
      ...(twins.length > 0 && { twins: twins.length }),
      ...(isAlike && { nth: all.indexOf(own) + 1 }),
    }
  }

  /** From the line's first letter to its last. Null unless it is certain. */
  find({ line, before, after, twins = 0, nth }: Anchor): Span | null {
    const all = this.#placesOf(line)
    const [above, below] = [this.#having(all, 'before', before), this.#having(all, 'after', after)]
    const both = this.#having(above, 'after', after)
    const areAllThere = all.length === twins + 1
    if (nth !== undefined) return areAllThere && both.includes(all[nth - 1]) ? all[nth - 1] : null
    if (both.length > 0) return both.length === 1 ? both[0] : null
    // A neighbour has been edited. Had a twin gone, the one that is left could pass for this line.
    if (!areAllThere) return null
    const either = [...above, ...below]
    if (either.length === 1) return either[0]
    return twins === 0 && fold(line, 'letters').length >= TELLING_LENGTH ? all[0] : null
  }

  #fold(kept: Kept): FoldedText {
    return (this.#folded[kept] ??= new FoldedText(this.#text, kept))
  }

  #quote({ start, end }: Span): string {
    return this.#text.slice(start, end).replace(/\s+/g, ' ').trim().normalize()
  }

  #placesOf(line: string): Span[] {
    const kept = fold(line, 'words') === '' ? 'signs' : 'words'
    const [text, sought, places] = [this.#fold(kept), fold(line, kept), [] as Span[]]
    const isEdge = (at: number): boolean => at === 0 || !INSIDE_WORD.test(this.#text.slice(at - 1, at + 1))
    for (let at = sought === '' ? -1 : text.key.indexOf(sought); at >= 0; at = text.key.indexOf(sought, at + 1)) {
      const span = text.spanOf(at, at + sought.length)
      if (isEdge(span.start) && isEdge(span.end)) places.push(span)
    }
    return places
  }

  /** No words stand for the start or the end of the file. */
  #having(places: readonly Span[], side: Side, words: string | undefined): Span[] {
    if (words === undefined) return [...places]
    const [{ letters }, sought] = [this, fold(words, 'letters')]
    return places.filter(({ start, end }) => {
      const at = letters.indexAt(side === 'before' ? start : end)
      if (sought === '') return at === (side === 'before' ? 0 : letters.key.length)
      return side === 'before' ? letters.key.endsWith(sought, at) : letters.key.startsWith(sought, at)
    })
  }

  /** The fewest words on one side that tell the place from as many twins as can be. */
  #telling({ start, end }: Span, twins: readonly Span[], side: Side): string {
    const { letters } = this
    const at = letters.indexAt(side === 'before' ? start : end)
    const choices = REACHES.map((reach) => {
      const [from, to] =
        side === 'before' ? [Math.max(0, at - reach), at] : [at, Math.min(letters.key.length, at + reach)]
      const words = from === to ? '' : this.#quote(letters.spanOf(from, to))
      return { words, left: this.#having(twins, side, words).length }
    })
    return choices.find(({ left }) => left === choices[choices.length - 1].left)!.words
  }
}
