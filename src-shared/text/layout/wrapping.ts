import { evenness } from './likeness.ts'
import { endsSentence, lastSign, LONGEST_VERSE, median, shareOf, startsInLowerCase, type Row } from './rows.ts'

/** Words that lean on the next one. A verse hardly ever ends in one; a wrapped line of prose often does. */
const LEANS_ON =
  /(?:^|\s)(?:il|lo|la|i|gli|le|un|una|di|a|ad|da|in|con|per|e|ed|o|che|non|si|ma|(?:de|a|da|ne|su)(?:l|lla|lle|llo|gli)|de|het|een|van|en|the|of|and|to)$|\p{L}[-¬\u00ad]$/iu

/** In rows: the longest argument that is sought where no blank line ends it. */
export const LONGEST_ARGUMENT = 12

interface Wrapping {
  width: number
  /** The rows that stop in mid-sentence. */
  open: Row[]
  /** For each, the width it would have with the next row's first word. */
  reaches: number[]
  /** How many of them are followed by a small letter. */
  inLowerCase: number
}

function wrappingOf(text: string, block: readonly Row[]): Wrapping {
  const wrapping: Wrapping = { width: 0, open: [], reaches: [], inLowerCase: 0 }
  block.forEach((row, index) => {
    wrapping.width = Math.max(wrapping.width, row.end - row.start)
    const next = block[index + 1]
    if (!next || '.!?…:'.includes(lastSign(text, row))) return
    let wordEnd = next.start
    while (wordEnd < next.end && text.charCodeAt(wordEnd) > 0x20) wordEnd++
    wrapping.open.push(row)
    wrapping.inLowerCase += Number(next.capitals || startsInLowerCase(text, next))
    wrapping.reaches.push(row.end - row.start + 1 + wordEnd - next.start)
  })
  return wrapping
}

const shareOver = (reaches: readonly number[], width: number): number =>
  reaches.filter((reach) => reach > width).length / reaches.length

/** A wrapped row ends where the next word would not fit, whatever the sense. */
function isWrapped(text: string, { width, open, reaches, inLowerCase }: Wrapping): boolean {
  if (open.length === 0 || width < 20 || width > 200 || shareOver(reaches, 0.85 * width) < 0.8) return false
  const syllables = median(open.map((row) => row.syllables))
  if (syllables > LONGEST_VERSE) return true
  // Prose goes on in lower case, while many editions begin each verse with a capital.
  if (open.length >= 3 && inLowerCase <= open.length / 8) return false
  if (open.length >= 12 && shareOver(reaches, width) >= 0.95 && syllables > 12) return true
  const leaning = open.filter((row) => LEANS_ON.test(text.slice(Math.max(row.start, row.end - 8), row.end))).length
  // Latin verses are long and even, but often stop well short of the widest.
  if (open.length >= 8 && shareOver(reaches, 0.93 * width) < 0.75) return false
  return leaning >= Math.max(syllables > 12 ? 1 : 3, open.length / 8)
}

/** Prose may be wrapped as narrow as hendecasyllables, but it does not keep their measure and rhyme too. */
function scans(text: string, block: readonly Row[], isMeasureEnough = false): boolean {
  if (block.length < 2 || block[block.length - 1].syllables < 5 || evenness(block) < 0.75) return false
  const leans = (row: Row): boolean => LEANS_ON.test(text.slice(Math.max(row.start, row.end - 8), row.end))
  const isStrict = block.length >= 3 && evenness(block) >= 0.9 && !block.some(leans)
  return shareOf(block, (row) => row.rhymes) > 0.6 || (isMeasureEnough && isStrict)
}

/** Verses may follow a paragraph with no blank line between. They begin after a sentence, and keep their measure. */
function withoutVerses(text: string, block: readonly Row[]): readonly Row[] {
  const opensVerses = (row: Row, index: number): boolean => {
    if (index < 2 || index > LONGEST_ARGUMENT || block.length - index < 3) return false
    if (!endsSentence(text, block[index - 1]) || startsInLowerCase(text, row)) return false
    const rest = block.slice(index)
    return rest.every(({ syllables }) => syllables <= 12) && scans(text, rest, true)
  }
  const end = block.findIndex(opensVerses)
  return end < 0 ? block : block.slice(0, end)
}

/** Marks the blocks that are hard-wrapped prose, and joins their rows into paragraphs. The text has `otherRows` more. */
export function markWrapped(text: string, blocks: readonly Row[][], otherRows: number): void {
  const wrappings = blocks.map((block) => wrappingOf(text, block))
  const hasShapeOf = (index: number, step: number): boolean => blocks[index + step]?.length === blocks[index].length
  const isAmongStanzas = (index: number): boolean =>
    [-2, -1, 1, 2].filter((step) => hasShapeOf(index, step)).length >= 2 + Number(blocks[index].length > 2) &&
    blocks[index].every((row) => row.syllables <= LONGEST_VERSE)
  const sure = wrappings.map(
    (wrapping, index) => isWrapped(text, wrapping) && !isAmongStanzas(index) && !scans(text, blocks[index]),
  )
  const rowsIn = (some: readonly Row[][]): number => some.reduce((sum, block) => sum + block.length, 0)
  // Where much of the text is wrapped, its width gives away the paragraphs too short to show it by themselves.
  const isHabit = rowsIn(blocks.filter((_, index) => sure[index])) > (rowsIn(blocks) + otherRows) / 4
  const usual = isHabit ? median(wrappings.filter((_, index) => sure[index]).map(({ width }) => width)) : Infinity
  blocks.forEach((block, index) => {
    const { width, open, reaches } = wrappings[index]
    if (!sure[index] && !isHabit) return
    // In a proportional type the count of characters varies, which is allowed for in rows too long for hendecasyllables.
    const slack = median(open.map((row) => row.syllables)) > 12 ? 0.2 * usual : 3
    const fitsHabit = open.length > 0 && width <= usual + slack && shareOver(reaches, usual - slack) >= 0.8
    if (!sure[index] && (!fitsHabit || scans(text, block, true))) return
    withoutVerses(text, block).forEach((row, n) => {
      row.kind = 'prose'
      const before = block[n - 1]
      if (!before) return
      const isFull = before.end - before.start > 0.8 * width && row.indent <= before.indent
      row.continues = isFull || runsOn(text, before, row)
    })
  })
}

/** The sentence goes on from one row to the next. */
export function runsOn(text: string, before: Row, row: Row): boolean {
  const sign = lastSign(text, before)
  return '-¬\u00ad'.includes(sign) || (!'.!?…:'.includes(sign) && (row.gap === 0 || startsInLowerCase(text, row)))
}
