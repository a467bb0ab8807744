import { isCounted, type Division, type Section } from '../document.ts'
import type { LinePlace } from './line-places.ts'
import { LineCounter } from './places.ts'
import { incipitAt } from './poems.ts'

/** Writes places into sections, leaving out every number that `placesOf` can count for itself. */
export class Recorder {
  #poem: Division | undefined
  #incipit: string | undefined

  /** `places` has one for each of the section's lines that opens a verse or a paragraph. */
  record(text: string, section: Section, places: readonly (LinePlace | undefined)[]): void {
    const counted = places.filter((place, at) => isCounted(section.lines[at]) && place !== undefined) as LinePlace[]
    const path = counted.reduce((shared, place) => sharedStart(shared, place.path), counted.at(0)?.path ?? [])
    section.path = path
    const resumed = this.#poem !== undefined && counted.at(0)?.path.includes(this.#poem) ? this.#poem : undefined
    if (resumed) section.continuesPoem = true

    const counter = new LineCounter()
    let last: Omit<LinePlace, 'n'> = { path, inner: [] }
    let poem: Division | undefined
    section.lines.forEach((line, at) => {
      const place = places[at]
      if (place === undefined || !isCounted(line)) return
      if (place.path !== last.path || place.inner !== last.inner) {
        const under = [...place.path.slice(path.length), ...place.inner]
        if (under.length + counter.under.length > 0) line.under = under
      }
      if (counter.peek(line) !== place.n) line.n = place.n
      counter.next(line)
      if (place.path !== last.path || poem === undefined) poem = place.path.findLast((division) => division.poem)
      last = place

      if (poem !== this.#poem) [this.#poem, this.#incipit] = [poem, undefined]
      if (line.kind === 'verse' && place.inner.at(0)?.type !== 'argument')
        this.#incipit ??= incipitAt(text, section.lines, at)
      if (resumed && poem === resumed && this.#incipit !== undefined) resumed.incipit = this.#incipit
    })
  }
}

function sharedStart(one: Division[], other: readonly Division[]): Division[] {
  if (one === other) return one
  const length = one.findIndex((division, index) => division !== other[index])
  return length < 0 ? one : one.slice(0, length)
}
