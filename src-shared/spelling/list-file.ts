import { listedForm } from './written-form.ts'

export interface ListFile {
  counts: Map<string, number>
  /** The lines, from 1, that are neither a word nor a word and its count. */
  skipped: number[]
}

const ROW = /^"?([^\s",;<>{}]+)"?(?:\s*[\s,;]\s*(\d+(?:\.\d+)?))?$/
const HEADER = /^"?\p{L}+"?[\s,;]+"?(?:count|frequency|freq|frequenza|occorrenze)"?$/iu
/** A text has the odd line of one word, and a list the odd faulty line. */
const LEAST_SHARE_OF_ROWS = 0.6

/** A word a line, with its count after a space, a tab, a comma or a semicolon. Null when the text is no such list. */
export function parseList(text: string): ListFile | null {
  const list: ListFile = { counts: new Map(), skipped: [] }
  let rows = 0
  let number = 0
  for (const match of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    const line = match[1].trim()
    number++
    if (line === '' || line.startsWith('#') || (rows === 0 && HEADER.test(line))) continue
    const [, word, count] = ROW.exec(line) ?? []
    if (
      word === undefined ||
      !Number.isFinite(Number(count ?? 1)) ||
      (count === undefined && /[\p{L}]{2}[!?:…]$/u.test(word))
    ) {
      list.skipped.push(number)
      continue
    }
    const form = listedForm(word)
    list.counts.set(form, (list.counts.get(form) ?? 0) + Number(count ?? 1))
    rows++
  }
  return rows >= LEAST_SHARE_OF_ROWS * (rows + list.skipped.length) ? list : null
}
