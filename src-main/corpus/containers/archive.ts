import { inflateRawSync } from 'node:zlib'
import { Unzip, UnzipPassThrough } from 'fflate'
import { message, Refusal } from '../../../src-shared/language/message.ts'
import { asBuffer, decodeText, declaredEncoding } from '../encoding.ts'
import { LIMITS, tooExpanded } from '../limits.ts'

const STORED = 0
const DEFLATED = 8
/** The library calls itself once for each entry in a chunk. */
const CHUNK_BYTES = 32 * 1024
const DAMAGED = message('damagedZip')

/** Hands deflated bytes over as they are, so that zlib can stop at a limit, whatever size the archive declares. */
class StillDeflated extends UnzipPassThrough {
  static override compression = DEFLATED
}

/** A ZIP container. An entry is unpacked only when it is asked for, and never to disk. */
export class Archive {
  readonly #entries = new Map<string, { compression: number; chunks: Uint8Array[] }>()
  #expanded = 0

  constructor(bytes: Uint8Array) {
    let count = 0
    const unzip = new Unzip((file) => {
      count++
      const entry = { compression: file.compression, chunks: [] as Uint8Array[] }
      this.#entries.set(keyOf(file.name), entry)
      file.ondata = (error, chunk) => {
        if (error) throw error
        entry.chunks.push(chunk)
      }
      if (file.compression === STORED || file.compression === DEFLATED) file.start()
    })
    unzip.register(StillDeflated)
    try {
      for (let at = 0; at < bytes.length && count <= LIMITS.containerEntries; at += CHUNK_BYTES) {
        unzip.push(bytes.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= bytes.length)
      }
    } catch (cause) {
      throw new Refusal(DAMAGED, { cause })
    }
    if (count > LIMITS.containerEntries) throw new Refusal('tooManyFiles', { limit: LIMITS.containerEntries })
    if (count === 0) throw new Refusal('notZip')
    // The record that ends a ZIP file. Without it, whole entries may be missing unnoticed.
    if (!asBuffer(bytes.subarray(-70_000)).includes('PK\x05\x06')) throw new Refusal(DAMAGED)
  }

  /** Null if there is no such entry. */
  async text(name: string): Promise<string | null> {
    const entry = this.#entries.get(keyOf(name))
    if (!entry) return null
    if (entry.compression !== STORED && entry.compression !== DEFLATED) {
      throw new Refusal('oddCompression')
    }
    const packed = Buffer.concat(entry.chunks)
    const bytes = entry.compression === STORED ? packed : this.#inflate(packed)
    if ((this.#expanded += bytes.length) > LIMITS.expandedBytes) throw tooExpanded()
    return (await decodeText(bytes, undefined, declaredEncoding(bytes))).text
  }

  async required(name: string): Promise<string> {
    const text = await this.text(name)
    if (text === null) throw new Refusal('lacksEntry', { name })
    return text
  }

  #inflate(packed: Buffer): Buffer {
    try {
      return inflateRawSync(packed, { maxOutputLength: LIMITS.expandedBytes - this.#expanded + 1 })
    } catch (cause) {
      throw (cause as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE'
        ? tooExpanded()
        : new Refusal(DAMAGED, { cause })
    }
  }
}

/** Books made on Windows are careless of case and of slashes. */
function keyOf(name: string): string {
  return name.replaceAll('\\', '/').replace(/^\//, '').normalize().toLowerCase()
}
