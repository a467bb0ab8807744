export const MEGABYTE = 1024 * 1024

/** Plain text and tables are read in parts of about this many bytes, so they have no limit of size. */
export const PART_SIZE = 4 * MEGABYTE

/** Each is stated in docs/formats.md. */
export const LIMITS = {
  /** A TEI, HTML or Markdown file, or one row of a table. */
  markupBytes: 64 * MEGABYTE,
  /** A DOCX, ODT, EPUB or PDF file, pictures included. */
  containerBytes: 256 * MEGABYTE,
  /** All that is unpacked from one container. Pictures are never unpacked. */
  expandedBytes: 128 * MEGABYTE,
  containerEntries: 50_000,
  pdfPages: 20_000,
  /** Verses, paragraphs and headings in one marked-up document. */
  lines: 2_000_000,
  /** Characters that a document's own XML entities may add to it. */
  entityCharacters: 8 * MEGABYTE,
  elementDepth: 500,
  folderDepth: 100,
} as const

export function inMegabytes(bytes: number): string {
  return `${Math.ceil(bytes / MEGABYTE)} MB`
}
