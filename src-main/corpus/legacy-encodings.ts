import { isUtf8 } from 'node:buffer'
import iconv from 'iconv-lite'
import { message } from '../../src-shared/language/message.ts'
import type { DecodedText, Encoding } from '../../src-shared/text/encodings.ts'

const CANDIDATES = ['windows-1252', 'latin-9', 'mac-roman', 'windows-1251'] as const

export function decodeLegacy(bytes: Buffer, encoding: Encoding): string {
  return iconv.decode(bytes, encoding)
}

/** How much each character beyond ASCII speaks for the encoding that yields it. Any other speaks against. */
const WEIGHTS: readonly (readonly [characters: RegExp, weight: number])[] = [
  [/[àèéìòù’]/, 3],
  [/[«»“”‘—–…\u00a0ïëüÈ]|[а-яіїєґ]/, 2],
  [/[ÀÉÌÒÙáíóúäöâêîôûçñßÏËÜ•°§€´¬\u00ad\ufb01\ufb02]|[А-ЯІЇЄҐё]/, 1],
  [/[ÁÍÓÚÄÖÂÊÎÔÛÇÑæœŒšŠžŽãõåø·©†„№¼½¾]/, 0],
]

const SAMPLED_CHARACTERS = 4000
/** A lead smaller than this, in the units of WEIGHTS, leaves the encoding in doubt. */
const CLEAR_LEAD = 3

function plausibility(bytes: Buffer, encoding: Encoding): number {
  const table = decodeLegacy(Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)), encoding)
  let score = 0
  for (let at = 0, seen = 0; at < bytes.length && seen < SAMPLED_CHARACTERS; at++) {
    if (bytes[at] < 0x80) continue
    seen++
    const [before, character, after] = [table[bytes[at - 1] ?? 32], table[bytes[at]], table[bytes[at + 1] ?? 32]]
    score += WEIGHTS.find(([characters]) => characters.test(character))?.[1] ?? -2
    if (/\p{Script=Cyrillic}/u.test(character)) {
      // Ukrainian typists often use the Latin i for their own.
      if (/[a-hj-z]/i.test(before + after)) score -= 4
    } else if (/\p{L}/u.test(character)) {
      // Latin-9 has these where Latin-1 has fractions and loose accents, which stand outside words.
      if (/[œŒšŠžŽ]/.test(character)) score += /[a-z]/i.test(after) || /[a-z]/.test(before) ? 0 : -3
      if (/[À-ÿ]/.test(before)) score -= 4
      if (/\p{Ll}/u.test(before) && /\p{Lu}/u.test(character)) score -= 4
      if (/\p{Ll}/u.test(character) && !/[\p{L}’]/u.test(before) && /\p{Lu}/u.test(after)) score -= 4
    } else if (/[¼½¾]/.test(character)) {
      if (/\p{L}/u.test(before + after)) score -= 3
    } else if (character === '’') {
      if (!/\p{L}/u.test(before + after)) score -= 3
    } else if (/\p{L}/u.test(before) && /\p{L}/u.test(after) && !/[\u00a0\u00ad´—–]/.test(character)) {
      score -= 3
    }
  }
  return score
}

/** For bytes that are not valid UTF-8. */
export function guessLegacy(bytes: Buffer, declared?: Encoding): DecodedText {
  const mended = mendUtf8(bytes)
  if (mended) return mended
  const [best, ...others] = CANDIDATES.map((encoding) => ({
    encoding,
    score: plausibility(bytes, encoding) + (encoding === declared?.replace('latin-1', 'windows-1252') ? CLEAR_LEAD : 0),
  })).sort((a, b) => b.score - a.score)
  const text = decodeLegacy(bytes, best.encoding)
  // The two differ only in the range where Latin-1 has control codes.
  const isLatin1 = best.encoding === 'windows-1252' && !bytes.some((byte) => byte >= 0x80 && byte < 0xa0)
  const encoding = isLatin1 ? 'latin-1' : best.encoding
  const rival = others.find(
    (other) =>
      (best.score <= 0 || best.score - other.score < CLEAR_LEAD) && decodeLegacy(bytes, other.encoding) !== text,
  )
  return { text, encoding, warning: rival ? message('uncertainEncoding', { encoding, other: rival.encoding }) : null }
}

/** UTF-8 with stray bytes, as when files in two encodings were joined. Null if it is not that. */
function mendUtf8(bytes: Buffer): DecodedText | null {
  const strays: number[] = []
  let evidence = 0
  for (let at = 0; at < bytes.length; at++) {
    const lead = bytes[at]
    if (lead < 0x80) continue
    const length = lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2
    if ((bytes[at + 1] & 0xc0) !== 0x80 || !isUtf8(bytes.subarray(at, at + length))) {
      strays.push(at)
      continue
    }
    // Other lead bytes make valid sequences by chance: Mac Roman's "’è" does.
    if (lead === 0xc2 || lead === 0xc3 || lead === 0xcc || (lead === 0xe2 && bytes[at + 1] === 0x80)) evidence += 8
    else if (lead === 0xd0 || lead === 0xd1) evidence += 1
    at += length - 1
  }
  if (evidence < strays.length) return null
  const western = decodeLegacy(Buffer.from(strays.map((at) => bytes[at])), 'windows-1252')
  const pieces = strays.map((at, n) => bytes.toString('utf8', n === 0 ? 0 : strays[n - 1] + 1, at) + western[n])
  return {
    text: pieces.join('') + bytes.toString('utf8', strays[strays.length - 1] + 1),
    encoding: 'utf-8',
    warning: message('mixedEncodings', { count: strays.length }),
  }
}
