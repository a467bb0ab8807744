import type { Section } from './document.ts'
import { citedLevels, placesOf } from './places/places.ts'
import { refOfRange } from './places/ranges.ts'
import { refOf, shortTitle } from './places/ref.ts'
import type { UnitHead, Work } from './unit.ts'

/** Where some text stands. Files have the first three, and the window shows the last. */
export interface Cited {
  author: string | null
  /** Null for standard input that does not name itself. */
  work: string | null
  ref: string
  /** As a scholar writes it: `Inf. V 100`. */
  citation: string
  /** The title or the siglum that `citation` opens with, which is set in italics. */
  citedTitle: string
}

/** As much of a work as it takes to cite it. */
export type CitedWork = Pick<Work, 'author' | 'title' | 'name' | 'fields'>

export function siglumOf({ fields }: Pick<Work, 'fields'>): string | null {
  return Object.entries(fields).find(([name]) => /^sigl(?:um|a)$/i.test(name))?.[1] || null
}

export function citedAt(work: CitedWork, ref: string): Cited {
  const name = siglumOf(work) ?? work.name
  // A comma parts a title from a name or a bare number that would run into it: "Commedia, Inferno V 100".
  const isJoined = /^(?:[IVXLCDM]+\b|\d|§)/.test(ref) && !/\d$/.test(name)
  const citation = ref === '' ? name : `${name}${isJoined ? ' ' : ', '}${ref}`
  const citedTitle = name === work.name && name.startsWith(work.title) ? work.title : name
  return { author: work.author, work: work.title === '-' ? null : work.title, ref, citation, citedTitle }
}

/** A whole canto, poem or scene. One that the numbers of its verses do not name goes by its title. */
export function refOfUnit({ path, poems = [], title, work }: UnitHead): string {
  const ref = poems.length > 1 ? refOfRange(poems[0].place, poems.at(-1)!.place) : refOf(citedLevels(path))
  const isNamed = ref !== '' && (poems.length > 1 || !path.at(-1)?.uncited)
  return isNamed || !title || title === work.title ? ref : [ref, shortTitle(title)].filter(Boolean).join(', ')
}

export function citedUnit(unit: UnitHead): Cited {
  return citedAt(unit.work, refOfUnit(unit))
}

/** Gives a line's ref. One that is neither verse nor prose, such as a heading, takes that of the division that it stands before. */
export function refsOf(unit: Pick<Section, 'path' | 'lines'>): (line: number) => string {
  let known: ReturnType<typeof placesOf> | undefined
  return (line) => {
    const places = (known ??= placesOf(unit))
    return refOf(places[line] ?? (places.slice(line).find(Boolean) ?? places.findLast(Boolean) ?? []).slice(0, -1))
  }
}
