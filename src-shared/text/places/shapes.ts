// Forms told by eye, from the sizes of stanzas and the last letters of verses: nothing here scans.
import type { Sheet } from './sheet.ts'

export const OCTAVE = 8
export const SONNET = 14

/** The commonest value, and the share of the values that have it. */
export function usual(values: readonly number[]): { value: number; share: number } {
  const counts = new Map<number, number>()
  let [value, most] = [0, 0]
  for (const one of values) {
    const count = (counts.get(one) ?? 0) + 1
    counts.set(one, count)
    if (count > most) [value, most] = [one, count]
  }
  return { value, share: most / (values.length || 1) }
}

function endingOf({ text, lines }: Sheet, at: number): string {
  const { start, end } = lines[at]
  const tail = text.slice(Math.max(start, end - 12), end).normalize('NFD')
  return tail.replace(/\P{L}/gu, '').slice(-2).toLowerCase()
}

/** Of the pairs that should rhyme, as offsets from `first`, the share that end alike. */
function rhymeShare(sheet: Sheet, verses: readonly number[], first: number, pairs: readonly number[][]): number {
  if (pairs.some(([, later]) => first + later >= verses.length)) return 0
  const ending = (offset: number): string => endingOf(sheet, verses[first + offset])
  return pairs.filter(([one, other]) => ending(one) === ending(other)).length / pairs.length
}

const pairsOf = (list: string): number[][] => list.split(' ').map((pair) => [...pair].map(Number))
const OTTAVA_RIMA = pairsOf('02 24 13 35 67')
const SESTA_RIMA = pairsOf('02 13 45')
const TERZA_RIMA = pairsOf('02 13 35 46 68')
const SONNET_OCTAVES = [pairsOf('03 12 34 25 47 56'), pairsOf('02 13 24 35 46 57')]
/** Rhymes are not always alike to the eye. */
const MOSTLY = 0.6

export function isOctave(sheet: Sheet, verses: readonly number[], first = 0): boolean {
  return rhymeShare(sheet, verses, first, OTTAVA_RIMA) > MOSTLY
}

export function isSestet(sheet: Sheet, verses: readonly number[]): boolean {
  return verses.length === 6 && rhymeShare(sheet, verses, 0, SESTA_RIMA) > MOSTLY
}

export function opensTerzaRima(sheet: Sheet, verses: readonly number[]): boolean {
  return rhymeShare(sheet, verses, 0, TERZA_RIMA) > MOSTLY && verses.length > SONNET
}

export function opensSonnet(sheet: Sheet, verses: readonly number[]): boolean {
  return verses.length >= SONNET && SONNET_OCTAVES.some((pairs) => rhymeShare(sheet, verses, 0, pairs) > 0.8)
}

/** Whether most of a few items, spread over all of them, pass. */
export function mostly<Item>(items: readonly Item[], test: (item: Item) => boolean): boolean {
  const step = Math.ceil(items.length / 5)
  const sample = items.filter((_, index) => index % step === 0)
  return sample.filter(test).length > sample.length / 2
}
