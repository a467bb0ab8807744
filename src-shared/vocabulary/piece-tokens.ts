// The tokens of `ttr`, runs of Unicode letters in NFC and lower case, in pieces of UTF-8 such as `L’amore` and `«Sì»`.
import { addEntries, appendWord, HEAD, reserve, type Entries, type Tally } from './tally.ts'

/** In groups. Tokens wait in a list of about this size, which fits the processor's cache. */
const WAITING = 4096

/** A piece's key is its bytes and at least one zero. The tokens' keys are those of `appendWord`. */
export function addTokens(tokens: Tally, { entries, end }: Entries): void {
  const bytes = new Uint8Array(entries.buffer)
  const found = { entries: new Int32Array(2 * WAITING), end: 1 }
  for (let entry = 1; entry < end; entry += HEAD + entries[entry]) {
    appendTokens(found, bytes, 4 * (entry + HEAD), entries[entry + 1])
    if (found.end < WAITING) continue
    addEntries(tokens, found)
    found.end = 1
  }
  addEntries(tokens, found)
}

function appendTokens(found: Entries, bytes: Uint8Array, from: number, count: number): void {
  const length = lowerPiece(bytes, from)
  if (length < 0) {
    const piece = new TextDecoder().decode(bytes.subarray(from, bytes.indexOf(0, from)))
    for (const [run] of piece.normalize().matchAll(/\p{L}+/gu)) appendWord(found, run.toLowerCase(), count)
    return
  }
  reserve(found, (HEAD + 1) * length)
  const { entries, end } = found
  for (let at = 0, entry = end; at < length; at++) {
    let groups = 0
    while (units[at] !== 0) {
      entries[entry + HEAD + groups++] = units[at] | (units[at + 1] << 16)
      at += units[at + 1] === 0 ? 1 : 2
    }
    if (groups === 0) continue
    entries[entry] = groups
    entries[entry + 1] = count
    found.end = entry += HEAD + groups
  }
}

const UNKNOWN = 0
const NO_LETTER = 1
/** Its composition or its lower case depends on its neighbours. */
const DEPENDS = 2

/** Each UTF-16 unit's lower case, or one of the above. Filled as characters are met. */
const lowerOf = new Uint16Array(0x10000)

function learn(code: number): number {
  const character = String.fromCharCode(code)
  const lower = character.toLowerCase()
  const depends = /[\p{M}\u1100-\u11ffΣ]/u.test(character) || character.normalize() !== character || lower.length > 1
  return (lowerOf[code] = depends ? DEPENDS : /\p{L}/u.test(character) ? lower.charCodeAt(0) : NO_LETTER)
}

const units = new Uint16Array(256)

/**
 * Leaves the piece at `from` in `units`, in lower case with 0 for what is no letter, and returns its length;
 * It is -1 for a piece that takes more than a table.
 */
function lowerPiece(bytes: Uint8Array, from: number): number {
  let length = 0
  for (let at = from; bytes[at] !== 0;) {
    let code = bytes[at++]
    if (code >= 0xf0 || length === units.length - 2) return -1
    if (code >= 0xe0) code = ((code & 0x0f) << 12) | ((bytes[at++] & 0x3f) << 6) | (bytes[at++] & 0x3f)
    else if (code >= 0x80) code = ((code & 0x1f) << 6) | (bytes[at++] & 0x3f)
    const lower = lowerOf[code] === UNKNOWN ? learn(code) : lowerOf[code]
    if (lower === DEPENDS) return -1
    units[length++] = lower === NO_LETTER ? 0 : lower
  }
  units[length] = 0
  return length
}
