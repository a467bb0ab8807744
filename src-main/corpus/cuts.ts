import { type Encoding } from '../../src-shared/text/encodings.ts'
import { numeralOf, opensDivision } from '../../src-shared/text/layout/headings.ts'
import { asBuffer } from './encoding.ts'

const LINE_END = /(?:\r\n|\r|\n)(?:[ \t]*(?:\r\n|\r|\n)){0,8}/g

/**
 * Where to cut a text, as an offset into `window`, a stretch of it that starts on a code unit. The best place is before
 * a heading, then after a blank line, a line end, a sentence or a space. It is never inside a character or a CRLF.
 */
export function findCut(window: Uint8Array, encoding: Encoding | null): number {
  const wide = encoding === 'utf-16le' || encoding === 'utf-16be'
  const bytes = asBuffer(wide ? window.subarray(0, window.length & ~1) : window)
  const units = (encoding === 'utf-16be' ? Buffer.from(bytes).swap16() : bytes).toString(wide ? 'utf16le' : 'latin1')
  return (afterLine(units) || afterWord(units) || afterCharacter(units, wide)) * (wide ? 2 : 1)
}

function afterLine(units: string): number {
  let [best, bestRank] = [0, 0]
  for (const { 0: gap, index } of units.matchAll(LINE_END)) {
    const next = index + gap.length
    if (next === units.length) break
    const blankLines = gap.replaceAll('\r\n', '\n').replace(/[ \t]/g, '').length - 1
    const breaksWord = units[index - 1] === '-' || units[index - 1] === '\xac'
    const heading = blankLines > 0 ? headingRank(units.slice(next, next + 80)) : 0
    const rank = heading || (breaksWord ? 1 : 2 + Math.min(blankLines, 2))
    if (rank >= bestRank) [best, bestRank] = [next, rank]
  }
  return best
}

/** Above any other place if the text begins with a heading, else 0. A numeral may only number a stanza. */
function headingRank(units: string): number {
  // The bytes are not decoded, so whatever stands between two spaces and is not ASCII is taken for a bullet.
  const line = units
    .split(/[\r\n]/, 1)[0]
    .replace(/ [\x80-\xff]+ /g, ' • ')
    .trim()
  return opensDivision(line) ? 6 : numeralOf(line)?.roman ? 5 : 0
}

function afterWord(units: string): number {
  const sentence = units.lastIndexOf('. ')
  return sentence >= 0 ? sentence + 2 : units.lastIndexOf(' ') + 1
}

function afterCharacter(units: string, wide: boolean): number {
  const continues = wide ? /[\udc00-\udfff\n]/ : /[\x80-\xbf\n]/
  for (let at = units.length - 1; at > 0 && at >= units.length - 4; at--) if (!continues.test(units[at])) return at
  return units.length - 1
}
