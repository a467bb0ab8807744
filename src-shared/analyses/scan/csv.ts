import type { Column } from '../../table/columns.ts'
import { csvColumns, type TableFormat } from '../../table/table-file.ts'
import type { ScanRecord } from '../../verse/record.ts'
import { csvHeader, csvRows, type Cell } from '../../table/csv.ts'
import { recordsOf, type ScanWriter } from './writer.ts'

const COLUMNS: Readonly<Record<string, (record: ScanRecord) => Cell>> = {
  document: (record) => record.document,
  section: (record) => record.section,
  line: (record) => record.line,
  text: (record) => record.text,
  syllables: (record) => joinSyllables(record.syllables),
  // Spaces, since a spreadsheet would take 4-8-10 for a date and 6,10 for a number.
  stresses: (record) => record.stresses.join(' '),
  metre: (record) => record.metre,
  irregular: (record) => record.irregular,
  rhyme: (record) => record.rhyme,
  form: (record) => record.form,
  scheme: (record) => record.scheme,
  poem: (record) => record.poem,
  stanza: (record) => record.stanza,
  metre_name: (record) => record.metreName,
  ending: (record) => record.ending,
  type: (record) => record.type,
  caesura: (record) => record.caesura,
  confidence: (record) => record.confidence,
  reason: (record) => record.reason,
  doubtful: (record) => record.doubtful,
  licence: (record) => record.licence,
  corrected: (record) => record.corrected,
  rhyme_key: (record) => record.rhymeKey,
  rhyme_word: (record) => record.rhymeWord,
  rhyme_kind: (record) => record.rhymeKind,
  internal_rhymes: (record) => record.internalRhymes.map(({ word, line }) => `${word}:${line}`).join(' '),
  figures: (record) => record.figures.map(({ name, syllable }) => `${name}:${syllable}`).join(' '),
  alternative_syllables: (record) => record.alternative && joinSyllables(record.alternative.syllables),
  alternative_stresses: (record) => record.alternative?.stresses.join(' '),
}

const CITED = ['author', 'work', 'ref'] as const
const inCamelCase = (name: string): string => name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase())

/** `--columns` also takes the names of JSON. */
const ALL: readonly (Pick<Column<never>, 'only'> & { key: string; cell(record: ScanRecord): Cell })[] = [
  ...Object.entries(COLUMNS).flatMap(([key, cell]) => [
    { key, cell },
    ...(key.includes('_') ? [{ key: inCamelCase(key), cell, only: ['json'] as const }] : []),
  ]),
  ...CITED.map((key) => ({ key, cell: (record: ScanRecord) => record[key], only: ['json', 'cite'] as const })),
  { key: 'place', cell: ({ place }) => place.map(({ type, n }) => `${type} ${n}`).join(', '), only: ['json'] },
  { key: 'alternative', cell: COLUMNS.alternative_syllables, only: ['json'] },
]

export function csvScanWriter(options: Omit<TableFormat, 'format'>): ScanWriter {
  const columns = csvColumns(ALL, options)
  return {
    opening: csvHeader(
      columns.map(({ key }) => key),
      options,
    ),
    unit: (unit, verses) =>
      csvRows(
        recordsOf(unit, verses).map((record) => columns.map(({ cell }) => cell(record))),
        options,
      ),
  }
}

/** A bar or a backslash of the text gets a backslash before it, as in `syllabify`. */
function joinSyllables(syllables: readonly string[]): string {
  return syllables.map((syllable) => syllable.replace(/[|\\]/g, '\\$&')).join('|')
}
