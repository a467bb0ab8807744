// Finds the stanza of a whole poem: the printed one, or else the length at which rhymes and metres best repeat.
import type { Span } from '../../text/document.ts'
import type { VerseEnds } from '../rhyme/verse-ends.ts'
import { stanzasOf, type Poem } from './forms.ts'
import { isHendecasyllabic, printedStanzas, rhymedShare } from './measures.ts'
import { fitOf } from './scheme.ts'
import { stanzaPoem } from './stanza-forms.ts'
import { commonest, lengthOf, piedeOf, rhymesOf, stanzaOf } from './stanza.ts'

const LONGEST_STANZA = 30
const LONGEST_RIPRESA = 6
/** Only so many verses are searched. All are then held to the stanza that was found. */
const SEARCHED = 240

interface Layout {
  length: number
  /** Of the stanzas that have that length. */
  starts: number[]
  /** Of all parts. */
  stanzas: number[]
}

export function findStanzas(ends: VerseEnds, span: Span): Poem | null {
  const printed = printedLayout(ends, span)
  const best = isPlainlyBlank(ends, span) ? printed : bestLayout(ends, span, printed)
  if (best === null) return null
  const model = stanzaOf(ends, best.starts, best.length)
  // Where no breaks vouch for them, two stanzas may be chance, and so may more that keep their scheme ill.
  const isPrinted = best === printed || best.starts.every((start) => ends.breaks[start])
  const isFew = best.starts.length <= 3 && piedeOf(model) === 0
  if (model.kept < (isPrinted ? 0.5 : isFew ? 0.9 : 0.7)) return null
  if (!isPrinted && isFew && best.starts.length === 2 && best.stanzas.length > 2) return null
  return stanzaPoem(ends, span, best.stanzas, model)
}

/** Unrhymed verses of one metre have nothing that could repeat. */
function isPlainlyBlank(ends: VerseEnds, { start, end }: Span): boolean {
  const to = Math.min(end, start + SEARCHED)
  return to - start > 2 * LONGEST_STANZA && isHendecasyllabic(ends, start, to) && rhymedShare(ends, start, to, 7) < 0.3
}

function bestLayout(ends: VerseEnds, span: Span, printed: Layout | null): Layout | null {
  const gainOf = gainsIn(ends, span)
  const size = Math.min(SEARCHED, span.end - span.start)
  let [best, most] = [null as Layout | null, Math.max(2.5, size / 7)]
  for (let length = 2; length <= LONGEST_STANZA && 2 * length <= size; length++) {
    for (let head = 0; head <= LONGEST_RIPRESA && head < length && head + 2 * length <= size; head++) {
      const first = span.start + head
      const isRipresa = head > 0 && returnsToHead(ends, first, length) && !isKeptRhyme(ends, span, head, length)
      if (!isRipresa && !ends.breaks[first] && head > 0) continue
      const gain = gainOf(everyNth(first, span.start + size, length), length) + (isRipresa ? 2 : head > 0 ? -1.5 : 0)
      if (gain > most) [best, most] = [regular(span, head, length), gain]
    }
  }
  if (best !== null && isHalfStanza(ends, span, best)) best = regular(span, 0, 2 * best.length)
  if (printed === null) return best
  const searched = printed.starts.filter((start) => start + printed.length <= span.start + size)
  // The editor's stanzas stand, unless they are only the parts of a longer one.
  return best === null || gainOf(searched, printed.length) >= 0.55 * most ? printed : best
}

/** The stanzas end on the rhyme before the first, and do not share all their rhymes, which any start would fit. */
function returnsToHead(ends: VerseEnds, first: number, length: number): boolean {
  const second = first + length
  const returnsTo = (verse: number): boolean =>
    ends.weight(verse, second - 1) > 0.5 && ends.weight(verse, second + length - 1) > 0.5
  const isUnissonans = ends.chimes(first, second) && ends.chimes(first + 1, second + 1)
  return length > 3 && returnsTo(first - 1) && !isUnissonans
}

/** A canzone may keep a rhyme from stanza to stanza. Cut after it, the stanzas open on it too, and leave verses over. */
function isKeptRhyme(ends: VerseEnds, { start, end }: Span, head: number, length: number): boolean {
  const first = start + head
  const isEarly = (place: number): boolean =>
    ends.weight(first - 1, first + place) > 0.5 && ends.weight(first - 1, first + length + place) > 0.5
  return ![0, head].includes((end - first) % length) && ends.count(0, (length - 1) >> 1, isEarly) > 0
}

/** With no break to part them, two schemes in turn are one stanza. So are two piedi and two volte that look the same. */
function isHalfStanza(ends: VerseEnds, { start, end }: Span, { length, starts }: Layout): boolean {
  const size = end - start
  if (length < 4 || length > 8 || size % (2 * length) !== 0 || size < 4 * length) return false
  if (starts[0] !== start || ends.nextBreak(start) < start + 2 * length) return false
  const [odd, even] = [0, 1].map((half) =>
    stanzaOf(
      ends,
      everyNth(start, end, 2 * length).map((at) => at + half * length),
      length,
    ),
  )
  const [first, second] = [rhymesOf(odd).join(), rhymesOf(even).join()]
  if (first === second) return first === '0,1,2,0,1,2' || first === '0,1,0,1,0,1'
  return size >= 8 * length && Math.min(odd.kept, even.kept) > 0.85 && fitOf(ends, start, even.groups) < 0.8
}

function everyNth(from: number, to: number, length: number): number[] {
  const starts: number[] = []
  for (let start = from; start + length <= to; start += length) starts.push(start)
  return starts
}

function regular({ start, end }: Span, head: number, length: number): Layout {
  const starts = everyNth(start + head, end, length)
  const tail = starts[starts.length - 1] + length
  return { length, starts, stanzas: [...(head > 0 ? [start] : []), ...starts, ...(tail < end ? [tail] : [])] }
}

/** Most verses must stand in blocks of one length. A refrain does not count, and a lost break is put back. */
function printedLayout(ends: VerseEnds, { start, end }: Span): Layout | null {
  const blocks = stanzasOf({ stanzas: printedStanzas(ends, start, end), end })
  const seen = new Set<string>()
  const own = blocks.filter((block) => {
    const words = `${ends.lastWords[block.start]} ${ends.lastWords[block.end - 1]} ${block.end - block.start}`
    return !seen.has(words) && seen.add(words)
  })
  const sizes = own.map((block) => block.end - block.start)
  const repeated = sizes.filter(
    (size, at) =>
      size > 1 &&
      (sizes.indexOf(size) < at ||
        sizes.includes(size, at + 1) ||
        (size > 3 && sizes.length === 2 && sizes.includes(2 * size))),
  )
  const length = commonest(repeated.slice(0, SEARCHED).flatMap((size) => Array<number>(Math.min(size, 99)).fill(size)))
  if (length === undefined || length > LONGEST_STANZA) return null
  const isSplit = (block: Span): boolean =>
    (block.end - block.start) % length === 0 && block.end - block.start <= 3 * length
  const partsOf = (block: Span): number[] => everyNth(block.start, block.end, length)
  const starts = own.filter(isSplit).flatMap(partsOf)
  if (starts.length * length < 0.62 * sizes.reduce((sum, size) => sum + size)) return null
  return { length, starts, stanzas: blocks.flatMap((block) => (isSplit(block) ? partsOf(block) : [block.start])) }
}

/** What a rhyme with an earlier stanza says for a length, beside one within the stanza or a link in a chain. */
const AT_THE_SAME_PLACE = 0.9
const ACROSS = 0.5
/** What a verse of another length, or with another ending, says when it keeps its place. */
const BY_SHAPE = 0.6
const BREAK_MISSING = 1.5
const BREAK_INSIDE = 0.5

/**
 * Gives how much of the poem a row of stanzas explains, in rhymes. A trait counts from the second stanza that has it,
 * so that two stanzas taken as one gain less than they do apart, and it counts against those that lack it.
 */
function gainsIn(ends: VerseEnds, { start, end }: Span): (starts: readonly number[], length: number) => number {
  const size = Math.min(SEARCHED, end - start)
  // Bit d says that the verse rhymes with the one d verses before it.
  const partners = new Int32Array(size)
  const shapes: number[] = []
  for (let at = 0; at < size; at++) {
    for (let back = 1; back <= Math.min(at, LONGEST_STANZA); back++) {
      if (ends.chimes(start + at, start + at - back)) partners[at] |= 1 << back
    }
    const { ending } = ends.verses[start + at]
    shapes.push(3 * Math.min(20, lengthOf(ends, start + at)) + (ending === 'piano' ? 0 : ending === 'tronco' ? 1 : 2))
  }
  const usual = commonest(shapes)
  const hasBreaks = ends.count(start + 1, start + size, (verse) => ends.breaks[verse]) >= size / LONGEST_STANZA
  const votes = new Int32Array(64)

  return (starts, length) => {
    const count = starts.length
    let gain = 0
    for (let place = 0; place < length; place++) {
      let best = 0
      votes.fill(0, 0, length + 1)
      for (const first of starts) {
        for (let bits = partners[first - start + place] & ((2 << length) - 1); bits !== 0; bits &= bits - 1) {
          const back = 31 - Math.clz32(bits & -bits)
          const worth = back <= place || back === 1 ? 1 : back === length ? AT_THE_SAME_PLACE : ACROSS
          const kept = ++votes[back]
          best = Math.max(best, worth * (kept - 1 - (count - kept) / 2))
        }
      }
      for (const first of starts) votes[shapes[first - start + place]] = 0
      votes[usual] = 0
      let [most, inside] = [0, 0]
      for (const first of starts) {
        const shape = shapes[first - start + place]
        if (++votes[shape] > most && shape !== usual) most = votes[shape]
        if (ends.breaks[first + place]) inside++
      }
      gain += best + BY_SHAPE * Math.max(0, most - 1 - (count - most) / 2 - votes[usual] / 2)
      if (hasBreaks) gain -= place === 0 ? BREAK_MISSING * (count - inside) : BREAK_INSIDE * inside
    }
    return gain
  }
}
