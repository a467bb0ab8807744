/** Those that a file can be read as. */
export const FORMATS = [
  'text',
  'markdown',
  'html',
  'tei',
  'docx',
  'odt',
  'epub',
  'pdf',
  'csv',
  'tsv',
  'jsonl',
  'json',
  'xlsx',
  'rtf',
  'latex',
  'wikitext',
  'chordpro',
] as const
export type Format = (typeof FORMATS)[number]
