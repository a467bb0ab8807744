import { isUtf8 } from 'node:buffer'
import { closeSync, openSync, readSync } from 'node:fs'
import { decodeText } from './encoding.ts'
import { systemPath } from './file-names.ts'
import type { Part } from './part.ts'

/** As much of a file as `decodeText` looks at for damage. */
const HEAD_BYTES = 16 * 1024

/** The bytes of a part that needs no decoding. Null leaves it to the reader, which also says what is wrong with it. */
export async function plainUtf8({ format, encoding, bytes, source, start, end }: Part): Promise<Uint8Array | null> {
  if (format !== 'text' || (encoding !== null && encoding !== 'utf-8')) return null
  const read = bytes ?? readIntoBuffer(source.path, start, end)
  if (read === null || !isUtf8(read)) return null
  const head = read.length > HEAD_BYTES ? read.subarray(0, Math.max(0, read.lastIndexOf(0x20, HEAD_BYTES))) : read
  return (await decodeText(head, 'utf-8')).warning === null ? read : null
}

/** Serves every part in turn, so that the memory that is used does not wait on the garbage collector. */
let buffer = new Uint8Array(0)

function roomFor(length: number): Uint8Array {
  if (buffer.length < length) buffer = new Uint8Array(2 * length)
  return buffer.subarray(0, length)
}

/** Null if they cannot all be had. It does not wait its turn, since a turn takes longer than the counting of a story. */
function readIntoBuffer(path: string, start: number, end: number): Uint8Array | null {
  const bytes = roomFor(end - start)
  let file: number | undefined
  try {
    file = openSync(systemPath(path), 'r')
    return readSync(file, bytes, 0, bytes.length, start) === bytes.length ? bytes : null
  } catch {
    return null
  } finally {
    if (file !== undefined) closeSync(file)
  }
}
