// A file's postings as the library keeps them. Numbers take seven bits to a byte, and rows are given as differences.
//
//   units, then each one's id and size | bytes of keys, of signposts and of lengths | keys | signposts | lengths | rows
//
// The keys are UTF-8, each followed by a line end. `lengths` has the bytes that each key's rows take. For every
// `STRIDE` bytes of keys, a signpost tells where the length and the rows of the key at that byte begin.
import type { Postings, Sought } from '../../src-shared/layers/postings.ts'
import { HASH_START, hashStep } from '../../src-shared/text/intern-table.ts'

const LINE_END = 10
const LONGEST_NUMBER = 5
const STRIDE = 512
/** Two numbers of four bytes. */
const SIGNPOST_BYTES = 8

class Writer {
  readonly bytes: Uint8Array
  length = 0

  constructor(numbers: number) {
    this.bytes = new Uint8Array(LONGEST_NUMBER * numbers)
  }

  write(number: number): void {
    for (; number > 127; number >>>= 7) this.bytes[this.length++] = number | 128
    this.bytes[this.length++] = number
  }

  get written(): Uint8Array {
    return this.bytes.subarray(0, this.length)
  }
}

class Reader {
  readonly bytes: Uint8Array
  at = 0

  constructor(bytes: Uint8Array) {
    this.bytes = bytes
  }

  read(): number {
    let byte = this.bytes[this.at++]
    let number = byte & 127
    for (let shift = 7; byte > 127; shift += 7) number |= ((byte = this.bytes[this.at++]) & 127) << shift
    return number >>> 0
  }

  take(length: number): Buffer {
    return Buffer.from(this.bytes.buffer, this.bytes.byteOffset + (this.at += length) - length, length)
  }
}

type Layout = Pick<Postings, 'units' | 'bounds'>

function joined(
  { units, bounds }: Layout,
  keys: Uint8Array[],
  lengths: Uint8Array,
  rows: Uint8Array[],
  signposts: Uint8Array = new Uint8Array(),
): Uint8Array {
  const head = new Writer(4 + 2 * units.length)
  const bytesIn = (pieces: Uint8Array[]): number => pieces.reduce((sum, { length }) => sum + length, 0)
  head.write(units.length)
  for (let at = 0; at < units.length; at++) {
    head.write(units[at])
    head.write(bounds[at + 1] - bounds[at])
  }
  head.write(bytesIn(keys))
  head.write(signposts.length)
  head.write(lengths.length)
  const pieces = [head.written].concat(keys, [signposts, lengths], rows)
  const data = new Uint8Array(bytesIn(pieces))
  pieces.reduce((at, piece) => (data.set(piece, at), at + piece.length), 0)
  return data
}

function opened(data: Uint8Array): Layout & { keys: Buffer; signposts: Buffer; lengths: Reader; rows: Uint8Array } {
  const reader = new Reader(data)
  const units = new Uint32Array(reader.read())
  const bounds = new Uint32Array(units.length + 1)
  for (let at = 0; at < units.length; at++) {
    units[at] = reader.read()
    bounds[at + 1] = bounds[at] + reader.read()
  }
  const [keys, signposts, lengths] = [reader.read(), reader.read(), reader.read()].map((bytes) => reader.take(bytes))
  return { units, bounds, keys, signposts, lengths: new Reader(lengths), rows: data.subarray(reader.at) }
}

function signpostsOf(keys: Buffer, lengths: Reader): Buffer {
  const signposts = Buffer.alloc(SIGNPOST_BYTES * Math.floor(keys.length / STRIDE))
  for (let post = 0, at = 0, offset = 0; post < signposts.length; post += SIGNPOST_BYTES) {
    for (const end = at + STRIDE; at < end; at++) if (keys[at] === LINE_END) offset += lengths.read()
    signposts.writeUInt32LE(lengths.at, post)
    signposts.writeUInt32LE(offset, post + 4)
  }
  return signposts
}

export function packPostings(postings: Postings): Uint8Array {
  const { keys, starts, rows } = postings
  const [lengths, differences] = [new Writer(keys.length), new Writer(rows.length)]
  for (let key = 0; key < keys.length; key++) {
    const before = differences.length
    for (let at = starts[key], last = 0; at < starts[key + 1]; last = rows[at++]) differences.write(rows[at] - last)
    lengths.write(differences.length - before)
  }
  const text = Buffer.from(keys.length === 0 ? '' : `${keys.join('\n')}\n`)
  return joined(
    postings,
    [text],
    lengths.written,
    [differences.written],
    signpostsOf(text, new Reader(lengths.written)),
  )
}

/** The rows of the other keys are passed over. */
export function unpackPostings(data: Uint8Array, isWanted?: (key: string) => boolean): Postings {
  const { units, bounds, keys: text, lengths, rows: bytes } = opened(data)
  const all = text.toString().split('\n')
  const [keys, starts, reader] = [[] as string[], new Uint32Array(all.length), new Reader(bytes)]
  const rows = new Uint32Array(bytes.length)
  let count = 0
  for (let key = 0; key < all.length - 1; key++) {
    const end = reader.at + lengths.read()
    if (isWanted?.(all[key]) === false) reader.at = end
    else {
      for (let row = 0; reader.at < end;) rows[count++] = row += reader.read()
      starts[keys.push(all[key])] = count
    }
  }
  const own = 2 * count < rows.length ? rows.slice(0, count) : rows.subarray(0, count)
  return { units, bounds, keys, starts: starts.slice(0, keys.length + 1), rows: own }
}

/** Where some keys begin among all, in rising order. They include those that are sought. */
type KeyFinder = (keys: Buffer) => number[]

/** Up to so many, each key is searched for. More are found in one pass, by their hashes. */
const FEW_KEYS = 4
const HASH_BITS = 20

function searching(parts: readonly string[], isWhole: boolean): KeyFinder {
  const needles = parts.map((part) => Buffer.from(isWhole ? `${part}\n` : part))
  return (keys) => {
    const starts = new Set<number>()
    for (const needle of needles) {
      for (let at = keys.indexOf(needle); at >= 0 && at < keys.length;) {
        let start = at
        while (start > 0 && keys[start - 1] !== LINE_END) start--
        if (!isWhole || start === at) starts.add(start)
        at = keys.indexOf(needle, keys.indexOf(LINE_END, at) + 1)
      }
    }
    return [...starts].sort((a, b) => a - b)
  }
}

function hashing(sought: readonly string[]): KeyFinder {
  const marks = new Uint8Array(1 << HASH_BITS)
  for (const key of sought) marks[Buffer.from(key).reduce(hashStep, HASH_START) >>> (32 - HASH_BITS)] = 1
  return (keys) => {
    const starts: number[] = []
    for (let at = 0, start = 0, hash = HASH_START; at < keys.length; at++) {
      if (keys[at] !== LINE_END) hash = hashStep(hash, keys[at])
      else {
        if (marks[hash >>> (32 - HASH_BITS)] === 1) starts.push(start)
        start = at + 1
        hash = HASH_START
      }
    }
    return starts
  }
}

/** Shorter parts are in so many keys that it is quicker to keep all. */
const SHORTEST_PART = 3

/** Leaves out most keys that are not sought, without making a string of any. What is left can be unpacked, but not sieved. */
export function postingsSieve({ keys, containing }: Omit<Sought, 'test'>): (data: Uint8Array) => Uint8Array {
  if (!keys && !containing?.every(({ length }) => length >= SHORTEST_PART)) return (data) => data
  const isFew = keys && keys.length <= FEW_KEYS && keys.every(({ length }) => length >= SHORTEST_PART)
  const find = !keys ? searching(containing!, false) : isFew ? searching(keys, true) : hashing(keys)
  return (data) => {
    const { keys, signposts, lengths, rows, ...layout } = opened(data)
    const starts = find(keys)
    const [ownKeys, ownLengths, ownRows] = [[] as Uint8Array[], new Writer(starts.length), [] as Uint8Array[]]
    let [at, offset] = [0, 0]
    for (const start of starts) {
      const strides = Math.floor(start / STRIDE)
      if (strides * STRIDE > at) {
        at = strides * STRIDE
        lengths.at = signposts.readUInt32LE(SIGNPOST_BYTES * (strides - 1))
        offset = signposts.readUInt32LE(SIGNPOST_BYTES * (strides - 1) + 4)
      }
      for (; at < start; at++) if (keys[at] === LINE_END) offset += lengths.read()
      const length = lengths.read()
      ownKeys.push(keys.subarray(start, (at = keys.indexOf(LINE_END, start) + 1)))
      ownLengths.write(length)
      ownRows.push(rows.subarray(offset, (offset += length)))
    }
    return joined(layout, ownKeys, ownLengths.written, ownRows)
  }
}
