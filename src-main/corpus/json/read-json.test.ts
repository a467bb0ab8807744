import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { formatCorrections } from '../../../src-shared/verse/corrections-file.ts'
import { findSources } from '../find-sources.ts'
import { readBytes, textsOf } from '../testing/read-bytes.ts'
import { LINES, PARAPHRASE, poemsOf, SONNET } from '../testing/sonnet.ts'

const read = (value: unknown, options = {}) => readBytes('a.json', JSON.stringify(value), options)
const whole = SONNET.map((stanza) => stanza.join('\n')).join('\n\n')
const numbered = (items: readonly unknown[]) => Object.fromEntries(items.map((item, n) => [n + 1, item]))
const cantos = ['Inferno • Canto 1', 'Inferno • Canto 2']

it.each<[string, unknown, (string | null)[]]>([
  ['lists alone', SONNET, [null]],
  ['lists of poems', [SONNET, SONNET], [null, null]],
  ['one poem', { titolo: 'Solo', testo: whole }, ['Solo']],
  ['lines and blanks', { title: 'Solo', lines: whole.split('\n'), linecount: '14' }, ['Solo']],
  ['a wrapped poem', { poem: { title: 'Solo', stanzas: SONNET.map((stanza) => stanza.join('\n')) } }, ['Solo']],
  [
    'poems as records',
    [
      { title: 'Solo', body: whole },
      { title: 'Pensoso', body: whole },
    ],
    ['Solo', 'Pensoso'],
  ],
  ['poems by title', { 'Il primo canto': whole, Pensoso: `${whole} ` }, ['Il primo canto', 'Pensoso']],
  [
    'unknown names',
    { libro: 'Rime', pezzi: [{ nome: 'Solo', corpus: SONNET, url: 'https://a.b/c d' }] },
    ['Rime • Solo'],
  ],
  ['a poem given twice', { title: 'Solo', text: whole, stanzas: SONNET, rhymes: ['campi', 'lenti'] }, ['Solo']],
  ['quatrains and tercets', { title: 'Solo', quartine: SONNET.slice(0, 2), terzine: SONNET.slice(2) }, ['Solo']],
  ['numbers as keys', { Inferno: { 'Canto 1': numbered(SONNET.map(numbered)), canto_2: SONNET } }, cantos],
  ['cantos by their numbers', { cantica: 'Inferno', canti: { 1: { strofe: SONNET }, 2: { strofe: SONNET } } }, cantos],
  ['cantos by their ids', { cantos: [{ id: 7, stanzas: SONNET }] }, ['Canto 7']],
  ['titles that are names of fields', { Dedica: whole, 'Canto notturno': whole }, ['Dedica', 'Canto notturno']],
  ['uncounted cantos', { cantica: 'Inferno', canti: [{ terzine: SONNET }, { terzine: SONNET }] }, cantos],
  [
    'verses as objects',
    {
      title: 'Commedia',
      parts: [
        {
          name: 'Inferno',
          cantos: [1, 2].map((n) => ({
            n,
            summary: PARAPHRASE.join(' '),
            stanzas: SONNET.map((stanza, id) => ({
              id,
              lines: stanza.map((text, n) => ({ n, text, words: text.split(' ') })),
            })),
          })),
        },
      ],
    },
    cantos,
  ],
  [
    'records under a key',
    {
      inferno: [1, 2].flatMap((canto) =>
        SONNET.flatMap((stanza, strofa) => stanza.map((verso) => ({ canto, strofa, verso }))),
      ),
    },
    cantos,
  ],
  [
    'generic nodes',
    {
      name: 'Commedia',
      children: [
        {
          name: 'Inferno',
          children: [1, 2].map((n) => ({
            name: `Canto ${n}`,
            children: SONNET.map((stanza) => ({
              type: 'Terzina',
              children: stanza.map((text) => ({ type: 'Verso', text })),
            })),
          })),
        },
      ],
    },
    cantos,
  ],
])('reads %s', async (_, value, titles) => {
  const reading = await read(value)
  expect(poemsOf(reading)).toEqual(titles.map((title) => [title, SONNET]))
  expect([textsOf(reading, 'prose'), reading.warnings]).toEqual([[], []])
})

it('keeps a paraphrase as a note, whatever it is called', async () => {
  const versi = LINES.map((a, n) => ({ b: PARAPHRASE[n], a }))
  for (const value of [versi, { titolo: 'Solo', versi }]) {
    const reading = await read(value)
    expect(textsOf(reading, 'verse')).toEqual(LINES)
    expect(textsOf(reading, 'note')).toContain(PARAPHRASE[0])
    expect(textsOf(reading, 'prose')).toEqual([])
  }
})

it('reads a table of passages, by rows or by columns', async () => {
  const rows = LINES.map((text, n) => ({ id: `v${n}`, label: 'rime', text }))
  const columns = ['id', 'label', 'text'] as const
  const byColumns = Object.fromEntries(columns.map((name) => [name, { ...rows.map((row) => row[name]) }]))
  for (const value of [
    rows,
    { data: rows },
    byColumns,
    { columns, data: rows.map(Object.values) },
    [columns, ...rows.map(Object.values)],
  ]) {
    expect((await read(value)).passages).toEqual(rows.map(({ id, label }) => ({ id, label })))
  }
})

it('gives the title and each author', async () => {
  const poems = [{ titolo: 'Solo', strofe: SONNET }]
  expect(await read({ metadata: { title: 'Rime', author: 'Francesco Petrarca' }, poems })).toMatchObject({
    title: 'Rime',
    author: 'Francesco Petrarca',
  })
  const { works, document } = await read(['Gaspara Stampa', 'Vittoria Colonna'].map((autore) => ({ autore, poems })))
  expect(document.sections.map(({ work = 0 }) => works[work].author)).toEqual(['Gaspara Stampa', 'Vittoria Colonna'])
})

it('reads the field that the user names, and asks for one where none is a text', async () => {
  const value = { a: { racconto: PARAPHRASE.join(' ') } }
  await expect(read(value)).rejects.toThrow('name the one to read')
  expect(textsOf(await read(value, { columns: { text: ['racconto'] } }), 'prose')).toEqual([value.a.racconto])
})

it('takes the NaN that Python writes for an empty cell', async () => {
  const reading = await readBytes('a.json', `{"anno": NaN, "versi": ${JSON.stringify(LINES)}}`)
  expect(textsOf(reading, 'verse')).toEqual(LINES)
})

it('names the line of a fault', async () => {
  await expect(readBytes('a.json', '{\n"text": "uno"\n"id": 2}')).rejects.toThrow('line 3 is not valid JSON')
})

it('takes from a folder only the files that hold a text', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'terzina-json-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const files = {
    rime: JSON.stringify({ versi: LINES }),
    rotto: JSON.stringify({ versi: LINES }).slice(0, -9),
    it: JSON.stringify(LINES.join(' ').split(' ')),
    stopwords: JSON.stringify({ it: ['a causa di', 'e', 'il', 'la'], en: ['the'] }),
    correzioni: formatCorrections([]),
    package: JSON.stringify({
      name: 'rime',
      description: PARAPHRASE.join(' '),
      scripts: { test: 'node run the tests', b: 'make it all' },
    }),
    catalogo: JSON.stringify(LINES.map((title) => ({ title, author: 'Francesco Petrarca', file: 'a.txt' }))),
    tsconfig: '{ // strict\n}',
  }
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, `${name}.json`), content)
  const { sources, skipped } = await findSources([folder])
  expect(sources.map(({ name }) => name)).toEqual(['rime.json', 'rotto.json'])
  expect(skipped.filter(({ failed }) => failed)).toEqual([])
})
