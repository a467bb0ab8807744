import { isUtf8 } from 'node:buffer'
import { message, type Message } from '../../src-shared/language/message.ts'
import { ENCODINGS, type DecodedText, type Encoding } from '../../src-shared/text/encodings.ts'

const ALIASES: Readonly<Record<string, Encoding>> = {
  utf16: 'utf-16le',
  cp1252: 'windows-1252',
  iso88591: 'latin-1',
  iso885915: 'latin-9',
  macintosh: 'mac-roman',
  cp1251: 'windows-1251',
}

/** Takes the usual spellings: `UTF8`, `cp1252`, `ISO-8859-1`, `macintosh`. */
export function encodingNamed(name: string): Encoding | null {
  const bare = name.toLowerCase().replace(/[-_ ]/g, '')
  const known = ENCODINGS.find((encoding) => encoding.replace('-', '') === bare)
  return known ?? (Object.hasOwn(ALIASES, bare) ? ALIASES[bare] : null)
}

const SAMPLE_BYTES = 4096

/** Told by the byte order mark, or by the high bytes, of which an alphabet uses very few. */
export function detectUtf16(head: Uint8Array): 'utf-16le' | 'utf-16be' | null {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le'
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be'
  const units = Math.min(head.length, SAMPLE_BYTES) >> 1
  const fits = (high: number): boolean => {
    let ascii = 0
    let alphabetic = 0
    for (let at = 0; at < 2 * units; at += 2) {
      const page = head[at + high]
      const low = head[at + 1 - high]
      if (page === 0 && low >= 9) ascii++
      else if ((page >= 1 && page <= 4) || page === 0x20 || page === 0xfb) alphabetic++
    }
    return units >= 4 && ascii >= units / 10 && ascii + alphabetic >= units * 0.95
  }
  return fits(1) ? 'utf-16le' : fits(0) ? 'utf-16be' : null
}

/** Any character may stand in a text, so a few control codes are not enough. */
export function looksBinary(head: Uint8Array): boolean {
  if (detectUtf16(head) !== null) return false
  const sample = head.subarray(0, SAMPLE_BYTES)
  let controls = 0
  for (const byte of sample) if (byte < 9 || (byte > 13 && byte < 26) || (byte > 27 && byte < 32)) controls++
  const replaced = asBuffer(sample).toString('utf8').slice(0, -1).includes('\ufffd') && !isUtf8(sample)
  return replaced ? controls > 1 && controls > sample.length / 50 : controls > 64 && controls > sample.length / 4
}

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)
}

/**
 * A UTF-8 byte order mark stays in the text, so that the file can be given back whole. `declared` is what the markup
 * says of itself: files are often saved again without that being changed, so valid UTF-8 overrules it.
 */
export async function decodeText(bytes: Uint8Array, chosen?: Encoding, declared?: Encoding): Promise<DecodedText> {
  const encoding = chosen ?? detectUtf16(bytes)
  if (encoding === 'utf-16le' || encoding === 'utf-16be') return decodeUtf16(bytes, encoding)
  if (encoding === 'utf-8' || encoding === null) {
    const valid = isUtf8(bytes)
    if (valid || encoding === 'utf-8') {
      const text = asBuffer(bytes).toString('utf8')
      const warning = valid ? damageIn(text) : message('invalidUtf8')
      return { text, encoding: 'utf-8', warning }
    }
  }
  const { decodeLegacy, guessLegacy } = await import('./legacy-encodings.ts')
  if (encoding === null) return guessLegacy(asBuffer(bytes), declared)
  return { text: decodeLegacy(asBuffer(bytes), encoding), encoding, warning: null }
}

function decodeUtf16(bytes: Uint8Array, encoding: 'utf-16le' | 'utf-16be'): DecodedText {
  const even = asBuffer(bytes.subarray(0, bytes.length & ~1))
  const text = (encoding === 'utf-16be' ? Buffer.from(even).swap16() : even).toString('utf16le')
  const warning = bytes.length % 2 === 1 ? message('cutUtf16') : null
  return { text: text.startsWith('\ufeff') ? text.slice(1) : text, encoding, warning }
}

/** Valid UTF-8 can still hold the scars of an earlier, wrong conversion. */
function damageIn(text: string): Message | null {
  const sample = text.slice(0, 4 * SAMPLE_BYTES)
  const garbled = /\u00c3[\u00a0\u00a8\u00a9\u00ac\u00b2\u00b9]|\u00e2\u20ac[\u2122\u0153\u02dc]/.exec(sample)
  if (garbled) return message('garbled', { sample: garbled[0] })
  if (/[a-z]\ufffd/.test(sample)) return message('lostLetters')
  return null
}

/** What an XML declaration or an HTML `meta` says, when it names an encoding of one byte a character. */
export function declaredEncoding(bytes: Uint8Array): Encoding | undefined {
  const head = asBuffer(bytes.subarray(0, SAMPLE_BYTES)).toString('latin1')
  const encoding = encodingNamed(/<(?:\?xml|meta)[^<>]*?(?:encoding|charset) ?= ?["']?([\w-]+)/i.exec(head)?.[1] ?? '')
  return encoding === null || encoding.startsWith('utf') ? undefined : encoding
}
