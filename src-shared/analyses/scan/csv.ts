import type { Column } from '../../table/columns.ts'
import { CsvWriter } from '../../table/csv-writer.ts'
import { csvHeader, type Cell } from '../../table/csv.ts'
import { csvColumns, type TableFormat } from '../../table/table-file.ts'
import type { Unit } from '../../text/unit.ts'
import type { ScannedVerse } from '../../verse/poem.ts'
import { syllableOf, type ScanRecord } from '../../verse/record.ts'
import { recordsOf, type ScanWriter } from './writer.ts'

type Write = (csv: CsvWriter, verse: ScannedVerse, unit: Unit) => void

const [SPACE, COLON, BAR] = [0x20, 0x3a, 0x7c]

/** The usual columns are written from the verse itself, so that no record is made for them. */
const COLUMNS: Readonly<Record<string, Write>> = {
  document: (csv, _, unit) => csv.cell(unit.work.document),
  section: (csv, _, unit) => csv.cell(unit.title),
  line: (csv, verse) => csv.cell(verse.line),
  text: (csv, verse) => csv.cell(verse.text),
  syllables: (csv, verse) => writeSyllables(csv, verse.syllables, verse.text),
  stresses: (csv, verse) => writeStresses(csv, verse.stresses),
  metre: (csv, verse) => csv.cell(verse.metre),
  irregular: (csv, verse) => csv.cell(verse.irregular),
  rhyme: (csv, verse) => csv.cell(verse.rhyme),
  form: (csv, verse) => csv.cell(verse.form),
  scheme: (csv, verse) => csv.cell(verse.scheme),
  poem: (csv, verse) => csv.cell(verse.poem),
  stanza: (csv, verse) => csv.cell(verse.stanza),
  metre_name: (csv, verse) => csv.cell(verse.metreName),
  ending: (csv, verse) => csv.cell(verse.ending),
  type: (csv, verse) => csv.cell(verse.type),
  caesura: (csv, verse) => csv.cell(verse.caesura),
  confidence: (csv, verse) => csv.cell(verse.confidence),
  reason: (csv, verse) => csv.cell(verse.reason),
  doubtful: (csv, verse) => csv.cell(verse.doubtful),
  licence: (csv, verse) => csv.cell(verse.licence),
  corrected: (csv, verse) => csv.cell(verse.corrected),
  rhyme_key: (csv, verse) => csv.cell(verse.rhymeKey),
  rhyme_word: (csv, verse) => csv.cell(verse.rhymeWord),
  rhyme_kind: (csv, verse) => csv.cell(verse.rhymeKind),
  internal_rhymes: writeInternalRhymes,
  figures: writeFigures,
  alternative_syllables: (csv, verse) => writeSyllables(csv, verse.alternative?.syllables ?? [], verse.text),
  alternative_stresses: (csv, verse) => writeStresses(csv, verse.alternative?.stresses ?? []),
}

const DETAILS: Readonly<Record<string, (record: ScanRecord) => Cell>> = {
  enjambement: ({ enjambement }) => enjambement?.strength,
  enjambement_type: ({ enjambement }) => enjambement?.type,
  enjambement_words: ({ enjambement }) => enjambement?.words.join(' / '),
  enjambement_across_stanza: ({ enjambement }) => enjambement?.acrossStanza,
}

const CITED = ['author', 'work', 'ref'] as const
const FORM_FIELDS = ['variety', 'formConfidence', 'formDoubtful', 'formReason', 'structure', 'part'] as const
const inCamelCase = (name: string): string => name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase())

type ScanColumn = Pick<Column<never>, 'only'> & { key: string } & (
    { write: Write } | { cell(record: ScanRecord): Cell }
  )

/** `--columns` also takes the names of JSON. */
const ALL: readonly ScanColumn[] = [
  ...Object.entries(COLUMNS).flatMap(([key, write]) => [
    { key, write },
    ...(key.includes('_') ? [{ key: inCamelCase(key), write, only: ['json'] as const }] : []),
  ]),
  ...CITED.map((key) => ({ key, cell: (record: ScanRecord) => record[key], only: ['json', 'cite'] as const })),
  { key: 'place', cell: ({ place }) => place.map(({ type, n }) => `${type} ${n}`).join(', '), only: ['json'] },
  ...FORM_FIELDS.map((key) => ({ key, cell: (record: ScanRecord) => record[key], only: ['json'] as const })),
  { key: 'alternative', write: COLUMNS.alternative_syllables, only: ['json'] },
  ...Object.entries(DETAILS).map(([key, cell]) => ({ key, cell, only: ['json'] as const })),
]

export function csvScanWriter(options: Omit<TableFormat, 'format'>): ScanWriter {
  const columns = csvColumns(ALL, options)
  const writes = columns.map((column) => ('write' in column ? column.write : null))
  const csv = new CsvWriter(options)
  return {
    opening: csvHeader(
      columns.map(({ key }) => key),
      options,
    ),
    printsDetails: columns.some(({ key }) => Object.hasOwn(DETAILS, key)),
    unit(unit, verses, details) {
      const records = writes.includes(null) ? recordsOf(unit, verses, details) : []
      for (let row = 0; row < verses.length; row++) {
        for (let at = 0; at < columns.length; at++) {
          const write = writes[at]
          const column = columns[at]
          if (write !== null) write(csv, verses[row], unit)
          else if ('cell' in column) csv.cell(column.cell(records[row]))
        }
        csv.endRow()
      }
      return csv.take()
    },
  }
}

/** A bar or a backslash of the text gets a backslash before it, as in `syllabify`. */
function writeSyllables(csv: CsvWriter, syllables: readonly string[], text: string): void {
  const escapes = syllables.length > 0 && (text.includes('|') || text.includes('\\'))
  for (let at = 0; at < syllables.length; at++) {
    if (at > 0) csv.sign(BAR)
    csv.text(escapes ? syllables[at].replace(/[|\\]/g, '\\$&') : syllables[at])
  }
  csv.endText()
}

/** With spaces, since a spreadsheet would take 4-8-10 for a date and 6,10 for a number. */
function writeStresses(csv: CsvWriter, stresses: readonly number[]): void {
  for (let at = 0; at < stresses.length; at++) {
    if (at > 0) csv.sign(SPACE)
    csv.count(stresses[at])
  }
  csv.endText()
}

function writeInternalRhymes(csv: CsvWriter, { internalRhymes, text, line }: ScannedVerse): void {
  for (let at = 0; at < internalRhymes.length; at++) {
    const { start, end, offset } = internalRhymes[at]
    csv.text(`${at > 0 ? ' ' : ''}${text.slice(start, end)}:${line + offset}`)
  }
  csv.endText()
}

function writeFigures(csv: CsvWriter, { figures, syllables }: ScannedVerse): void {
  for (let at = 0; at < figures.length; at++) {
    if (at > 0) csv.sign(SPACE)
    csv.text(figures[at].name)
    csv.sign(COLON)
    csv.count(syllableOf(figures[at], syllables))
  }
  csv.endText()
}
