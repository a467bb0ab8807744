import { z } from 'zod'
import { type Rows } from '../table/rows-in-range.ts'
import type { CataloguedWork } from '../text/catalogue/entries.ts'
import type { WorkFacts } from '../text/catalogue/work-facts.ts'
import { ENCODINGS } from '../text/encodings.ts'
import type { Message } from '../language/message.ts'
import type { SectionPoem } from '../text/places/poems.ts'
import type { Work } from '../text/unit.ts'
import type { Format } from '../text/formats.ts'
import type { LayoutCounts } from '../text/layout/left-out.ts'
import { id, index, nothing, reply } from './message.ts'
import { rowRange } from './table.ts'

export interface CorpusSummary {
  id: number
  name: string
  /** The folders and files that the user chose. */
  roots: string[]
  /** An import that was cut short is still `importing`, and goes on at the next start. A cancelled one is `paused`. */
  state: 'importing' | 'paused' | 'ready'
  /** Grows whenever its texts or results change. */
  revision: number
  works: number
  verses: number
  paragraphs: number
  pending: number
  failed: number
  skipped: number
  warned: number
  /** Files that have lines in doubt. */
  doubted: number
}

/** With the facts and fields that the user's catalogue gives it. */
export interface WorkSummary extends Pick<Work, keyof CataloguedWork | 'name' | 'folder' | 'label'> {
  id: number
  documentId: number
  /** Its file's path within the corpus, with `#2` for the file's second work. */
  file: string
  /** What its file says, of the facts that the user has overruled. */
  overruled: Partial<WorkFacts>
  /** An ISO 639-1 code; `und` for an unknown language that is not Italian; null for a text too short to tell. */
  language: string | null
  revision: number
  sections: number
  firstSectionId: number
  /** Poems, cantos and scenes in verse. */
  poems: number
  verses: number
  paragraphs: number
}

export interface PoemSummary extends Pick<SectionPoem, 'ref' | 'title' | 'incipit' | 'continues'> {
  /** Where it begins in its section's text. */
  start: number
}

export interface SectionSummary {
  id: number
  /** Within its file, from 0. */
  position: number
  title: string | null
  /** Its first words, which name a section that has no title. */
  incipit: string
  verses: number
}

export interface ListedSection extends SectionSummary {
  poems: PoemSummary[]
}

const words = z.string().trim().min(1).max(200)

/** Null gives the choice back to Terzina. */
const overridePatch = z
  .strictObject({
    kind: z.enum(['verse', 'prose']).nullable(),
    encoding: z.enum(ENCODINGS).nullable(),
    language: z
      .string()
      .regex(/^[a-z]{2,3}$/)
      .nullable(),
    label: words.nullable(),
    witness: words.nullable(),
    textColumn: words.nullable(),
    idColumn: words.nullable(),
    labelColumn: words.nullable(),
  })
  .partial()

const overrideChange = z.strictObject({ corpusId: id, documentId: id, wholeFolder: z.boolean(), change: overridePatch })

export type OverrideChange = z.infer<typeof overrideChange>

/** The user's rulings on how to read a file. */
export type Overrides = { [Key in keyof OverrideChange['change']]: NonNullable<OverrideChange['change'][Key]> }

/** A row of the import report. */
export interface FileReport {
  id: number
  name: string
  status: 'pending' | 'read' | 'failed' | 'skipped'
  size: number | null
  format: Format | null
  encoding: string | null
  language: string | null
  label: string | null
  /** What they would be with no override. */
  foundLanguage: string | null
  foundLabel: string | null
  overrides: Overrides
  /** Why it was not read, and any warnings. */
  remarks: Message[]
  layout: LayoutCounts
  /** The lines of `layout` that were left out, and those in doubt. */
  leftOut: number
  doubtful: number
  witnesses: { id: string; name: string }[]
  /** A file that can no longer be read keeps those that it had. */
  sections: number
  verses: number
  paragraphs: number
}

const corpus = z.strictObject({ corpusId: id })
const range = { offset: index, limit: z.int().min(1).max(1000) }

/** The messages that open a corpus answer with its id at once, while the import goes on. */
export const corpusMessages = {
  'corpus:choose': { request: z.strictObject({ kind: z.enum(['folder', 'files']) }), response: reply<number | null>() },
  'corpus:open': {
    request: z.strictObject({ paths: z.array(z.string().min(1).max(32_768)).min(1).max(100_000) }),
    response: reply<number>(),
  },
  'corpus:openSample': { request: nothing, response: reply<number>() },
  /** Also refreshes: whatever has changed on the disk is read. */
  'corpus:resume': { request: corpus, response: reply<void>() },
  'corpus:rename': { request: z.strictObject({ corpusId: id, name: words }), response: reply<void>() },
  /** The roots that are no longer where they were. */
  'corpus:missing': { request: corpus, response: reply<string[]>() },
  /** Asks where they are now. */
  'corpus:relink': { request: corpus, response: reply<void>() },
  /** False if the user thinks better of it. */
  'corpus:remove': { request: corpus, response: reply<boolean>() },
  'corpus:list': { request: nothing, response: reply<CorpusSummary[]>() },
  'corpus:works': { request: corpus, response: reply<WorkSummary[]>() },
  /** Files with a fault come first. */
  'corpus:report': {
    request: z.strictObject({ corpusId: id, ...rowRange }),
    response: reply<Rows<FileReport>>(),
  },
  'file:report': { request: z.strictObject({ corpusId: id, documentId: id }), response: reply<FileReport | null>() },
  'file:overrule': { request: overrideChange, response: reply<void>() },
  /** The section itself, or the one that took its place when its file was read again. */
  'section:follow': { request: id, response: reply<number | null>() },
  'work:sections': { request: z.strictObject({ workId: id, ...range }), response: reply<ListedSection[]>() },
}
