// The messages between Node and Spark's Python. The other side of the format is resources/spark/terzina_pipe.py.
import type { Writable } from 'node:stream'
import { Deserializer, Serializer } from 'node:v8'

export interface Frame<Header> {
  header: Header
  blobs: Uint8Array[]
}

/** What one batch of chunks is to become. The driver passes it on to the executors. */
export interface Task {
  job: string
  /** Names the options, which are sent only when they change. */
  run: number
  batch: number
  partitions: number
  /** How many reducers there are. With 0 there is no shuffle, and each chunk gives a result. */
  shares: number
  /** The program that an executor starts. */
  node: string
  /** Where the bundle was shipped from. Packages that cannot be bundled are looked for from there. */
  bundle: string
  /** Where executors write their results. With null these go through the driver. */
  folder: string | null
}

const LENGTH_BYTES = 4

export function writeFrame(stream: Writable, header: object, blobs: readonly Uint8Array[] = []): void {
  const fields = [Buffer.from(JSON.stringify(header)), ...blobs]
  stream.cork()
  stream.write(lengthOf(fields))
  for (const field of fields) {
    stream.write(lengthOf(field))
    stream.write(field)
  }
  stream.uncork()
}

/** Ends with the stream. A message that was cut short is not given. */
export async function* readFrames<Header>(stream: AsyncIterable<Uint8Array>): AsyncGenerator<Frame<Header>, void> {
  const pieces = stream[Symbol.asyncIterator]()
  let rest: Uint8Array = new Uint8Array(0)

  async function take(count: number): Promise<Buffer | null> {
    const taken = Buffer.allocUnsafe(count)
    for (let filled = 0; filled < count;) {
      if (rest.length === 0) {
        const next = await pieces.next()
        if (next.done) return null
        rest = next.value
      }
      const piece = rest.subarray(0, count - filled)
      taken.set(piece, filled)
      filled += piece.length
      rest = rest.subarray(piece.length)
    }
    return taken
  }

  for (let count = await take(LENGTH_BYTES); count; count = await take(LENGTH_BYTES)) {
    const fields: Buffer[] = []
    while (fields.length < count.readUInt32BE()) {
      const length = await take(LENGTH_BYTES)
      const field = length && (await take(length.readUInt32BE()))
      if (!field) return
      fields.push(field)
    }
    yield { header: JSON.parse(fields[0].toString()), blobs: fields.slice(1) }
  }
}

function lengthOf({ length }: { length: number }): Buffer {
  const bytes = Buffer.allocUnsafe(LENGTH_BYTES)
  bytes.writeUInt32BE(length)
  return bytes
}

/** The structured clone that threads use. `v8.serialize` would give typed arrays back as views of one buffer. */
export function pack(value: unknown): Buffer {
  const serializer = new Serializer()
  serializer.writeHeader()
  serializer.writeValue(value)
  return serializer.releaseBuffer()
}

export function unpack<Value>(blob: Uint8Array): Value {
  const deserializer = new Deserializer(blob)
  deserializer.readHeader()
  return deserializer.readValue()
}
