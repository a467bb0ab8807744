// The book's blocks as rows of plain text, and as printed pages.
import { CALL, wrapped, type Block, type Canto } from './book.ts'

export interface Style {
  width: number
  call: (number: number) => string
  note: (number: number) => string
  entry: (title: string, page: number) => string
}
export const BRACKETS: Style = { width: 70, call: (n) => `[${n}]`, note: (n) => `[${n}] `, entry: (title) => title }
export const LETTERS: Style = {
  width: 44,
  call: (n) => ` (${String.fromCharCode(97 + ((n - 1) % 26))})`,
  note: (n) => `(${String.fromCharCode(97 + ((n - 1) % 26))}) `,
  entry: (title, page) => `${title.padEnd(56, '.')}.... ${page}`,
}
export const BARE: Style = {
  width: 62,
  call: String,
  note: (n) => `${n} `,
  entry: (title, page) => `${title}   ${page}`,
}

export function rowsOf(block: Block, { width, call, note, entry }: Style): string[] {
  if (block.is === 'heading') return [block.text]
  if (block.is === 'contents') return block.entries.map((title, n) => entry(title, 3 + ((7 * n) % 400)))
  if (block.is === 'notes') return block.notes.flatMap(({ number, text }) => wrapped(note(number) + text, width))
  if ('text' in block) return wrapped(block.text, width)
  return block.lines.map((line) => line.replace(CALL, (_, n) => call(Number(n))))
}

export function plain(blocks: readonly Block[], style: Style): string {
  return blocks.map((block) => `${block.is === 'heading' ? '\n\n' : ''}${rowsOf(block, style).join('\n')}\n`).join('\n')
}

export type Margin = (page: number, canto: Canto | undefined) => string[]

/** Each note stands at the foot of its call's page, and each canto opens a page, which has no header. */
export function paged(blocks: readonly Block[], style: Style, top: Margin, foot: Margin, height = 30): string[][] {
  const pages: string[][] = []
  let [rows, notes] = [[] as string[], [] as string[]]
  let [canto, opens]: [Canto | undefined, boolean] = [undefined, true]
  const turn = (): void => {
    const page = pages.length + 1
    if (rows.some(Boolean))
      pages.push([
        ...(opens ? [] : top(page, canto)),
        ...rows,
        ...(notes.length ? ['', ...notes] : []),
        ...foot(page, canto),
      ])
    ;[rows, notes, opens] = [[], [], false]
  }
  blocks.forEach((block, index) => {
    if (block.is === 'notes') return
    if (block.is === 'heading' && blocks[index - 1].is !== 'heading') {
      turn()
      opens = true
    }
    if (block.is === 'heading') canto = block.canto
    rowsOf(block, style).forEach((row, n) => {
      if (rows.length + notes.length >= height) turn()
      rows.push(...(n === 0 && rows.length > 0 ? ['', row] : [row]))
      const number = block.is === 'stanza' && /\^(\d+)/.exec(block.lines[n])?.[1]
      if (number) notes.push(...rowsOf({ is: 'notes', notes: [noteOf(blocks, index, number)] }, style))
    })
  })
  turn()
  return pages
}

export function noteOf(blocks: readonly Block[], from: number, number: string): { number: number; text: string } {
  for (let index = from; ; index++) {
    const block = blocks[index]
    if (block.is === 'notes') return block.notes[Number(number) - 1]
  }
}
