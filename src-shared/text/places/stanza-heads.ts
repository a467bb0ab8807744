import { typeNamed } from './division-types.ts'
import { readHead, type Head, type Numeral } from './heads.ts'
import { mostly, OCTAVE, opensSonnet, usual } from './shapes.ts'
import type { Range, Sheet } from './sheet.ts'

/** Longer stanzas are a canzone's, and it takes several alike to tell them from poems. */
export const LONGEST_STANZA = 10

interface Candidate extends Range {
  head: Head
  number: Numeral
  size: number
}

const isBare = ({ number, word, title }: Head): boolean =>
  number !== null && title === null && (word === '' || typeNamed(word) === 'stanza')

/**
 * The lines that number a stanza and not a poem: they come in a rising series, over single blocks of one size.
 * `inStanzas` says that the part before ended among numbered stanzas.
 */
export function findStanzaHeads(sheet: Sheet, inStanzas: boolean): Map<number, Numeral> {
  const runs = runsOf(candidatesOf(sheet))
  const sure = new Set(runs.filter((run) => isOfStanzas(sheet, run)))
  const sizes = new Set([...sure].map((run) => usual(run.map(({ size }) => size)).value))
  if (inStanzas) sizes.add(OCTAVE)
  const found = new Map<number, Numeral>()
  for (const run of runs) {
    // A misprint cuts a series short, and an excerpt may have a single stanza.
    const isLikeOthers = run.every(({ size }) => size <= LONGEST_STANZA && sizes.has(size))
    const isUnderCanto = run[0].size === OCTAVE && run.length === 1 && !!sheet.heads.get(run[0].from - 1)?.word
    if (sure.has(run) || isLikeOthers || isUnderCanto) for (const { from, number } of run) found.set(from, number)
  }
  return found
}

/** The number of the stanza that a verse opens. A speaker or a note may stand between the two. */
export function stanzaNumberAt(
  { lines }: Sheet,
  stanzaHeads: ReadonlyMap<number, Numeral>,
  verse: number,
): Numeral | undefined {
  let number = stanzaHeads.get(verse)
  for (let at = verse - 1; !number && at >= 0 && lines[at].kind !== 'verse'; at--) number = stanzaHeads.get(at)
  return number
}

function candidatesOf(sheet: Sheet): (Candidate | null)[] {
  const { lines } = sheet
  const divisions = new Set(sheet.marks.flatMap(({ element, from }) => (element === 'division' ? from : [])))
  const candidates: (Candidate | null)[] = []
  let open: Candidate | null = null
  const close = (to: number): void => {
    if (open) Object.assign(open, { to, size: sheet.verseCount({ from: open.from, to }) })
    open = null
  }
  for (let at = 0; at < lines.length; at++) {
    const n = sheet.groups.get(at)?.n
    const printed = sheet.heads.get(at) ?? (isStrayNumber(sheet, at) ? readHead(sheet.textOf(at)) : undefined)
    const head = n !== undefined && !printed?.number ? readHead(n) : printed
    if (divisions.has(at)) candidates.push(null)
    if (head || divisions.has(at)) close(at)
    if (!head || (divisions.has(at) && !sheet.groups.has(at))) continue
    if (head.number && isBare(head)) open = { from: at, to: at, head, number: head.number, size: 0 }
    candidates.push(open)
  }
  close(lines.length)
  return candidates
}

/** The layout takes a number for a page's where the series is broken, as it is in a choice of stanzas. */
function isStrayNumber(sheet: Sheet, at: number): boolean {
  const { lines } = sheet
  if (lines[at].kind !== 'furniture' || !lines[at].opensBlock || sheet.groups.size > 0) return false
  const size = sheet.verseCount({ from: at, to: Math.min(lines.length, at + OCTAVE + 1) })
  const after = lines.at(at + OCTAVE + 1)
  return size === OCTAVE && (after?.kind ?? 'furniture') !== 'verse' && /^\d{1,4}\.?$/.test(sheet.textOf(at))
}

function runsOf(candidates: readonly (Candidate | null)[]): Candidate[][] {
  const runs: Candidate[][] = []
  let before: Candidate | null = null
  for (const candidate of candidates) {
    const goesOn = candidate && before?.head.isRoman === candidate.head.isRoman && candidate.number.value > 1
    if (candidate && candidate.size > 0) {
      if (goesOn) runs[runs.length - 1].push(candidate)
      else runs.push([candidate])
    }
    before = candidate?.size ? candidate : null
  }
  return runs
}

function isOfStanzas(sheet: Sheet, run: readonly Candidate[]): boolean {
  if (run.every(({ head }) => head.word !== '')) return true
  const { value: size, share } = usual(run.map(({ size }) => size))
  if (run.length < (size > LONGEST_STANZA ? 3 : 2) || share < 0.66) return false
  const isStanza = (range: Range): boolean => {
    const blocks = sheet.blocks(range)
    return blocks.length === 1 && !opensSonnet(sheet, blocks[0]) && sheet.groups.get(range.from)?.type !== 'sonetto'
  }
  return (size <= LONGEST_STANZA || (run.length <= 20 && run[0].number.value === 1)) && mostly(run, isStanza)
}
