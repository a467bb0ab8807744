import type { Paragraph } from './paragraph.ts'

/** In letters: enough of a line to know it again. */
const KEY_LENGTH = 16
/** So many links in a row are a list, wherever they lead. */
const SHORTEST_LIST = 4

/** Marks tables of contents and menus: runs of links that repeat lines of the text, or are only a small part of it. */
export function markLinkedContents(paragraphs: readonly Paragraph[]): void {
  const isEntry = (paragraph?: Paragraph): boolean => paragraph?.isLink === true && paragraph.kind === null
  if (!paragraphs.some(isEntry)) return
  const keyOf = (text: string): string => text.slice(0, 80).toLowerCase().replace(/\P{L}/gu, '').slice(0, KEY_LENGTH)
  const own = paragraphs.filter((paragraph) => !isEntry(paragraph))
  const starts = new Set(own.map(({ text }) => keyOf(text)))
  const size = (all: readonly Paragraph[]): number => all.reduce((sum, { text }) => sum + text.length, 0)
  // In some commentaries every verse is a link.
  const areFew = size(own.filter(({ kind }) => kind === null)) > size(paragraphs.filter(isEntry))
  for (let from = 0, to = 0; from < paragraphs.length; from = ++to) {
    while (isEntry(paragraphs[to])) to++
    const run = paragraphs.slice(from, to)
    const lines = run.flatMap(({ text }) => text.trim().split('\n'))
    const repeated = lines.filter((line) =>
      starts.has(keyOf(line.replace(/^\s*(?:\p{L}+ )?[IVXLC]+[.):]? +(?=\p{Lu})/u, ''))),
    ).length
    if (repeated >= lines.length / 2 || (areFew && lines.length >= SHORTEST_LIST))
      for (const entry of run) entry.kind = 'furniture'
  }
}
