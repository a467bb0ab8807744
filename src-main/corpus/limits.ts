import { Refusal } from '../../src-shared/language/message.ts'

export const MEGABYTE = 1024 * 1024

/** Plain text and tables are read in parts of about this many bytes, so they have no limit of size. */
export const PART_SIZE = MEGABYTE

/** Each is stated in docs/formats.md. */
export const LIMITS = {
  /** A TEI, HTML, JSON or RTF file. */
  markupBytes: 64 * MEGABYTE,
  /** A file of Markdown, LaTeX, wikitext or ChordPro. */
  lightMarkupBytes: 8 * MEGABYTE,
  /** Line ends and signs of markup, for each of which the parser keeps several objects. */
  markdownMarks: 400_000,
  /** Templates, links, tags and headings. */
  wikitextMarks: 200_000,
  /** Within one template or `noinclude`, which is parsed whole. */
  heldMarks: 10_000,
  /** Characters that a LaTeX file's own macros may add to it. */
  macroCharacters: 8_000_000,
  /** Of LaTeX's braces, wikitext's templates and JSON's values. */
  braceDepth: 100,
  /** In all of a workbook's sheets, from A1 to the last row and column that hold a value. */
  sheetCells: 4_000_000,
  /** One row of a table. */
  rowBytes: 64 * MEGABYTE,
  rowSeparators: 4_000_000,
  catalogueBytes: 16 * MEGABYTE,
  elements: 5_000_000,
  /** Within one `choice` or `app`, which is held in memory whole. */
  heldElements: 100_000,
  /** A DOCX, ODT, XLSX, EPUB or PDF file, pictures included. */
  containerBytes: 256 * MEGABYTE,
  /** All that is unpacked from one container. Pictures are never unpacked. */
  expandedBytes: 128 * MEGABYTE,
  containerEntries: 50_000,
  pdfPages: 20_000,
  /** Verses, paragraphs and headings in what is read in one piece: a file, or a row of a table. */
  lines: 1_000_000,
  /** Characters that a document's own XML entities may add to it. */
  entityCharacters: 8 * MEGABYTE,
  /** XIncludes carried out for one file, and within each other. */
  includes: 10_000,
  includeDepth: 20,
  elementDepth: 500,
  folderDepth: 100,
} as const

export function inMegabytes(bytes: number): string {
  return `${Math.ceil(bytes / MEGABYTE)} MB`
}

export function checkLines(lines: number): void {
  if (lines > LIMITS.lines) throw new Refusal('tooManyLines', { limit: LIMITS.lines })
}

export function tooExpanded(): Error {
  return new Refusal('tooExpanded', { limit: inMegabytes(LIMITS.expandedBytes) })
}

/** Counts no further than one past `most`. The pattern must be global. */
export function countMatches(text: string, pattern: RegExp, most: number): number {
  let count = 0
  for (pattern.lastIndex = 0; count <= most && pattern.test(text);) count++
  return count
}
