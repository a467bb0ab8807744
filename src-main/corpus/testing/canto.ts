import { readFileSync } from 'node:fs'

export type Form = readonly [what: string, fileName: string, content: string | Uint8Array]

export const CANTO = readFileSync(
  new URL('../../../e2e/released/inputs/sample/Dante Alighieri - Inferno.txt', import.meta.url),
  'utf8',
)
const [title, ...blocks] = CANTO.trim().split('\n\n')
export const TITLE = title
export const stanzas = blocks.map((block) => block.split('\n'))
export const VERSES = stanzas.flat()

/** The canto with each verse rewritten; `n` counts from 1. */
export function eachVerse(
  write: (verse: string, n: number) => string,
  between = '\n',
  around = (stanza: string) => `${stanza}\n\n`,
): string {
  let n = 0
  return stanzas.map((stanza) => around(stanza.map((verse) => write(verse, ++n)).join(between))).join('')
}
export const titled = (body: string): string => `${TITLE}\n\n${body}`

export function pagesOf(top: (page: number) => string[], foot: (page: number) => string[]): string[][] {
  const lines = CANTO.trim().split('\n')
  return Array.from({ length: Math.ceil(lines.length / 37) }, (_, n) => [
    ...top(n + 11),
    ...lines.slice(37 * n, 37 * n + 37),
    ...foot(n + 11),
  ])
}
export const printed = (pages: string[][], between = '\n'): string =>
  pages.map((page) => `${page.join('\n')}\n`).join(between)
export const headedPages = pagesOf(
  () => ['La Divina Commedia', ''],
  (page) => ['', `${page}`],
)
