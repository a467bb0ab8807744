import type { TextDocument } from '../../src-shared/text/document.ts'
import type { Message } from '../../src-shared/language/message.ts'
import type { Encoding } from '../../src-shared/text/encodings.ts'
import type { Format } from './formats.ts'

/** Column names, matched without regard to case. */
export interface TableColumns {
  id?: string
  label?: string
  /** Several columns make one passage, a paragraph each. */
  text?: readonly string[]
}

/** What the user may overrule for a file. Give the same options to `partsOf` and to `readPart`. */
export interface ReadOptions {
  format?: Format
  encoding?: Encoding
  /** Takes all the counted lines as verse, or as prose. */
  kind?: 'verse' | 'prose'
  /** An ISO 639-1 code, such as `it`. */
  language?: string
  label?: string
  columns?: TableColumns
  /** For callers that need the text alone: a plain-text file is decoded, whole, and `sections` is left empty. */
  textOnly?: boolean
  /** In bytes. Layout is worked out within a part, so only tests should change it. */
  partSize?: number
}

/** One row of a table. */
export interface Passage {
  /** From the id column; else the row's number, from 1. */
  id: string
  label: string | null
}

/** The rows of a table that have text, or those of one of its parts. */
export interface TableRows {
  passages: Passage[]
  /** One for each passage. */
  texts: string[]
  warnings: Message[]
}

export interface ReadWarning {
  /** `language` says that the text is not Italian, which matters only to callers that syllabify it. */
  about: 'encoding' | 'language' | 'content'
  /** Without the file's name. */
  message: Message
}

/** What the reader of one format makes of a file. */
export interface Content {
  document: TextDocument
  title?: string | null
  author?: string | null
  label?: string | null
  passages?: Passage[]
  warnings?: Message[]
}

export interface Reading {
  document: TextDocument
  format: Format
  /** Null for DOCX, ODT, EPUB and PDF, which leave no choice. */
  encoding: Encoding | null
  /** From the file's own metadata, never from its name. */
  title: string | null
  author: string | null
  /** The user's; else the genre in a TEI header; else the name of the file's folder. */
  label: string | null
  /** An ISO 639-1 code; `und` for a text that is in no language we know, Italian included; null if too short to tell. */
  language: string | null
  /** For a table, one for each of `document.sections`, whose titles are the ids. */
  passages: Passage[] | null
  warnings: ReadWarning[]
}
