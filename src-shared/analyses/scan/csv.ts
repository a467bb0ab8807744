import { scanRecord, type ScanRecord } from '../../verse/record.ts'
import { csvHeader, csvRows, type Cell, type CsvOptions } from '../../table/csv.ts'
import type { ScanWriter } from './writer.ts'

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

export function csvScanWriter(options: CsvOptions): ScanWriter {
  const cells = Object.values(COLUMNS)
  return {
    opening: csvHeader(Object.keys(COLUMNS), options),
    unit({ work, title }, verses) {
      const records = verses.map((verse) => scanRecord(verse, { document: work.document, section: title }))
      const rows = records.map((record) => cells.map((cell) => cell(record)))
      return csvRows(rows, options)
    },
    closing: '',
  }
}

/** A bar or a backslash of the text gets a backslash before it, as in `syllabify`. */
function joinSyllables(syllables: readonly string[]): string {
  return syllables.map((syllable) => syllable.replace(/[|\\]/g, '\\$&')).join('|')
}
