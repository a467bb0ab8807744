// What a digital library puts around a book.
import { countWords, textOf, type Row } from './rows.ts'

const GUTENBERG_START = /^\*{3} ?START OF (?:TH(?:E|IS) )?PROJECT GUTENBERG|^\*END\*? ?THE SMALL PRINT/i
const GUTENBERG_END = /^\*{3} ?END OF (?:TH(?:E|IS) )?PROJECT GUTENBERG|^End of (?:th(?:e|is) )?Project Gutenberg/i
const GUTENBERG_CREDIT = /^(?:Produced by|E-?text prepared by|This e-?(?:text|book|file) was)/i

const FIELD = /^([\p{Lu}\d][\p{L}\d'’ ()./-]{1,48}?) ?(?::(?=\s|$)|\t)/u
/** The fields of a catalogue's record. None is a speaker's name. */
const CATALOGUED = new RegExp(
  '\\b(?:titolo|autore|autrice|traduttore|traduzione|curatore|editore|edizione|licenza|diritti|tratto da|fonte|' +
    'isbn|revisione|impaginazione|digitalizzazione|pubblicazione|pubblicato|distribuzione|copertina|soggetto|' +
    'lingua|genere|anno|data|collana|e-?book|formato|codifica|trascrizione|versione|segnalazioni|' +
    'title|author|editor|translator|language|release|source|publisher|licen[cs]e|rights|credits|encoding|date)\\b',
  'i',
)
/** In rows: how far from either end of the text a record may begin, and how far apart its fields may be. */
const [RECORD_WITHIN, LONGEST_FIELD] = [120, 12]

const ADDRESS = /https?:\/\/|\bwww\.\w|\w@\w+\.\w/
const NOTICE =
  /\b(?:wikisource|liber ?liber|progetto manuzio|project gutenberg|creative commons|distributed proofread)|^[◄←]|[►→]$/i

export function markLibraryMatter(text: string, rows: readonly Row[]): void {
  markGutenberg(text, rows)
  const open = rows.filter((row) => row.kind !== 'furniture')
  const ends = open.length > 2 * RECORD_WITHIN ? [open.slice(0, RECORD_WITHIN), open.slice(-RECORD_WITHIN)] : [open]
  for (const end of ends) {
    markRecords(text, end)
    for (const row of end) {
      // A paragraph may well cite an address.
      const line = row.kind === null && row.end - row.start < 200 ? textOf(text, row) : ''
      if (NOTICE.test(line) || (ADDRESS.test(line) && countWords(text, row) <= 6)) row.kind = 'furniture'
    }
  }
}

function markGutenberg(text: string, rows: readonly Row[]): void {
  const matches = (pattern: RegExp) => (row: Row) =>
    (text[row.start] === '*' || text.startsWith('End of', row.start)) && pattern.test(textOf(text, row))
  const [isStart, isEnd] = [matches(GUTENBERG_START), matches(GUTENBERG_END)]
  const start = rows.findIndex(isStart)
  let first = start + 1
  if (start >= 0) {
    // The notice may wrap, and the transcribers' credit follows it.
    if (!textOf(text, rows[start]).endsWith('*') && rows[first] && textOf(text, rows[first]).endsWith('*')) first++
    if (rows[first] && GUTENBERG_CREDIT.test(textOf(text, rows[first]))) {
      const limit = first + 6
      do first++
      while (first < limit && rows[first]?.gap === 0)
    }
  }
  // Where several books are joined, a licence runs from one's end to the next one's start.
  let inLicence = false
  rows.forEach((row, index) => {
    inLicence ||= isEnd(row)
    if (index < first || inLicence) row.kind = 'furniture'
    if (inLicence && isStart(row)) inLicence = false
  })
}

/** `TITOLO: Inferno`, `Autore: Dante`: a run of fields, each named once, of which a catalogue would have some. */
function markRecords(text: string, rows: readonly Row[]): void {
  const records: { index: number; name: string }[][] = []
  rows.forEach((row, index) => {
    const name = FIELD.exec(text.slice(row.start, Math.min(row.end, row.start + 60)))?.[1]
    if (name === undefined || !/\p{L}{3}/u.test(name)) return
    // A verse may have a colon in it too, after words in lower case.
    const isNamed = name === name.toUpperCase() || (CATALOGUED.test(name) && name.split(' ').length <= 4)
    if (!isNamed) return
    const last = records.at(-1)?.at(-1)
    if (last && index - last.index <= LONGEST_FIELD && !holdsStanza(rows.slice(last.index + 1, index)))
      records[records.length - 1].push({ index, name })
    else records.push([{ index, name }])
  })
  for (const fields of records) {
    const names = fields.map(({ name }) => name)
    const known = names.filter((name) => CATALOGUED.test(name))
    if (new Set(known).size < 2) continue
    // A play's speakers may follow the record, and they come back.
    const own = fields.filter(({ name }) => known.includes(name) || names.indexOf(name) === names.lastIndexOf(name))
    const last = own[own.length - 1].index
    let end = last + 1
    if (text[rows[last].end - 1] === ':') end++
    while (rows[end]?.gap === 0 && !rows[end].afterFormFeed && end - last <= 5) end++
    // With no blank line in sight, the text itself follows the last field.
    if (end - last > 5) end = last + 1
    for (const row of rows.slice(own[0].index, end)) row.kind = 'furniture'
  }
}

function holdsStanza(rows: readonly Row[]): boolean {
  const isVerse = (row: Row | undefined): boolean => row !== undefined && row.syllables >= 6 && row.syllables <= 11
  return rows.some((row, index) => row.gap > 0 && [0, 1, 2].every((step) => isVerse(rows[index + step])))
}
