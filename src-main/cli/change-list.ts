import { readFile } from 'node:fs/promises'
import type { ListedChange } from '../../src-shared/analyses/spelling/listed-changes.ts'
import { withoutFormulaGuard } from '../../src-shared/table/csv.ts'
import { decodeText, looksBinary } from '../corpus/encoding.ts'
import { asReadError } from '../corpus/read-error.ts'
import { DelimitedParser } from '../corpus/tables/delimited.ts'

const COLUMNS = ['document', 'line', 'column', 'word', 'replacement'] as const

/** The window's list of changes, or the table of `spell check`. A row with no replacement changes nothing. */
export async function readChanges(path: string): Promise<ListedChange[]> {
  try {
    const bytes = await readFile(path)
    if (looksBinary(bytes)) throw new Error('it holds binary data, not a table of changes')
    return parseChanges((await decodeText(bytes)).text.replace(/^\ufeff/, ''), /\.tsv$/i.test(path))
  } catch (error) {
    throw asReadError(path, error)
  }
}

function parseChanges(text: string, isTsv: boolean): ListedChange[] {
  const [header = [], ...rows] = new DelimitedParser(isTsv, { text: [...COLUMNS] }).parse(text, 0)
  const names = header.map((name) => name.trim().toLowerCase())
  const places = COLUMNS.map((name) =>
    names.indexOf(name === 'replacement' && !names.includes(name) ? 'suggestion' : name),
  )
  if (places.includes(-1)) throw new Error(`it has no column "${COLUMNS[places.indexOf(-1)]}"`)
  return rows.flatMap((row, index) => {
    const [document, line, column, word, replacement] = places.map((at) => withoutFormulaGuard(row[at] ?? ''))
    if (replacement.trim() === '') return []
    if (word === '' || ![line, column].every((cell) => /^\s*[1-9]\d*\s*$/.test(cell)))
      throw new Error(`row ${index + 2} needs a word, with its line and column`)
    return { document, line: Number(line), column: Number(column), word, replacement }
  })
}
