import { describe, expect, it } from 'vitest'
import { textOf } from '../../../src-shared/language/message.ts'
import type { ReadOptions } from '../reading.ts'
import { readBytes, readParts } from '../testing/read-bytes.ts'

async function rowsOf(name: string, content: string, options?: ReadOptions) {
  const { document, passages } = await readBytes(name, content, options)
  const textOf = (n: number) =>
    document.sections[n].lines.map(({ start, end }) => document.text.slice(start, end)).join('/')
  return passages?.map(({ id, label }, n) => [id, label, textOf(n)])
}

describe('the same two passages', () => {
  it.each([
    ['a.csv', 'id,label,text\na,x,"uno, due"\nb,y,tre; quattro\n'],
    ['a.csv', '\ufeffTesto;ID;Label\r\nuno, due;a;x\r\n\r\n;;\r\n"tre; quattro";b;y'],
    ['a.csv', 'sep=|\nid|label|text\na|x|uno, due\nb|y|tre; quattro'],
    ['a.csv', 'Passi scelti, 2024\n\nid\tlabel\ttext\na\tx\tuno, due\nb\ty\ttre; quattro'],
    ['a.csv', 'id, label, text\na, x, "uno, due"\nid, label, text\nb, y, tre; quattro'],
    ['a.tsv', 'id\tlabel\ttext\t\ra\tx\tuno, due\t\rb\ty\ttre; quattro\t\r'],
    ['a.jsonl', '{"id":"a","label":"x","text":"uno, due"}\n\n{"text":"tre; quattro","label":"y","id":"b","more":{}}'],
  ])('%s %j', async (name, content) => {
    expect(await rowsOf(name, content)).toEqual([
      ['a', 'x', 'uno, due'],
      ['b', 'y', 'tre; quattro'],
    ])
  })
})

it('does not take a speech over several rows of a TSV file for one cell', async () => {
  const rows = await rowsOf('a.tsv', 'id\ttext\n1\t"Miserere di me,\n2\tqual che tu sii"\n')
  expect(rows?.map((row) => row[2])).toEqual(['"Miserere di me,', 'qual che tu sii"'])
})

it('reads the columns that the user names', async () => {
  const columns = { id: 'N', label: 'genere', text: ['titolo', 'corpo'] }
  expect(await rowsOf('a.csv', 'n,genere,titolo,corpo\n7,ode,Uno.,Due.', { columns })).toEqual([
    ['7', 'ode', 'Uno./Due.'],
  ])
})

it('says which column it read when none is named text, and loses no row to a missing header', async () => {
  const { passages, warnings } = await readBytes('a.tsv', 'Nel mezzo del cammin\t2 6\nmi ritrovai per una\t4 8\n')
  expect(passages).toHaveLength(2)
  expect(textOf(warnings[0].message, 'en')).toContain('column 1 was read')
})

it.each([
  ['a.csv', 'id,text\n1,uno, due\n', {}, 'row 1 has more cells'],
  ['a.csv', 'id,text\n1,"uno\n2,due\n', {}, 'never closed'],
  ['a.csv', 'prima,dopo\nuno due,tre sei\n', {}, 'no column is named "text"'],
  ['a.csv', 'id,text\n1,uno\n', { columns: { text: ['verso'] } }, 'no column "verso"; its columns are "id", "text"'],
  ['a.csv', 'id,label\n1,inferno\n', {}, 'no column is named "text"'],
  ['a.jsonl', '{"text":"uno"}\n{"text":\n', {}, 'line 2 is not valid JSON'],
])('refuses %s %j', async (name, content, options, cause) => {
  await expect(readBytes(name, content, options)).rejects.toThrow(cause)
})

describe('a table of several parts', () => {
  const many = (row: (n: number) => string) => Array.from({ length: 400 }, (_, n) => row(n)).join('')
  const stanza = 'Però, "Nel mezzo" del cammin;\n\nmi ritrovai, più giù'
  const quoted = `"${stanza.replaceAll('"', '""')}"`
  const read = async (name: string, content: string | Buffer, partSize?: number) => {
    const readings = await readParts(name, content, { partSize, kind: 'verse' })
    const rows = readings.flatMap(({ document: { text, sections }, passages }) =>
      sections.map(({ lines }, n) => [passages![n], lines.map(({ start, end }) => text.slice(start, end))]),
    )
    const warnings = readings.flatMap((reading) => reading.warnings).filter(({ about }) => about !== 'language')
    return { parts: readings.length, rows, warnings, encoding: readings.at(-1)!.encoding }
  }

  it.each([
    [
      'a.csv',
      `\ufeffTitolo\r\n\r\nlabel,text\r\n${many((n) => `g${n % 3}, ${quoted}\r\n${n % 50 ? '' : 'x,\r\n,\r\n'}`)}`,
    ],
    ['a.csv', `sep=#\nid#text\n${many((n) => `${n}#alto 5" e più\n${n % 90 ? '' : 'id#text\n'}`)}`],
    ['a.csv', Buffer.from(`id;testo\n${many((n) => `${n};${quoted}\n`)}`, 'utf16le')],
    ['a.csv', Buffer.from(`id;testo\n${many((n) => `${n};${quoted}\n`)}`, 'latin1')],
    ['a.csv', `id,text\n1,"${many(() => 'un verso lungo\n')}"\n${many((n) => `${n},uno due\n`)}`],
    ['a.tsv', `id\ttext\n${many((n) => `${n}\t${quoted}\n`)}`],
    ['a.tsv', `id\ttext\n0\tdisse "no"\n${many((n) => `${n}\t${n % 7 ? '"sì"' : '"Miserere di me'}\n`)}`],
    ['a.tsv', many((n) => `Nel mezzo del cammin\t${n}\n`)],
    ['a.jsonl', many((n) => `${JSON.stringify({ n, verso: stanza, label: n > 300 ? 'tardi' : undefined })}\n`)],
  ])('is read as it would be whole: %s %#', async (name, content) => {
    const [whole, cut] = [await read(name, content), await read(name, content, 1000)]
    expect(cut.parts).toBeGreaterThan(3)
    expect(cut.rows.length).toBeGreaterThanOrEqual(400)
    expect({ ...cut, parts: 1 }).toEqual(whole)
  })

  it.each([
    ['a.csv', `id,text\n${many((n) => `${n},uno due\n`)}7,"uno" due\n`, 'line 402 has a stray quotation mark'],
    ['a.csv', `id,text\n${many((n) => `${n},uno due\n`)}7,uno, due\n`, 'row 401 has more cells'],
    ['a.jsonl', `${many(() => '{"text":"uno"}\r\n')}{`, 'line 401 is not valid JSON'],
  ])('names a fault by its place in the file: %s %#', async (name, content, cause) => {
    await expect(read(name, content, 1000)).rejects.toThrow(cause)
  })
})
