import { isArgumentHead, LONGEST_ARGUMENT } from './head-outline.ts'
import type { Numeral } from './heads.ts'
import { isOctave, mostly, OCTAVE, opensSonnet, opensTerzaRima, SONNET } from './shapes.ts'
import type { Range, Sheet } from './sheet.ts'
import { stanzaNumberAt } from './stanza-heads.ts'

/** How many of a canto's opening blocks are its argument in verse. */
export function argumentBlocks(
  sheet: Sheet,
  stanzaHeads: ReadonlyMap<number, Numeral>,
  { from }: Range,
  blocks: readonly number[][],
): number {
  if (blocks.length < 2) return 0
  const [first] = blocks[0]
  const marked = sheet.arguments.get(first)
  if (marked)
    return Math.max(
      0,
      blocks.findIndex(([at]) => at >= marked.to),
    )

  if (isRubric(sheet, blocks)) return 1

  let verses = 0
  const opening = blocks.filter((block) => (verses += block.length) - block.length <= LONGEST_ARGUMENT)
  const stanzaNumber = ([at]: readonly number[]): number | undefined => stanzaNumberAt(sheet, stanzaHeads, at)?.value
  const firstStanza = opening.findIndex((block) => stanzaNumber(block) !== undefined)
  const isHeaded = first > from && isArgumentHead(sheet.heads.get(first - 1))
  if (firstStanza === 0) return 0
  if (isHeaded && firstStanza > 0) return firstStanza

  const rest = blocks.slice(opening.length > 4 ? 4 : 1)
  const inOctaves = mostly(rest, (block) => block.length === OCTAVE && isOctave(sheet, block))
  // Other heads, such as a cancelled stanza's, may stand over what precedes the first.
  const isOtherwiseHeaded = opening.slice(1, firstStanza).some(([at]) => sheet.heads.has(at - 1))
  if (inOctaves && firstStanza > 0 && stanzaNumber(opening[firstStanza]) === 1 && !isOtherwiseHeaded) return firstStanza
  const firstOctave = inOctaves ? opening.findIndex((block) => block.length === OCTAVE) : -1
  const before = opening.slice(0, Math.max(0, firstOctave)).flat().length
  // Two halves of an octave are no argument.
  if (firstStanza < 0 && (before === 4 || before === SONNET) && blocks.length > firstOctave + 2) return firstOctave
  return Number(isHeaded && blocks[0].length <= LONGEST_ARGUMENT)
}

/** A line or two between a heading and a poem in a fixed form, which the layout of a plain text took for verse. */
function isRubric(sheet: Sheet, [rubric, ...blocks]: readonly number[][]): boolean {
  if (rubric.length > 2 || blocks[0].length < 3 || sheet.groups.size > 0 || !sheet.heads.has(rubric[0] - 1))
    return false
  const verses = blocks.slice(0, 6).flat()
  if (!/^\P{L}*\p{Lu}/u.test(sheet.textOf(verses[0]))) return false
  return blocks[0].length === 3
    ? opensTerzaRima(sheet, verses)
    : opensSonnet(sheet, verses) || isOctave(sheet, blocks[0])
}
