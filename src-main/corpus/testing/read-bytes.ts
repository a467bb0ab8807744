import type { LineKind } from '../../../src-shared/text/document.ts'
import { partsOfStream } from '../parts.ts'
import { readPart } from '../read-part.ts'
import type { Reading, ReadOptions } from '../reading.ts'

/** Reads a file held in memory, as if it had this name. */
export async function readParts(
  name: string,
  content: string | Uint8Array,
  options: ReadOptions = {},
): Promise<Reading[]> {
  const source = { path: name, name, folder: null, size: null, modified: 0 }
  const readings: Reading[] = []
  for await (const part of partsOfStream(source, [Buffer.from(content)], options))
    readings.push(await readPart(part, options))
  return readings
}

export async function readBytes(
  name: string,
  content: string | Uint8Array,
  options: ReadOptions = {},
): Promise<Reading> {
  const [reading, ...rest] = await readParts(name, content, options)
  if (rest.length > 0) throw new Error(`${name} has several parts`)
  return reading
}

export function textsOf({ document }: Pick<Reading, 'document'>, kind: LineKind): string[] {
  const lines = document.sections.flatMap((section) => section.lines)
  return lines.filter((line) => line.kind === kind).map(({ start, end }) => document.text.slice(start, end))
}
