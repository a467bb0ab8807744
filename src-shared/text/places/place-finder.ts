import type { DocumentSection, Mark, TextDocument } from '../document.ts'
import { HeadOutline } from './head-outline.ts'
import { LinePlaces } from './line-places.ts'
import { isDivision, outlineMarks } from './marked-outline.ts'
import { numberUnits } from './numbering.ts'
import { Recorder } from './record.ts'
import { followRulings } from './ruled-poems.ts'
import { Sheet } from './sheet.ts'
import { findStanzaHeads } from './stanza-heads.ts'
import { tidy } from './tidy.ts'
import { newUnit, type Unit } from './unit.ts'

/** Finds where each verse and paragraph of one file stands, in its edition's numbers. */
export class PlaceFinder {
  /** The work, and the units that were open at the end of the last part. */
  #open: Unit[] = [newUnit(0)]
  #work = 0
  #recorder = new Recorder()

  /**
   * Fills in `path` on the sections of the file's next part, and `under` and `n` on their lines. `continues` says that
   * its first section is the rest of the one before. A table's rows have their paths already.
   */
  add({ text, sections, marks = [] }: TextDocument, continues: boolean): void {
    const unplaced = sections.filter(({ path, lines }) => path === undefined && lines.length > 0)
    for (let from = 0, to = 0; from < unplaced.length; from = to) {
      const work = unplaced[from].work ?? 0
      while (to < unplaced.length && (unplaced[to].work ?? 0) === work) to++
      if (work !== this.#work) [this.#open, this.#work] = [[newUnit(0)], work]
      const own = unplaced.slice(from, to)
      const [start, end] = [own[0].lines[0].start, unplaced.at(to)?.lines[0].start ?? Infinity]
      this.#addWork(
        text,
        own,
        marks.filter((mark) => mark.start >= start && mark.start < end),
        continues,
      )
    }
    for (const section of sections) section.path ??= []
  }

  #addWork(text: string, sections: readonly DocumentSection[], marks: readonly Mark[], continues: boolean): void {
    const sheet = new Sheet(text, sections, marks)
    const [root] = this.#open
    const all = { from: 0, to: sheet.lines.length }
    const stanzaHeads = findStanzaHeads(sheet, Boolean(this.#open.at(-1)?.counters?.stanzas))
    if (!continues && sheet.lines[0].kind === 'verse' && this.#open.at(-1)?.divisions) this.#open.pop()
    this.#open.forEach((unit, depth) => Object.assign(unit, all, { children: this.#open.slice(depth + 1, depth + 2) }))
    const divisions = sheet.marks.filter(isDivision)
    if (divisions.length > 0) {
      // A table's reader opens a division at the top of each part, even for the rest of a poem.
      if (continues && this.#open.length > 1 && divisions[0].from === 0) divisions.shift()
      for (const unit of this.#open.slice(1)) unit.to = divisions.at(0)?.from ?? all.to
      outlineMarks(sheet, stanzaHeads, divisions, root)
    } else new HeadOutline(sheet, stanzaHeads, this.#open).read(all)
    // A part may end after a canto's heading and before its first verse.
    const waiting = openUnits(root).filter((unit) => unit !== root && unit.divisions === null && !sheet.hasText(unit))
    tidy(sheet, stanzaHeads, root)
    followRulings(sheet, root)
    numberUnits(sheet, root)

    const { places } = new LinePlaces(sheet, stanzaHeads, root)
    let at = 0
    for (const section of sections) this.#recorder.record(text, section, places.slice(at, (at += section.lines.length)))

    const open = openUnits(root)
    for (const unit of open) unit.versesBefore += sheet.verseCount(unit)
    this.#open = waiting.some(({ head }) => head) ? open.concat(waiting) : open
  }
}

/** The work, and the units that reach its end. */
function openUnits(root: Unit): Unit[] {
  const open: Unit[] = []
  for (let unit: Unit | undefined = root; unit?.to === root.to; unit = unit.children.at(-1)) open.push(unit)
  return open
}
