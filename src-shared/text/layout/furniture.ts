import { markCatchwords } from './catchwords.ts'
import { markContents } from './contents.ts'
import { markLibraryMatter } from './libraries.ts'
import { markNumberedHeaders } from './numbered-headers.ts'
import { markPageNumbers } from './page-numbers.ts'
import type { Row } from './rows.ts'
import { markRunningHeaders } from './running-headers.ts'

/** Marks what the printer added: a licence, a table of contents, ornaments, page numbers and running headers. */
export function markFurniture(text: string, rows: readonly Row[]): void {
  markLibraryMatter(text, rows)
  markContents(text, rows)
  const edges = new Set<number>()
  const isAtEdge = (index: number): boolean => edges.has(index)
  const hasFormFeeds = rows.some((row) => row.afterFormFeed)
  const addAround = (indexes: Iterable<number>): void => {
    for (const index of indexes) edges.add(index - 1).add(index + 1)
  }
  rows.forEach((row, index) => row.afterFormFeed && edges.add(index - 1).add(index))
  if (hasFormFeeds) edges.add(0).add(rows.length - 1)
  addAround(markPageNumbers(text, rows))
  addAround(markNumberedHeaders(text, rows, isAtEdge))
  markRunningHeaders(text, rows, isAtEdge)
  markCatchwords(text, rows)
}
