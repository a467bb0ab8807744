import type { CataloguedWork } from './catalogue/entries.ts'
import { isText, type Division, type Line, type Section } from './document.ts'
import type { SectionPoem } from './places/poems.ts'
import type { Scope } from './selection.ts'

/** What a scholar names, with what the user's catalogue says of it. A file usually holds one. */
export interface Work extends CataloguedWork {
  /** Tells one work from another, which their names may not. */
  key: string
  /** What a catalogue calls it: its file's name, with `#2` for the file's second work. */
  id: string
  /** Within its file, from 1. */
  number: number
  /** The file's name within its corpus. */
  document: string
  folder: string | null
  /** What the file was read as, such as `text` or `tei`. */
  format?: string
  title: string
  /** The title, with what tells it from any other work of that title in the library. */
  name: string
  label: string | null
  /** That of its greater part, as `languageOf` decides it. */
  language: string
  /** The language, if the user has said which it is. */
  statedLanguage: string | null
}

/** What a unit's own reader knows of it. The library keeps these with its text. */
export interface UnitFacts {
  /** The divisions that hold it, outermost first. */
  path: Division[]
  /** Those that begin or go on in it. */
  poems?: Omit<SectionPoem, 'path'>[]
  /** A large file is read in parts. The rest of a unit that was cut has the unit's title, and says here how far it had come. */
  before?: { verses: number; paragraphs: number }
  /** For a table's row. `hasLabels` says whether the table has a column of labels. */
  row?: { id: string; label: string | null; hasLabels: boolean }
  /** As found in the part of the file that holds it. */
  foundLanguage?: string | null
}

export interface VerseKind {
  form: string | null
  metre: number
  metreName: string
}

/** A unit without its text. */
export interface UnitHead extends UnitFacts {
  /** Where it is split by form or metre, what its verses have in common. */
  kind?: VerseKind
  /** In the library, the lines that are selected, unless all are. */
  chosen?: number[]
  work: Work
  /** Its number in the library; 0 for a file's. */
  id: number
  /** Within its file, from 0. */
  position: number
  title: string | null
}

/** `start` is in the text as it was read. A null replacement says that the word is right as it stands. */
export interface Emendation {
  start: number
  found: string
  replacement: string | null
}

/** A canto, a poem, a scene or a table's row. The texts of a file's units join to the file's. */
export interface Unit extends UnitHead, Omit<Section, 'path'> {
  text: string
  /** The proofreader's decisions, in order, which `text` already follows. */
  emendations?: readonly (Emendation & { id: number })[]
  /** In place of `text`, for a layer that reads bytes. They last only until the next unit is read. */
  utf8?: Uint8Array
}

export function headOf({ text, lines, rows, emendations, utf8, ...head }: Unit): UnitHead {
  return head
}

/** As much of a unit of the library as is selected. */
export function scopeOfUnit({ id, chosen }: UnitHead): Scope {
  return { level: 'section', id, ...(chosen && { lines: chosen }) }
}

/** The same for a unit in every selection of one source. */
export function keyOf({ work, position }: UnitHead): string {
  return `${work.key} ${position}`
}

/** The same for every part of a poem that runs through several units. `poem` is its place among the unit's. */
export function poemKey({ work, poems, row }: UnitHead, poem: number): string {
  return [work.key, row?.id, poems?.[poem]?.ref].join('\n')
}

/** A blank cell in a column of labels is no label: the folder's name would make a genre of its own. */
export function labelOf({ row, work }: Pick<UnitHead, 'row' | 'work'>): string | null {
  return row?.hasLabels ? row.label : work.label
}

/** For each line, its verse's number within the unit, or null if it is no verse. */
export function verseNumbers({
  lines,
  before,
}: { lines: readonly Line[] } & Pick<UnitFacts, 'before'>): (number | null)[] {
  const first = before?.verses ?? 0
  let number = first
  return lines.map(({ kind, continuesVerse }) =>
    kind !== 'verse' ? null : continuesVerse && number > first ? number : ++number,
  )
}

/** A verse that a change of scene splits is counted where it ends. */
export function sizesOf(lines: readonly Line[]): { verses: number; paragraphs: number } {
  const sizes = { verses: 0, paragraphs: 0 }
  let isFirst = true
  for (const { kind, continuesVerse, after } of lines) {
    if (kind === 'prose') sizes.paragraphs++
    if (kind !== 'verse') continue
    sizes.verses += Number(!continuesVerse || isFirst) - Number(after !== undefined)
    isFirst = false
  }
  return sizes
}

/** The unit with all but some of its verse and prose outside the selection. */
export function narrowed<One extends Unit>(unit: One, chosen: readonly number[]): One {
  const kept = new Set(chosen)
  return {
    ...unit,
    lines: unit.lines.map((line, at) => (kept.has(at) || !isText(line) ? line : { ...line, excluded: true })),
  }
}
