import { createReadStream } from 'node:fs'
import { Refusal } from '../../src-shared/language/message.ts'
import { findCut } from './cuts.ts'
import { detectUtf16, looksBinary } from './encoding.ts'
import { readRange } from './file-bytes.ts'
import { systemPath } from './file-names.ts'
import { checkSize, detectFormat, isBinary, isReadInParts, isTable } from './formats.ts'
import { PART_SIZE } from './limits.ts'
import type { Part } from './part.ts'
import { asReadError } from './read-error.ts'
import type { ReadOptions } from './reading.ts'
import { release } from './release.ts'
import type { Source } from './source.ts'

const HEAD_BYTES = 4096

/** At least one part, even of an empty file. A file is only peeked at, unless it is a long table. Throws `ReadError`. */
export function partsOf(source: Source, options: ReadOptions = {}): AsyncGenerator<Part> {
  const { path, size } = source
  if (size !== null) return finished(source, cutFile(source, size, options), options)
  return partsOfStream(source, path === '-' ? process.stdin : createReadStream(systemPath(path)), options)
}

type Bytes = AsyncIterable<Uint8Array> | Iterable<Uint8Array>

/** The same parts as a file of these bytes would have, each holding its bytes. Throws `ReadError`. */
export function partsOfStream(source: Source, stream: Bytes, options: ReadOptions = {}): AsyncGenerator<Part> {
  return finished(source, cutStream(source, stream, options), options)
}

async function* finished(source: Source, parts: AsyncIterable<Part>, options: ReadOptions): AsyncGenerator<Part> {
  let withRows: ((part: Part) => Promise<Part | null>) | undefined
  try {
    for await (const part of parts) {
      if (isTable(part.format) && !part.last)
        withRows ??= (await import('./tables/table-parts.ts')).rowFinder(part.format, options)
      const whole = withRows ? await withRows(part) : part
      if (whole) yield whole
    }
  } catch (error) {
    throw asReadError(source.name, error)
  }
}

async function* cutFile(source: Source, size: number, options: ReadOptions): AsyncGenerator<Part> {
  const { format, encoding } = identify(source, await readRange(source.path, 0, HEAD_BYTES), options)
  const { partSize, window } = measures(options)
  let [index, start] = [0, 0]
  if (!isReadInParts(format)) checkSize(format, size)
  while (isReadInParts(format) && size - start > partSize + window) {
    const from = start + partSize - window
    const stretch = await readRange(source.path, from, from + window)
    const end = from + findCut(stretch, encoding)
    release(stretch)
    yield { source, index: index++, last: false, start, end, format, encoding }
    start = end
  }
  yield { source, index, last: true, start, end: size, format, encoding }
}

async function* cutStream(source: Source, stream: Bytes, options: ReadOptions): AsyncGenerator<Part> {
  const { partSize, window } = measures(options)
  let waiting: Uint8Array[] = []
  let [index, start, length] = [0, 0, 0]
  let identity: Identity | undefined
  const joined = (): Uint8Array => (waiting = waiting.length === 1 ? waiting : [Buffer.concat(waiting)])[0]
  const take = (count: number, last: boolean, { format, encoding }: Identity): Part => {
    const all = joined()
    // A copy, since cloning a view would clone all of the buffer behind it.
    const bytes = new Uint8Array(all.subarray(0, count))
    waiting = [all.subarray(count)]
    length -= count
    start += count
    return { source, index: index++, last, start: start - count, end: start, bytes, format, encoding }
  }
  function* fullParts(known: Identity): Generator<Part> {
    if (!isReadInParts(known.format)) return checkSize(known.format, length)
    while (length > partSize + window) {
      yield take(
        partSize - window + findCut(joined().subarray(partSize - window, partSize), known.encoding),
        false,
        known,
      )
    }
  }
  for await (const chunk of stream) {
    waiting.push(chunk)
    length += chunk.length
    if (length >= HEAD_BYTES) identity ??= identify(source, joined(), options)
    if (identity) yield* fullParts(identity)
  }
  identity ??= identify(source, joined(), options)
  yield* fullParts(identity)
  yield take(length, true, identity)
}

type Identity = Pick<Part, 'format' | 'encoding'>

function identify(source: Source, head: Uint8Array, options: ReadOptions): Identity {
  const format = options.format ?? detectFormat(source.name, head)
  if (isBinary(format)) return { format, encoding: null }
  if (options.encoding === undefined && looksBinary(head)) throw new Refusal('binary')
  return { format, encoding: options.encoding ?? detectUtf16(head) }
}

/** A cut is sought in the `window` bytes before a part's full size. Both are even, for the sake of UTF-16. */
function measures(options: ReadOptions): { partSize: number; window: number } {
  const partSize = Math.max(64, options.partSize ?? PART_SIZE) & ~1
  return { partSize, window: Math.min(128 * 1024, partSize >> 2) & ~1 }
}
