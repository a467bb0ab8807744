import { unzipSync } from 'fflate'
import { describe, expect, it } from 'vitest'
import { cutUnit, gatherPassages, labelBy } from '../../../src-shared/analyses/similarity/passages.ts'
import type { Reading } from '../reading.ts'
import { VERSES } from '../testing/canto.ts'
import { xlsx, zip } from '../testing/containers.ts'
import { readBytes, readParts, textsOf } from '../testing/read-bytes.ts'
import { LINES, PARAPHRASE, poemsOf, SONNET } from '../testing/sonnet.ts'

type Row = readonly (string | number | null)[]
const csv = (header: string, rows: readonly Row[]) =>
  `${header}\n${rows.map((row) => row.map((cell) => `"${cell ?? ''}"`).join(';')).join('\n')}\n`
const twice = (row: (poem: number, n: number, verse: string) => Row) =>
  [0, 1].flatMap((poem) => LINES.map((verse, n) => row(poem, n + 1, verse)))
const comparedRows = ({ document: { text, sections }, passages }: Reading) =>
  sections.map((section, n) => cutUnit({ path: [], work: {}, ...section, text, row: passages?.[n] }, 'row')[0].text)

describe('a verse a row', () => {
  it.each<[string, (poem: number, n: number, verse: string) => Row, (string | null)[]]>([
    ['cantica;canto;verso;testo', (p, n, v) => ['Inferno', p + 5, n, v], ['Inferno • Canto 5', 'Inferno • Canto 6']],
    [
      'id;Line;CantoNumber;canticle',
      (p, n, v) => [`${p}.${n}`, v, 'IV', ['Inferno', 'Paradiso'][p]],
      ['Inferno • Canto IV', 'Paradiso • Canto IV'],
    ],
    ['n_canto;text', (p, n, v) => [n === 1 ? `${p + 1}.0` : null, v], ['Canto 1', 'Canto 2']],
    ['autore;titolo;n;testo', (p, n, v) => ['Petrarca', ['Solo', 'Pensoso'][p], n, v], ['Solo', 'Pensoso']],
    ['poem_id;title;line_no;text', (p, n, v) => [p + 35, 'Solo', n, v], ['35. Solo', '36. Solo']],
    ['luogo;testo', (p, _, v) => [`Purgatorio ${['IX', 'X'][p]}`, v], ['Purgatorio IX', 'Purgatorio X']],
    ['poesia;testo', (p, n, v) => [n === 5 ? ['PERÒ.', 'Piu\u0300'][p] : ['Però', 'Più'][p], v], ['Però', 'Più']],
    ['verso;testo', (_, n, v) => [n, v], [null, '2']],
  ])('%s', async (header, row, titles) => {
    const reading = await readBytes('a.csv', csv(header, twice(row)))
    expect(poemsOf(reading)).toEqual(titles.map((title) => [title, [LINES]]))
    expect(reading).toMatchObject({ passages: null, warnings: [] })
  })

  it('has stanzas where a column numbers them, a verse or a stanza a row', async () => {
    const byVerse = SONNET.flatMap((stanza, s) => stanza.map((verse, n) => [35, s + 1, n + 1, verse]))
    const byStanza = SONNET.map((stanza, s) => [35, s + 1, stanza.join('\n')])
    for (const table of [csv('sonetto;strofa;verso;testo', byVerse), csv('sonetto;strofa;testo', byStanza)]) {
      expect(poemsOf(await readBytes('a.csv', table))).toEqual([['Sonetto 35', SONNET]])
    }
  })

  it.each([
    ['id;label;canto;text', {}],
    ['id;tipo;canto;text', { columns: { label: 'tipo' } }],
    ['id;tipo;altro;text', {}],
  ])('stays a table of passages as %s %j', async (header, options) => {
    const reading = await readBytes(
      'a.csv',
      csv(
        header,
        LINES.map((verse, n) => [`v${n}`, 'x', 1, verse]),
      ),
      options,
    )
    expect(reading.document.sections.map(({ title }) => title)).toEqual(LINES.map((_, n) => `v${n}`))
    expect(reading.passages).toHaveLength(14)
  })

  it.each(['auto', 'row', 'verse'] as const)('is still compared by row, with the unit %s', async (unit) => {
    const { document } = await readBytes(
      'a.csv',
      csv(
        'id;canto;verso;text',
        twice((p, n, v) => [`${p}-${n}`, p + 1, n, v]),
      ),
    )
    const work = { key: 'a.csv', document: 'a.csv', label: 'folder' }
    const cut = document.sections
      .map((section, position) => ({ ...section, text: document.text, work, position }))
      .map((poem) => ({ unit: poem, pieces: cutUnit(poem, unit) }))
    expect(gatherPassages(cut, unit).map((passage) => labelBy(passage))).toEqual(Array(28).fill(null))
    expect(gatherPassages(cut, unit).map(({ id, text }) => [id, text])).toEqual(twice((p, n, v) => [`${p}-${n}`, v]))
  })

  it('is never cut inside a poem when it is read in parts', async () => {
    const rows = Array.from({ length: 12 }, (_, canto) => VERSES.map((verse, n) => [canto + 1, n + 1, verse])).flat()
    const readings = await readParts('a.csv', csv('canto;verso;testo', rows), { partSize: 4000 })
    expect(readings.length).toBeGreaterThan(5)
    expect(readings.flatMap(poemsOf)).toEqual(Array.from({ length: 12 }, (_, n) => [`Canto ${n + 1}`, [VERSES]]))
  })
})

describe('verse beside its paraphrase', () => {
  const pairs = LINES.map((verse, n) => [PARAPHRASE[n], verse])

  it.each([
    'parafrasi;verso',
    'sinistra;destra',
    'testo;originale',
    'testo;poesia',
    'Versione in italiano di oggi;Testo nella lingua del poeta',
    'Testo moderno;Testo antico',
  ])('%s', async (header) => {
    for (const [name, content] of [
      ['a.csv', csv(header, pairs)],
      ['a.xlsx', xlsx({ Foglio1: [header.split(';'), ...pairs] })],
    ] as const) {
      const reading = await readBytes(name, content)
      expect([textsOf(reading, 'verse'), textsOf(reading, 'note')]).toEqual([LINES, PARAPHRASE])
    }
  })

  it('is found with no header, and the choice is told', async () => {
    const reading = await readBytes('a.tsv', pairs.map((pair) => pair.join('\t')).join('\n'))
    expect(textsOf(reading, 'verse')).toEqual(LINES)
    expect(reading.warnings).toMatchObject([{ message: { code: 'guessedTextColumn', values: { column: '2' } } }])
  })

  it('is compared without the paraphrase', async () => {
    const reading = await readBytes(
      'a.csv',
      csv(
        'id;parafrasi;text',
        pairs.map((pair, n) => [n, ...pair]),
      ),
    )
    expect(comparedRows(reading)).toEqual(LINES)
  })

  it('does not take a column of first lines for the text', async () => {
    const rows = SONNET.map((stanza) => [stanza[0], stanza.join(' ')])
    const reading = await readBytes('a.csv', csv('incipit;brano', rows))
    expect(textsOf(reading, 'prose')).toEqual(rows.map(([, whole]) => whole))
  })
})

describe('numbers in a cell', () => {
  it.each([
    (v: string, n: number) => `${v} (v. ${n})`,
    (v: string, n: number) => `${v} [vv. ${n}-${n + 1}]`,
    (v: string, n: number) => `v. ${n} ${v}`,
    (v: string, n: number) => `${v} v.${n}`,
    (v: string, n: number) => `${n}. ${v}`,
    (v: string, n: number) => `${v} (RVF XXXV, ${n})`,
    (v: string, n: number) => `${v} – v. ${n}`,
    (v: string, n: number) => `${n} | ${v}`,
  ])('are no part of the verse: %#', async (write) => {
    const cells = LINES.map((verse, n) => write(verse, n + 1))
    for (const table of [
      csv(
        'text',
        cells.map((cell) => [cell]),
      ),
      csv('text', [[cells.join('\n')]]),
      csv(
        'canto;text',
        cells.map((cell) => [1, cell]),
      ),
    ]) {
      expect(textsOf(await readBytes('a.csv', table), 'verse')).toEqual(LINES)
    }
  })

  it('nor do long cells hide the columns', async () => {
    const canto = VERSES.map((verse, n) => (n % 3 === 0 ? `${n + 1}\n${verse}` : verse)).join('\n')
    const reading = await readBytes(
      'a.csv',
      csv(
        'Libro;Canto;Brano',
        Array.from({ length: 20 }, (_, n) => [2, n + 1, canto]),
      ),
    )
    expect(comparedRows(reading)[1]).toBe(canto)
    expect(poemsOf(reading)).toEqual(Array.from({ length: 20 }, (_, n) => [`Libro 2 • Canto ${n + 1}`, [VERSES]]))
  })
})

describe('a workbook', () => {
  const sheet = [['Il titolo'], [], ['Canto', 'Testo'], ...LINES.map((verse, n) => [n === 0 ? 3 : null, verse])]

  it('takes its headings from its sheets, and names those that it leaves out', async () => {
    const notes = [['Trascritto a mano dalla stampa, senza le note del curatore e senza le varianti dei codici.']]
    const reading = await readBytes(
      'a.xlsx',
      xlsx({
        Leggimi: notes,
        Inferno: sheet,
        '.bozza': sheet,
        Vuoto: [],
        Data: [['Esportato il primo di settembre']],
        Paradiso: sheet,
      }),
    )
    expect(poemsOf(reading)).toEqual(['Inferno', 'Paradiso'].map((name) => [`${name} • Canto 3`, [LINES]]))
    expect(reading).toMatchObject({ title: 'Inferno', author: 'Dante Alighieri' })
    expect(reading.warnings).toMatchObject([
      { message: { code: 'sheetsLeftOut', values: { names: '"Leggimi", "Data"' } } },
    ])
  })

  it('may have a poem a sheet, with no header', async () => {
    const verses = LINES.map((verse) => [verse])
    const reading = await readBytes('a.xlsx', xlsx({ 'Canto I': verses, 'Canto II': verses }))
    expect(poemsOf(reading)).toEqual(['Canto I', 'Canto II'].map((name) => [name, [LINES]]))
  })

  it('may have a sheet that is a chart', async () => {
    const entries = unzipSync(xlsx({ Versi: sheet, Grafico: [] }))
    const relations = Buffer.from(entries['xl/_rels/workbook.xml.rels']).toString()
    const chart = relations.replace('worksheet" Target="worksheets/sheet1', 'chartsheet" Target="chartsheets/sheet1')
    const reading = await readBytes('a.xlsx', zip({ ...entries, 'xl/_rels/workbook.xml.rels': chart }))
    expect(poemsOf(reading)).toEqual([['Canto 3', [LINES]]])
  })

  it('is refused when no sheet has a text', async () => {
    await expect(
      readBytes(
        'a.xlsx',
        xlsx({
          Conti: [
            ['uno', 'due'],
            [1, 2],
          ],
        }),
      ),
    ).rejects.toThrow('no column is named "text"')
  })
})
