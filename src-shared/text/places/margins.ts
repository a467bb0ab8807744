import type { Numeral } from './heads.ts'
import type { Sheet } from './sheet.ts'

/** A number that the edition prints beside one of a run of verses. */
export interface Anchor extends Numeral {
  /** Among those verses. */
  index: number
  /** In `129.3`, the number before the verse's. */
  stanza?: number
  /** Markup gives it, so it is no call to a note. */
  isSure?: boolean
}

/** In characters: the widest margin that is searched. */
const MARGIN = 80
const LEFT = /(?:^|[\n\r\f])[^\S\n\r]*[[(]?(?:\d+[.,:])??(?:(\d+)[.,:])?(\d{1,5})[\]).:]?[^\S\n\r]*$/
const RIGHT = /^[^\S\n\r]*[[(]?()(\d{1,5})[\])]?[^\S\n\r]*(?:[\n\r\f]|$)/
const DECLARED = /(?:(\d+)[.,:_-])?(\d{1,6}) ?([a-z]*)$/

const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39

function hasDigit(text: string, from: number, to: number): boolean {
  for (let at = from; at < to; at++) if (isDigit(text.charCodeAt(at))) return true
  return false
}

/** The numbers that markup gives, and else those of each margin: a list for each source that has any. */
export function marginsOf(sheet: Sheet, verses: readonly number[]): Anchor[][] {
  const { text, lines } = sheet
  const sources: Anchor[][] = [[], [], []]
  const add = (source: number, index: number, found: RegExpExecArray | null): void => {
    if (found === null || sources[source].at(-1)?.index === index) return
    const stanza = found[1] ? Number(found[1]) : undefined
    sources[source].push({ index, value: Number(found[2]), suffix: found[3] ?? '', stanza, isSure: source === 0 })
  }
  verses.forEach((first, index) => {
    // A shared verse may have its number beside any of its parts.
    for (let at = first; at < (verses[index + 1] ?? first + 1); at++) {
      const { kind, start, end, continuesVerse } = lines[at]
      if (at > first && !(kind === 'verse' && continuesVerse)) continue
      const n = sheet.verseNumbers.get(at)
      if (n !== undefined) add(0, index, DECLARED.exec(n))
      const from = Math.max(at > 0 ? lines[at - 1].end : 0, start - MARGIN)
      const to = Math.min(at + 1 < lines.length ? lines[at + 1].start : text.length, end + MARGIN)
      if (hasDigit(text, from, start)) add(1, index, LEFT.exec((from > 0 ? '|' : '') + text.slice(from, start)))
      if (hasDigit(text, end, to)) add(2, index, RIGHT.exec(text.slice(end, to) + (to < text.length ? '|' : '')))
    }
  })
  return sources.filter((anchors) => anchors.length > 0)
}

const offsetOf = ({ value, index }: Anchor): number => value - index

/** The numbers that count verses, without calls to notes, stanza numbers and misprints. */
export function verseAnchors(sources: readonly Anchor[][], verses: number): Anchor[] {
  const anchors = sources.find((source) => countsVerses(source, verses)) ?? []
  return anchors.filter((anchor, at) => {
    const [before, after] = [anchors[at - 1], anchors[at + 1]]
    const agrees = (other?: Anchor): boolean => other !== undefined && Math.abs(offsetOf(other) - offsetOf(anchor)) <= 2
    if (before && after && offsetOf(before) === offsetOf(after)) return offsetOf(anchor) === offsetOf(before)
    const isInOrder = anchor.value > (before?.value ?? anchor.index) && anchor.value < (after?.value ?? Infinity)
    return anchor.isSure || agrees(before) || agrees(after) || isInOrder
  })
}

function countsVerses(anchors: readonly Anchor[], verses: number): boolean {
  const [first] = anchors
  if (first.isSure && anchors.length === 1) return true
  // Alone, it is the number of an excerpt's first verse, or the only fifth or third verse of a short one.
  if (anchors.length === 1) {
    return offsetOf(first) >= 1 && first.value < 1200 && (first.index === 0 || (first.value % 5 === 0 && verses < 20))
  }
  const steps = anchors.slice(1).filter((anchor, at) => offsetOf(anchor) === offsetOf(anchors[at])).length
  const isCounting = anchors.filter((anchor) => offsetOf(anchor) >= 1).length
  if (first.isSure) return steps >= (anchors.length - 1) / 4 || anchors.length === verses
  return steps >= (anchors.length - 1) / 2 && (isCounting > 0 || anchors.length > verses / 6)
}

/**
 * A number for each verse: the edition's where it gives one, counted from the nearest elsewhere. Where the numbers
 * leap or start again, they do so at the last break before the number that shows it.
 */
export function numberVerses(
  sheet: Sheet,
  verses: readonly number[],
  anchors: readonly Anchor[],
  last: number,
): Numeral[] {
  const numbers = verses.map((_, index) => ({ value: last + index + 1, suffix: '' }))
  let done = 0
  anchors.forEach((anchor, at) => {
    const counted = done === 0 ? last + anchor.index + 1 : numbers[done - 1].value + anchor.index - done + 1
    let from = done
    if (at > 0 || offsetOf(anchor) < 1) {
      const earliest = Math.max(done, 1 - offsetOf(anchor))
      from = anchor.index
      if (Math.abs(anchor.value - counted) > 2) while (from > earliest && !sheet.lines[verses[from]].opensBlock) from--
      if (anchor.value < counted - 2 && sheet.lines[verses[earliest]]?.opensBlock) from = earliest
    }
    for (let index = done; index <= anchor.index; index++) {
      numbers[index].value = index < from ? counted - anchor.index + index : offsetOf(anchor) + index
    }
    numbers[anchor.index].suffix = anchor.suffix
    done = anchor.index + 1
  })
  for (let index = done; done > 0 && index < verses.length; index++) numbers[index].value = numbers[index - 1].value + 1
  return numbers
}

/** The indexes at which the numbers start again from 1. */
export function restartsOf(numbers: readonly Numeral[]): number[] {
  const restarts: number[] = []
  numbers.forEach(({ value, suffix }, index) => index > 1 && value === 1 && suffix === '' && restarts.push(index))
  return restarts
}
