import type { CatalogueIndex } from '../../src-shared/text/catalogue/entries.ts'
import type { WorkFacts } from '../../src-shared/text/catalogue/work-facts.ts'
import type { TextDocument } from '../../src-shared/text/document.ts'
import type { Message } from '../../src-shared/language/message.ts'
import type { Encoding } from '../../src-shared/text/encodings.ts'
import type { LayoutRuling } from '../../src-shared/text/rulings/ruling.ts'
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
  catalogue?: CatalogueIndex
  /** Of any files. `ruledPartsOf` applies them. */
  rulings?: readonly LayoutRuling[]
  /** The id of the witness in which an edition is read. Without it, the editor's text is. */
  witness?: string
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

/** The works that some rows of a table belong to. */
export interface RowWorks {
  facts: WorkFacts[]
  /** Each one's number in the whole file, from 1. */
  numbers: number[]
  /** For each cell, an index into these. */
  ofPassage: number[]
}

/** The text of one row of a table, or of one string in JSON. */
export interface Cell {
  text: string
  passage?: Passage
  /** What it begins, when rows are joined into poems. Without it, the cell is a section by itself. */
  opens?: 'poem' | 'stanza' | 'verse'
  /** Of the section that it begins. */
  title?: string
  /** The edition's numbers of the verse, and of the stanza that it begins. */
  number?: string
  stanza?: string
  isVerse?: boolean
  /** A paraphrase or a commentary. */
  notes?: string[]
}

/** The rows of a table that have text, or those of one of its parts. */
export interface TableRows {
  cells: Cell[]
  /** The last title in the parts before. */
  titleBefore?: string
  works?: RowWorks
  warnings: Message[]
}

/** A manuscript or a print whose readings an edition records. */
export interface Witness {
  id: string
  name: string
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
  /** Without these, the title and the author above are those of its one work. */
  works?: WorkFacts[]
  /** What they leave out is not known, and is not to be guessed from the file's name. */
  worksAreComplete?: boolean
  workNumbers?: number[]
  witnesses?: Witness[]
  passages?: Passage[]
  warnings?: Message[]
}

export interface Reading {
  document: TextDocument
  format: Format
  /** Null for DOCX, ODT, XLSX, RTF, EPUB and PDF, which leave no choice. */
  encoding: Encoding | null
  /** From the file's own metadata, never from its name. */
  title: string | null
  author: string | null
  /** The user's; else the genre in a TEI header; else the name of the file's folder. */
  label: string | null
  /** At least one. A section's `work` is an index into these. */
  works: WorkFacts[]
  /** Each work's number in its file, from 1. A part of a long table has only the works of its own rows. */
  workNumbers: number[]
  witnesses: Witness[]
  /** An ISO 639-1 code; `und` for a text that is in no language we know, Italian included; null if too short to tell. */
  language: string | null
  /** For a table of passages, one for each of `document.sections`. Null where rows are joined into poems. */
  passages: Passage[] | null
  warnings: ReadWarning[]
}
