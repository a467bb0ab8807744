import type { Message } from '../../../src-shared/language/message.ts'
import { type Encoding } from '../../../src-shared/text/encodings.ts'
import { decodeText } from '../encoding.ts'
import { bytesOf } from '../file-bytes.ts'
import type { TableFormat } from '../formats.ts'
import type { Part } from '../part.ts'
import type { ReadOptions } from '../reading.ts'
import { TableReader } from './table-reader.ts'

/**
 * Gives each part of a long table its rows. Where a row begins, its number and its columns all depend on what came
 * before, so the parts must be given in order. Null for a part in which no passage ends.
 */
export function rowFinder(format: TableFormat, options: ReadOptions): (part: Part) => Promise<Part | null> {
  const reader = new TableReader(format, options.columns)
  let [index, start] = [0, 0]
  let encoding: Encoding = 'utf-8'
  let warning: Message | null = null
  return async (part) => {
    // A part with few accents is guessed to be in the encoding of those before it.
    const decoded = await decodeText(await bytesOf(part), part.encoding ?? undefined, encoding)
    if (decoded.encoding !== 'utf-8') encoding = decoded.encoding
    warning ??= decoded.warning
    const rows = reader.read(part.index === 0 ? decoded.text.replace(/^\ufeff/, '') : decoded.text, part.last)
    if (rows.cells.length === 0 && !part.last) return null
    const found = { ...part, index: index++, start, bytes: undefined, table: { rows, encoding, warning } }
    start = part.end
    return found
  }
}
