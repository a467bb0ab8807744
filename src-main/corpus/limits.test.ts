import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { unzipSync } from 'fflate'
import { describe, expect, it, onTestFinished } from 'vitest'
import { Syllabifier } from '../../src-shared/syllables/syllabifier.ts'
import { textOf } from '../../src-shared/language/message.ts'
import { LIMITS, MEGABYTE } from './limits.ts'
import { partsOf } from './parts.ts'
import { CANTO } from './testing/canto.ts'
import { docx, pdf, xlsx, zip } from './testing/containers.ts'
import { readBytes, readParts, textsOf } from './testing/read-bytes.ts'

function scratchFile(name: string, content: string) {
  const folder = mkdtempSync(join(tmpdir(), 'terzina-limits-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFileSync(join(folder, name), content)
  return join(folder, name)
}

describe('past a limit the file is refused', () => {
  const blanks = () => Buffer.alloc(LIMITS.expandedBytes + 1, ' ')
  const laughs = Array.from({ length: 10 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`).join('')
  const understated = () => {
    const bytes = Buffer.from(zip({ 'word/document.xml': blanks() }))
    bytes.writeUInt32LE(100, 22)
    return bytes
  }
  const farCell = () => {
    const sheet = '<worksheet><sheetData><row r="900000"><c r="XFD900000"><v>1</v></c></row></sheetData></worksheet>'
    return zip({ ...unzipSync(xlsx({ a: [] })), 'xl/worksheets/sheet0.xml': sheet })
  }

  it.each([
    ['a.docx', understated, 'expands past the limit of 128 MB'],
    ['a.pdf', () => pdf([blanks()]), 'expands past the limit of 128 MB'],
    [
      'a.epub',
      () => zip(Object.fromEntries(Array.from({ length: LIMITS.containerEntries + 1 }, (_, n) => [n, '']))),
      'more files',
    ],
    ['a.xml', () => `<!DOCTYPE TEI [<!ENTITY e0 "ah">${laughs}]><TEI>&e10;</TEI>`, 'entities expand past'],
    ['a.xml', () => '<!DOCTYPE TEI [<!ENTITY a "&a;">]><TEI>&a;</TEI>', 'defined by itself'],
    ['a.xml', () => `<TEI>${'<div>'.repeat(100_000)}`, 'nested deeper'],
    ['a.html', () => '<div>'.repeat(100_000), 'nested deeper'],
    ['a.docx', () => docx('<w:tbl>'.repeat(100_000)), 'nested deeper'],
    ['a.csv', () => `id,text\n1,"${'a\n'.repeat(LIMITS.lines + 1)}"`, 'more lines'],
    ['a.csv', () => `id,text\n1,"${'a'.repeat(LIMITS.rowBytes + 3 * MEGABYTE)}`, 'row at line 2 is over the limit'],
    // Its end comes in the stretch that takes it past the limit, and its letters have two bytes each.
    ['a.csv', () => `id,text\n1,"${'è'.repeat(LIMITS.rowBytes / 2)}"\n2,b\n`, 'row at line 2 is over the limit'],
    ['a.jsonl', () => `{"text":"${'a'.repeat(LIMITS.rowBytes)}"}`, 'row at line 1 is over the limit'],
    ['a.json', () => `${'['.repeat(100_000)}${']'.repeat(100_000)}`, 'nested deeper'],
    ['a.json', () => `[${'0,'.repeat(LIMITS.elements)}0]`, 'more elements'],
    ['a.xlsx', () => zip({ 'xl/workbook.xml': blanks() }), 'expands past the limit of 128 MB'],
    ['a.xlsx', farCell, 'more cells than the limit'],
    ['a.rtf', () => `{\\rtf1${'{'.repeat(100_000)}`, 'nested deeper'],
    ['a.tex', () => '{'.repeat(100_000), 'nested deeper'],
    ['a.tex', () => '\\begin{verse}'.repeat(1000), 'nested deeper'],
    ['a.tex', () => `\\def\\a{${'ah '.repeat(9)}\\a\\a}\\a`, 'macros expand past'],
    ['a.tex', () => '\\def\\a#1{\\a{#1#1}}\\a{ah}', 'macros expand past'],
    ['a.wiki', () => `${'{{sc|'.repeat(200)}a${'}}'.repeat(200)}`, 'nested deeper'],
    ['a.wiki', () => `{{a|${'{{a}}'.repeat(LIMITS.heldMarks)}`, 'or is never closed'],
    ['a.wiki', () => '{{a}}'.repeat(LIMITS.wikitextMarks + 1), 'signs of markup'],
    ...['tex', 'wiki', 'cho'].map(
      (extension) => [`a.${extension}`, () => 'a '.repeat(4 * MEGABYTE + 1), 'limit of 8 MB'] as const,
    ),
    ['a.md', () => 'a\n'.repeat(LIMITS.markdownMarks + 1), 'more lines'],
    ['a.csv', () => `id,text\n${','.repeat(LIMITS.rowSeparators + 1)}`, 'more separators'],
    ['a.xml', () => `<TEI><app>${'<rdg/>'.repeat(LIMITS.heldElements)}`, 'more elements'],
  ])('%s: %#', async (name, make, cause) => {
    await expect(readBytes(name, make())).rejects.toThrow(cause)
  })

  it('before it is read, if it is too large', async () => {
    const source = {
      path: scratchFile('a.pdf', '%PDF-1.4'),
      name: 'a.pdf',
      folder: null,
      size: 300 * MEGABYTE,
      modified: 0,
    }
    await expect(partsOf(source).next()).rejects.toThrow('over the limit of 256 MB')
  })
})

it('loads no external entity or DTD', async () => {
  const entity = pathToFileURL(scratchFile('entity.txt', 'fuori'))
  const dtd = pathToFileURL(scratchFile('tei.dtd', '<!ENTITY b "fuori">'))
  const reading = await readBytes(
    'a.xml',
    `<!DOCTYPE TEI SYSTEM "${dtd}" [<!ENTITY a SYSTEM "${entity}">]><TEI><l>dentro&a;&b;</l></TEI>`,
  )
  expect(reading.document.text).toBe('dentro\n')
  expect(textOf(reading.warnings[0].message, 'en')).toContain('&a; &b;')
})

// Nothing is timed: the test's own time limit catches a hang.
describe('long lines', () => {
  it('50 MB on one line comes in parts that join to the whole', async () => {
    const line = 'più di là '.repeat((50 * MEGABYTE) / 12)
    const readings = await readParts('a.txt', line)
    expect(readings.length).toBeGreaterThan(49)
    expect(readings.map(({ document }) => document.text).join('') === line).toBe(true)
  })

  it.each(['auto', 'verse', 'word', 'rules'] as const)('100,000 vowels are divided in %s mode', async (mode) => {
    const { document } = await readBytes('a.txt', 'aeiou'.repeat(20_000))
    expect(new Syllabifier().syllableEnds(document, mode).at(-1)).toBe(100_000)
  })

  const runs = [' ', '\n', '1', '1 ', '(', '<', '<a', '&', '"', "'", '-\n', 'I\n', 'A\n\n', '[^', '*', '|', 'a,', 'a ']
  it.each(['txt', 'md', 'html', 'xml', 'csv', 'json', 'rtf', 'tex', 'wiki', 'cho'])(
    'long runs of one sign are read or refused as .%s',
    async (extension) => {
      for (const run of [...runs, '{{', '[[', '[', '=', '\\a[', '\\', '%', '<ref>', '<poem>', '{a', '-']) {
        const text = `${extension === 'xml' ? '<TEI><l>' : extension === 'rtf' ? '{\\rtf1 ' : ''}Nel mezzo\na${run.repeat(100_000 / run.length)}b\ndel cammin`
        const outcome = await readBytes(`a.${extension}`, text).then(
          () => 'read',
          (error) => error.name,
        )
        expect(['read', 'ReadError']).toContain(outcome)
      }
    },
  )
})

it.each(['utf8', 'utf16le'] as const)(
  'cuts a long text in %s before a heading, and loses nothing',
  async (encoding) => {
    const book = `${CANTO}\n`.repeat(60)
    const readings = await readParts('a.txt', Buffer.from(book, encoding), { partSize: 64 * 1024 })
    expect(readings.length).toBeGreaterThan(3)
    expect(readings.map(({ document }) => document.text).join('')).toBe(book)
    expect(readings.flatMap(({ document }) => document.sections)).toHaveLength(60)
    expect(readings.flatMap((reading) => textsOf(reading, 'verse'))).toHaveLength(60 * 136)
  },
)
