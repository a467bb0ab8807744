import { looseWords } from '../../src-shared/text/loose-pattern.ts'

/** Rows of tick boxes. */
export const MOST_LISTED = 500

/** The items where each typed word begins a word of their texts. */
export function filtered<Item>(items: readonly Item[], typed: string, textsOf: (item: Item) => unknown[]): Item[] {
  const sought = looseWords(typed)
  return items.filter((item) => {
    const words = sought.length > 0 ? looseWords(textsOf(item).join(' ')) : []
    return sought.every((start) => words.some((word) => word.startsWith(start)))
  })
}
