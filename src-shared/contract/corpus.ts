import { z } from 'zod'
import { id, index, nothing, reply } from './message.ts'
import { rowRange, type Rows } from './table.ts'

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
}

export interface WorkSummary {
  id: number
  /** The file's path within the corpus. */
  name: string
  title: string
  author: string | null
  revision: number
  sections: number
  firstSectionId: number
  verses: number
  paragraphs: number
}

export interface SectionSummary {
  id: number
  /** Within the work, from 0. */
  position: number
  title: string | null
  /** Its first words, which name a section that has no title. */
  incipit: string
  verses: number
}

/** A row of the import report. */
export interface FileReport {
  id: number
  name: string
  status: 'pending' | 'read' | 'failed' | 'skipped'
  size: number | null
  format: string | null
  encoding: string | null
  language: string | null
  /** Why it was not read, and any warnings. */
  remarks: string[]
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
  'corpus:resume': { request: corpus, response: reply<void>() },
  /** False if the user thinks better of it. */
  'corpus:remove': { request: corpus, response: reply<boolean>() },
  'corpus:list': { request: nothing, response: reply<CorpusSummary[]>() },
  'corpus:works': { request: corpus, response: reply<WorkSummary[]>() },
  /** Files with a fault come first. */
  'corpus:report': {
    request: z.strictObject({ corpusId: id, ...rowRange }),
    response: reply<Rows<FileReport>>(),
  },
  'work:sections': { request: z.strictObject({ documentId: id, ...range }), response: reply<SectionSummary[]>() },
}
