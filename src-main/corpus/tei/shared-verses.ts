import { roughSyllables } from '../../../src-shared/text/layout/rough-syllables.ts'
import { LIMITS } from '../limits.ts'
import { depthChange, send, sendAll, takingEvents, type MarkupEvent, type Tag } from '../markup/events.ts'
import type { Visitor } from '../markup/walk.ts'
import { isApart, isDivision, wordsIn } from './elements.ts'

interface SpokenLine {
  tag: Tag
  text: string
  /** It is the first of its speech. */
  takesTurn: boolean
}

/** The metres that a scene may be in, the likeliest first: hendecasyllables, recitative, and shorter verses. */
const MEASURES: readonly (readonly number[])[] = [[11], [7, 11], [8], [7]]
const MOST_PARTS = 6
/** The share of a scene's lines that must be in its metre, for its short lines to be taken as parts. */
const REGULAR = 0.8
/** In verses, on each side. */
const NEAR = 5

/** Marks with `part` the verses that speakers share, in a file whose editor did not. It holds a scene at a time. */
export function withSharedVerses(next: Visitor): Visitor & { end(): void; joined(): number } {
  let joined = 0
  const scene: MarkupEvent[] = []
  const end = (): void => {
    const hasSpeeches = scene.some((event) => typeof event !== 'string' && event.name.startsWith('sp'))
    for (const parts of hasSpeeches ? sharedVerses(spokenLines(scene)) : []) {
      joined++
      parts.forEach(({ tag }, index) => {
        tag.attributes = { ...tag.attributes, part: index === 0 ? 'I' : index < parts.length - 1 ? 'M' : 'F' }
      })
    }
    sendAll(scene.splice(0), next)
  }
  const visitor = takingEvents((event) => {
    const name = typeof event === 'string' ? '' : event.name
    if (scene.length > 0 && (isDivision(name) || scene.length > LIMITS.heldElements)) end()
    if (name === 'l' || name === 'sp' || scene.length > 0) scene.push(event)
    else send(event, next)
  })
  return { ...visitor, end, joined: () => joined }
}

function spokenLines(scene: readonly MarkupEvent[]): SpokenLine[] {
  const lines: SpokenLine[] = []
  let [apart, start, takesTurn] = [0, -1, false]
  scene.forEach((event, index) => {
    if (typeof event === 'string') return
    // A name inside an `l` parts two speeches of a verse that is whole already.
    if (apart === 0 && event.attributes && start < 0) takesTurn ||= event.name === 'sp' || event.name === 'speaker'
    if (apart > 0 || (event.attributes && isApart(event.name))) apart += depthChange(event)
    else if (event.name === 'l' && event.attributes) start = index
    else if (event.name === 'l' && start >= 0) {
      const text = wordsIn(scene.slice(start, index))
      if (/\p{L}/u.test(text)) lines.push({ tag: scene[start] as Tag, text, takesTurn })
      ;[start, takesTurn] = [-1, false]
    }
  })
  return lines
}

function sharedVerses(lines: readonly SpokenLine[]): SpokenLine[][] {
  if (!lines.slice(1).some(({ takesTurn }) => takesTurn)) return []
  const numbered = byNumber(lines)
  if (numbered.length > 0) return numbered
  // An aria in short verses has them all alike, however its singers take turns.
  const lengths = lines.map(({ text }) => lengthOf(text))
  const inside = lengths.filter((_, index) => !lines[index].takesTurn && lines[index + 1]?.takesTurn === false)
  const isAlike = (all: number[], length: number): boolean =>
    all.filter((own) => own === length).length >= 0.7 * all.length
  if (
    [4, 5, 6, 7, 8].some(
      (length) => isAlike(lengths, length) || (inside.length > 3 && length < 7 && isAlike(inside, length)),
    )
  )
    return []
  const readings = MEASURES.map((metres) => ({ metres, ...bestReading(lines, metres) }))
  const best = Math.max(...readings.map(({ regular }) => regular))
  const { metres, regular, verses } = readings.find((reading) => reading.regular >= best - 0.05 * lines.length)!
  if (regular < REGULAR * lines.length) return []
  const isOdd = verses.map(
    (parts) =>
      missOf(
        parts.map(({ text }) => text),
        metres,
      ) >= 1,
  )
  // Among verses of other lengths, as in an aria, a short line may be whole.
  const isAmongOdd = (index: number): boolean =>
    isOdd.slice(Math.max(0, index - NEAR), index + NEAR + 1).filter(Boolean).length > 1
  return verses.filter(({ length }, index) => length > 1 && !isAmongOdd(index))
}

/** Editors give the parts of a verse its one number. */
function byNumber(lines: readonly SpokenLine[]): SpokenLine[][] {
  const verses: SpokenLine[][] = []
  const numberOf = (line?: SpokenLine): string | undefined => /^\d+/.exec(line?.tag.attributes?.n ?? '')?.[0]
  lines.forEach((line, index) => {
    const isSame = line.takesTurn && numberOf(line) !== undefined && numberOf(line) === numberOf(lines[index - 1])
    // Some number each speech from 1.
    if (isSame && lengthOf(`${lines[index - 1].text} ${line.text}`) <= 12) verses[verses.length - 1].push(line)
    else verses.push([line])
  })
  const isOwnNumbering = lines.every((line) => !line.takesTurn || numberOf(line) === '1')
  return isOwnNumbering ? [] : verses.filter(({ length }) => length > 1)
}

/** Joins lines across changes of speaker so that as many as can be are in verses of these metres. */
function bestReading(
  lines: readonly SpokenLine[],
  metres: readonly number[],
): { regular: number; verses: SpokenLine[][] } {
  const steps = [{ cost: 0, parts: 0, regular: 0 }]
  for (let end = 1; end <= lines.length; end++) {
    for (
      let parts = 1;
      parts <= Math.min(MOST_PARTS, end) && (parts === 1 || lines[end - parts + 1].takesTurn);
      parts++
    ) {
      const miss = missOf(
        lines.slice(end - parts, end).map(({ text }) => text),
        metres,
      )
      // Recitative has short verses of its own, so only a near fit will do.
      if (parts > 1 && miss >= (metres.length > 1 ? 0.5 : 1)) continue
      const before = steps[end - parts]
      // Lines that are verses by themselves stay so.
      const cost = before.cost + miss + 0.2 * (parts - 1)
      if (cost < (steps[end]?.cost ?? Infinity))
        steps[end] = { cost, parts, regular: before.regular + (miss < 1 ? parts : 0) }
    }
  }
  const verses: SpokenLine[][] = []
  for (let end = lines.length; end > 0; end -= steps[end].parts) verses.push(lines.slice(end - steps[end].parts, end))
  return { regular: steps[lines.length].regular, verses }
}

/** From 0 for a verse of the right length to 1 for no verse. Vowel groups fall short by a hiatus, or over by a final dactyl. */
function missOf(parts: readonly string[], metres: readonly number[]): number {
  const length = lengthOf(parts.join(' '))
  const miss = (metre: number): number => {
    if (length === metre) return 0
    return length === metre - 1 ? 0.15 : length === metre + 1 || (metre === 11 && length === 9) ? 0.5 : 1
  }
  return Math.min(...metres.map(miss))
}

/** A verse that ends on its stress, or in a stressed vowel and another, counts one more. */
function lengthOf(text: string): number {
  return (
    roughSyllables(text) +
    Number(/(?:[àèéìòùlmnr]|[aeou]i|[eu][aeo]|(?<!\p{L})\p{L}?i[aeo])\P{L}*$/u.test(text.slice(-30)))
  )
}
