import type { Section } from './document.ts'
import { placesOf } from './places/places.ts'
import { refOf } from './places/ref.ts'
import type { Work } from './unit.ts'

/** Where some text stands. Files have the first three, and the window shows the last. */
export interface Cited {
  author: string | null
  /** Null for standard input that does not name itself. */
  work: string | null
  ref: string
  /** As a scholar writes it: `Inf. V 100`. */
  citation: string
}

export function siglumOf({ fields }: Pick<Work, 'fields'>): string | null {
  return Object.entries(fields).find(([name]) => /^sigl(?:um|a)$/i.test(name))?.[1] || null
}

export function citedAt(work: Work, ref: string): Cited {
  const name = siglumOf(work) ?? work.name
  // A comma parts a title from a name or a bare number that would run into it: "Commedia, Inferno V 100".
  const isJoined = /^(?:[IVXLCDM]+\b|\d|§)/.test(ref) && !/\d$/.test(name)
  const citation = ref === '' ? name : `${name}${isJoined ? ' ' : ', '}${ref}`
  return { author: work.author, work: work.title === '-' ? null : work.title, ref, citation }
}

/** For each line. One that is neither verse nor prose, such as a heading, takes the ref of the division that it stands before. */
export function refsOf(unit: Pick<Section, 'path' | 'lines'>): string[] {
  const places = placesOf(unit)
  const refs: string[] = []
  let next = places.findLast(Boolean) ?? []
  for (let at = places.length - 1; at >= 0; at--)
    refs[at] = refOf(places[at] ? (next = places[at]!) : next.slice(0, -1))
  return refs
}
