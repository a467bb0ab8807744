import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect, it } from 'vitest'
import { csvHeader, csvRows } from '../../../src-shared/table/csv.ts'
import { LIMITS } from '../limits.ts'
import { parseCatalogue, readCatalogue } from './read-catalogue.ts'

const folder = mkdtempSync(join(tmpdir(), 'terzina-catalogue-'))
afterAll(() => rmSync(folder, { recursive: true }))

function saved(content: string | Uint8Array): string {
  writeFileSync(join(folder, 'opere.csv'), content)
  return join(folder, 'opere.csv')
}

it.each([false, true])('reads back what the catalogue command prints (for Excel: %s)', async (excel) => {
  const columns = ['id', 'author', 'title', 'date', 'century', 'genre', 'edition', 'poems', 'verses']
  const row = ['-a.xml#2', '=Anonimo', "'l sol; e", '1304-1321', 14, null, '@Roma, 1975', 3, 42]
  expect(await readCatalogue(saved(csvHeader(columns, { excel }) + csvRows([row], { excel })))).toEqual([
    {
      file: '-a.xml#2',
      facts: { author: '=Anonimo', title: "'l sol; e", date: '1304-1321', century: 14, edition: '@Roma, 1975' },
      fields: {},
    },
  ])
})

it.each(['latin1', 'utf16le'] as const)('reads Italian names and own fields, in %s', async (encoding) => {
  const text = 'Le mie opere;;\r\n\r\nFile;Autore;Secolo;Città;Genere\r\nrime.txt;Tommaseo, Niccolò;XIX;Forlì;-\r\n'
  expect(await readCatalogue(saved(Buffer.from(text, encoding)))).toEqual([
    { file: 'rime.txt', facts: { author: 'Niccolò Tommaseo', century: 19, genre: null }, fields: { Città: 'Forlì' } },
  ])
})

it('takes a century for a date, and any name for a field', () => {
  const [{ facts, fields }] = parseCatalogue('file,date,__proto__\na.txt,Trecento,x')
  expect([facts, Object.entries(fields)]).toEqual([{ date: null, century: 14 }, [['__proto__', 'x']]])
})

it.each([
  ['author,title\nTasso,Rime', 'a catalogue needs a header'],
  ['', 'a catalogue needs a header'],
  ['file,note,Note\n', 'row 1: two columns are called "note"'],
  ['file,author\na.txt,Tasso, Torquato', 'row 2: "Torquato" is in a column with no name'],
  ['file,author\n\n,\n,Tasso', 'row 4: it names no file'],
  ['file,note\na.txt,"due\n\nrighe"\n./a.txt#1,', 'row 3: "./a.txt#1" is in row 2 already'],
  ['file,date\na.txt,ieri', 'row 2: "ieri" is not a date'],
  ['file,century\na.txt,45', 'row 2: "45" is not a century'],
  ['file,date,century\na.txt,1532,14', 'row 2: the date 1532 is not in century 14'],
  [`file,title\na.txt,${'a'.repeat(1001)}`, 'row 2: the cell of "title" has more than 1000'],
  ['file,title\na.txt,"Rime', 'row 2: a quoted cell is never closed'],
  ['PK\x03\x04', 'must be saved as CSV'],
])('refuses faulty catalogue %#', async (text, cause) => {
  await expect(readCatalogue(saved(text))).rejects.toThrow(new RegExp(`opere.csv: .*${cause}`))
})

it('refuses one that is missing or too large', async () => {
  await expect(readCatalogue(join(folder, 'none.csv'))).rejects.toThrow('there is no such file')
  await expect(readCatalogue(saved(Buffer.alloc(LIMITS.catalogueBytes + 1, 'a')))).rejects.toThrow('limit of 16 MB')
})
