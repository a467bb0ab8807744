// The tokens of `ttr`, runs of Unicode letters in NFC and lower case, in pieces of UTF-8 such as `L’amore` and `«Sì»`.
import { KEY_BYTES } from '../../text/pieces/piece-table.ts'
import { appendWord, HEAD, reserve, type Entries } from './tally.ts'

/** The tokens' keys are those of `appendWord`. */
export function appendTokensOfText(found: Entries, text: string, count: number): void {
  for (const [run] of text.normalize().matchAll(/\p{L}+/gu)) appendWord(found, run.toLowerCase(), count)
}

/** The same for a key of a `PieceTable`, mostly without making a string. */
export function appendTokens(found: Entries, bytes: Uint8Array, from: number, count: number): void {
  const length = lowerPiece(bytes, from)
  if (length < 0) {
    return appendTokensOfText(found, new TextDecoder().decode(bytes.subarray(from, bytes.indexOf(0, from))), count)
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

const units = new Uint16Array(KEY_BYTES + 1)

/**
 * Leaves the piece at `from` in `units`, in lower case with 0 for what is no letter, and returns its length.
 * It is -1 for a piece that takes more than a table.
 */
function lowerPiece(bytes: Uint8Array, from: number): number {
  let length = 0
  for (let at = from; bytes[at] !== 0;) {
    let code = bytes[at++]
    if (code >= 0xf0) return -1
    if (code >= 0xe0) code = ((code & 0x0f) << 12) | ((bytes[at++] & 0x3f) << 6) | (bytes[at++] & 0x3f)
    else if (code >= 0x80) code = ((code & 0x1f) << 6) | (bytes[at++] & 0x3f)
    const lower = lowerOf[code] === UNKNOWN ? learn(code) : lowerOf[code]
    if (lower === DEPENDS) return -1
    units[length++] = lower === NO_LETTER ? 0 : lower
  }
  units[length] = 0
  return length
}
