// A layer's values as the library keeps them, and the names that they are kept under.
import { deflateRawSync, inflateRawSync } from 'node:zlib'
import { Refusal } from '../../src-shared/language/message.ts'
import { layersIn, topicsIn, type Sum } from '../../src-shared/layers/layer.ts'
import { keyTest, type Postings, type Sought } from '../../src-shared/layers/postings.ts'
import { MODELS_FINGERPRINT } from '../../src-shared/version.ts'
import type { Wanted } from '../corpus/text-source.ts'
import type { Library } from './client.ts'
import { unpackPostings } from './packed-postings.ts'
import { topicTag, type Owner } from './result-rows.ts'

/** In characters. Starting zlib costs more than it saves on a shorter value. */
const DEFLATED_FROM = 600
const [PLAIN, DEFLATED] = [0, 1]
const AT_ONCE = { read: 500, added: 50 }

export function pack(value: unknown): Uint8Array {
  const json = JSON.stringify(value)
  const isShort = json.length < DEFLATED_FROM
  const bytes = isShort ? Buffer.from(json) : deflateRawSync(json, { level: 1 })
  // A buffer of its own: a message would carry the whole of the pool that Node's lie in.
  const data = new Uint8Array(bytes.length + 1)
  data.set(bytes, 1)
  data[0] = isShort ? PLAIN : DEFLATED
  return data
}

export function unpack(data: Uint8Array): unknown {
  const bytes = Buffer.from(data.buffer, data.byteOffset + 1, data.length - 1)
  return JSON.parse((data[0] === PLAIN ? bytes : inflateRawSync(bytes)).toString())
}

/** A row's name says all that its value depends on. */
export function nameOf({ layer, options }: Wanted): string {
  const versions = layersIn([layer]).map(({ version }) => version)
  return `${topicsIn([layer]).map(topicTag).join('')}${layer.name} ${versions.join('.')} ${MODELS_FINGERPRINT} ${JSON.stringify(options ?? null)}`
}

/** Values that must be there, a few at a time. */
export async function* storedValues(
  library: Library,
  level: Owner['level'],
  ids: readonly number[],
  wanted: Wanted,
): AsyncGenerator<unknown> {
  const name = nameOf(wanted)
  for (let done = 0; done < ids.length;) {
    for (const data of await library.readResults({ level, ids: ids.slice(done, done + AT_ONCE.read), name })) {
      if (data === null) throw new Refusal('textsChanged')
      done++
      yield unpack(data)
    }
  }
}

export async function* storedPostings(
  library: Library,
  documents: readonly { id: number; revision: number }[],
  wanted: Wanted,
  { test, ...sought }: Sought,
): AsyncGenerator<Postings> {
  const [name, isSought] = [
    nameOf(wanted),
    test || sought.keys || sought.containing ? keyTest({ ...sought, test }) : undefined,
  ]
  for (let done = 0; done < documents.length;) {
    const some = documents.slice(done, done + AT_ONCE.read).map(({ id, revision }) => ({ id, revision }))
    for (const data of await library.readPostings({ documents: some, name, sought })) {
      done++
      yield unpackPostings(data, isSought)
    }
  }
}

/** Adds up in batches, so that few values are held at once. */
export class Adder {
  readonly #total: Sum<unknown>['total']
  /** Values, then totals of values, then totals of those. */
  readonly #held: unknown[][] = []

  constructor({ layer }: Wanted) {
    this.#total = (layer as Sum<unknown>).total
  }

  add(value: unknown, level: number = 0): void {
    if ((this.#held[level] ??= []).push(value) === AT_ONCE.added)
      this.add(this.#total(this.#held[level].splice(0)), level + 1)
  }

  total(): unknown {
    return this.#total(this.#held.toReversed().flat())
  }
}

export async function totalOf(wanted: Wanted, values: AsyncIterable<unknown>): Promise<unknown> {
  const adder = new Adder(wanted)
  for await (const value of values) adder.add(value)
  return adder.total()
}
