import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { seeded } from '../../build/random.ts'
import { queries } from '../../src-shared/analyses/scan/queries.ts'
import { selectionOf, type Condition } from '../../src-shared/text/selection.ts'
import { scratchFolder } from '../app/testing/desk.ts'
import { findSources } from '../corpus/find-sources.ts'
import type { ReadOptions } from '../corpus/reading.ts'
import { fileSource } from '../corpus/text-source.ts'
import { Runner } from '../engines/runner.ts'
import { sequentialEngine } from '../engines/sequential.ts'
import { writeTo } from './output.ts'

type Files = Record<string, string>
type Setting = { read?: ReadOptions; where?: Condition[]; lemmas?: boolean }

const OCTAVE = [
  'Le donne, i cavallier, l’arme, gli amori,',
  'le cortesie, l’audaci imprese io canto,',
  'che furo al tempo che passaro i Mori',
  'd’Africa il mare, e in Francia nocquer tanto,',
  'seguendo l’ire e i giovenil furori',
  'd’Agramante lor re, che si diè vanto',
  'di vendicar la morte di Troiano',
  'sopra re Carlo imperator romano.',
]
const lines = (verses: string[]): string => verses.map((verse) => `<l>${verse}</l>`).join('')
const tei = (body: string, header = ''): string => `<TEI>${header}<text><body>${body}</body></text></TEI>`
const outline = (xml: string): string =>
  xml.slice(xml.indexOf('<body>')).replace(/<l [^]*?<\/l>|<milestone.*| (?:ana|rhyme)="[^"]*"|\n/g, '')

async function scan(
  files: Files,
  format: 'tei' | 'jsonl',
  { read, where = [], lemmas = false }: Setting = {},
): Promise<string> {
  const folder = scratchFolder()
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text)
  const source = fileSource((await findSources([folder])).corpora, { read })
  const runner = new Runner({ source, engine: sequentialEngine() }, queries.scan.needs)
  const run = runner.on({ ...selectionOf({ level: 'corpus', id: 1 }), where })
  const pieces: Buffer[] = []
  await writeTo(
    async (data) => void pieces.push(Buffer.from(data)),
    (output) => queries.scan.write!(run, { format, excel: false, columns: [], cite: false, lemmas }, output),
  )
  return Buffer.concat(pieces).toString()
}

async function records(files: Files, setting?: Setting): Promise<Record<string, unknown>[]> {
  const rows = (await scan(files, 'jsonl', setting)).split('\n').slice(0, -1)
  return rows.map((row) => ({ ...JSON.parse(row), document: null }))
}

/** The copy's name suggests an author and a title, which it must not take. */
async function exported(files: Files, setting?: Setting): Promise<string> {
  const [xml, expected] = [await scan(files, 'tei', setting), await records(files, setting)]
  const indented = xml.replace(/>\n?<(?!\/seg)/g, '>\n      <')
  for (const copy of [xml, indented]) expect(await records({ 'Torquato Tasso - Rime.xml': copy })).toEqual(expected)
  return xml
}

it('nests the edition’s divisions, with their heads, arguments and numbers', async () => {
  const canto = (
    n: string,
  ): string => `<div type="canto"><head>Canto ${n}</head><argument>${lines(OCTAVE.slice(0, 2))}</argument>
    <lg n="129"><head>129</head>${lines(OCTAVE)}</lg><lg n="130">${lines(OCTAVE)}</lg></div>`
  const book = (n: string): string => `<div type="libro"><head>Libro ${n}</head>${canto('I')}${canto('II')}</div>`
  const xml = await exported({ 'a.xml': tei(book('I') + book('II')) })
  expect(outline(xml)).toContain(
    '<div type="book" n="2"><head>Libro II</head><div type="canto" n="1"><head>Canto I</head><argument><lg></lg></argument>' +
      '<lg n="129" type="ottava-rima"><head>129</head></lg><lg n="130" type="ottava-rima"></lg></div><div type="canto" n="2">',
  )
  expect(xml).not.toContain('teiCorpus')
})

it('gives each work its header, in which text stays text', async () => {
  const header = `<teiHeader><fileDesc><titleStmt><title>Rime &lt;/title> &amp; "prose"</title><author>Ariosto, Ludovico</author>
    </titleStmt><sourceDesc><bibl>Ferrara, &lt;1532></bibl></sourceDesc></fileDesc><profileDesc>
    <creation><date>1504-1532</date></creation><keywords><term>Poema</term></keywords></profileDesc></teiHeader>`
  const xml = await exported({ 'a.xml': tei(lines(OCTAVE), header), 'b [1].txt': OCTAVE.join('\n').replace(' ', '  ') })
  expect(xml.match(/<teiCorpus |<TEI>/g)).toEqual(['<teiCorpus ', '<TEI>', '<TEI>'])
  const facts = [
    '<title>Rime &lt;/title&gt; &amp; "prose"</title><author>Ludovico Ariosto</author>',
    '<bibl type="edition">Ferrara, &lt;1532&gt;</bibl>',
    '<date from="1504" to="1532">1504-1532</date>',
    '<term type="genre">Poema</term><term type="century">16</term>',
  ]
  const again = await scan({ 'copy.xml': xml }, 'tei')
  for (const fact of facts) for (const text of [xml, again]) expect(text).toContain(fact)
})

it('writes each part of a verse in its own scene', async () => {
  const scene = (n: number, verses: string): string =>
    `<div type="scena" n="${n}"><sp><speaker>Tito</speaker>${verses}</sp></div>`
  const play = [
    `${lines([OCTAVE[0]])}<l part="I">le cortesie,</l>`,
    '<l part="M">l’audaci</l>',
    '<l part="F">imprese io canto,</l>',
  ]
  const xml = await exported({ 'a.xml': tei(play.map((verses, at) => scene(at + 1, verses)).join('')) })
  expect([...xml.matchAll(/<l [^>]*part="(.)".*/g)].map(([l, part]) => [part, l.replace(/<.*?>/g, '')])).toEqual([
    ['I', 'le cortesie,'],
    ['M', 'l’audaci'],
    ['F', 'imprese io canto,'],
  ])
})

it('leaves out what is not selected, with its speakers, and keeps the numbers of the rest', async () => {
  const speech = (name: string, verses: string[]): string => `<sp><speaker>${name}</speaker>${lines(verses)}</sp>`
  const body =
    speech('Anna', OCTAVE.slice(0, 2)) + speech('Bice', ['Dolce mia vita,']) + speech('Cloe', OCTAVE.slice(2))
  const files = { 'a.xml': tei(`${body}<p>Qui finisce la scena.</p>`) }
  const xml = await scan(files, 'tei', { where: [{ field: 'metre', not: false, values: ['11'] }] })
  expect(xml.match(/Anna|Bice|Cloe|Dol|finisce/g)).toEqual(['Anna', 'Cloe'])
  expect((await records({ 'copy.xml': xml })).map(({ ref }) => ref).join()).toBe('1,2,4,5,6,7,8,9')
})

it('writes no empty body or speech', async () => {
  const silent = tei('<sp><speaker>Tito</speaker><note>Tace.</note></sp>')
  expect(await exported({ 'a.xml': silent })).toContain('</note>\n<p/>\n</sp>')
  expect(await exported({ 'a.txt': '' })).toContain('<body>\n<div/>\n</body>')
})

it('keeps the counts of a poem that was read in parts, and the ids of a table’s rows', async () => {
  const poem = Array(12).fill(OCTAVE.join('\n')).join('\n\n')
  expect(await exported({ 'a.txt': `CANTO I\n\n${poem}` }, { read: { partSize: 1000 } })).toContain('type="continued"')
  const table = `id,text\n"a b",${JSON.stringify(OCTAVE[0])}\n<2>,${JSON.stringify(OCTAVE[1])}\n`
  expect(await exported({ 'a.csv': table })).toContain('<div type="passage" n="&lt;2&gt;"')
})

it('reads an export of the first kind, which has sections and no places', async () => {
  const header = '<teiHeader><appInfo><application ident="terzina" version="0.1.0"/></appInfo></teiHeader>'
  const section = `<div type="section" n="Canto V" source="a.txt"><head>Canto V</head><lg>${lines(OCTAVE.slice(0, 2))}</lg></div>`
  expect(await records({ 'a.xml': tei(section, header) })).toMatchObject([
    { section: 'Canto V', ref: 'V 1' },
    { section: 'Canto V', ref: 'V 2' },
  ])
})

it('reads back any mix of divisions, speeches, stanzas and prose', async () => {
  const random = seeded(14)
  const pick = <Item>(items: Item[]): Item => items[Math.floor(random() * items.length)]
  const some = (depth: number): string => Array.from({ length: pick([1, 2, 4]) }, () => block(depth)).join('')
  const block = (depth: number): string =>
    pick([
      () => `<head>${pick(['Canto II', 'III', '7', 'Proemio', 'Argomento', 'Alla luna', 'Scena I'])}</head>`,
      () => `<lg${pick(['', ' n="5"'])}>${lines(OCTAVE.slice(0, pick([3, 8, 8])))}</lg>`,
      () => `<l${pick(['', ' n="73"', ' part="I"', ' part="F"'])}>${pick(OCTAVE).slice(0, 20).trim()}</l>`,
      () =>
        pick(['<p>Una riga di prosa.</p>', '<note>Nota.</note>', '<stage>Esce.</stage>', '<speaker>Tito</speaker>']),
      () => `<argument>${lines(OCTAVE.slice(0, 2))}</argument>`,
      ...Array(depth < 3 ? 2 : 0).fill(
        () => `<div type="${pick(['canto', 'parte', 'poesia', 'atto'])}">${some(depth + 1)}</div>`,
      ),
    ])()
  await exported(Object.fromEntries(Array.from({ length: 60 }, (_, at) => [`${at}.xml`, tei(some(0) + some(0))])))
})

it('marks words with their lemmas, and is read back as the same text', async () => {
  const prose = '<p>Così cantava il poeta, &amp; la gente l’ascoltava.</p>'
  const files = { 'a.xml': tei(`<div><head>Canto I</head>${prose}<lg>${lines(OCTAVE)}</lg></div>`) }
  const xml = await scan(files, 'tei', { lemmas: true })
  expect(xml).toContain('<w lemma="cantare" pos="VERB" norm="cantava">cantava</w>')
  // A synalepha joins the end of one word to the start of the next.
  expect(xml).toContain(
    '<w lemma="donna" pos="NOUN" norm="donne"><seg type="syll">don</seg><seg type="syll" part="I">ne</seg></w>, ' +
      '<w lemma="il" pos="DET" norm="i"><seg type="syll" part="F">i</seg></w> ',
  )
  expect(await scan(files, 'tei')).not.toContain('<w ')
  expect(await records({ 'a.xml': xml })).toEqual(await records(files))
  const indented = xml.replace(/ ?(?=<(?:l|w|seg) )/g, (space, at) =>
    space || !/[,’]|w>/.test(xml.slice(at - 2, at)) ? '\n    ' : '',
  )
  expect(await records({ 'a.xml': indented })).toEqual(await records(files))
  expect(await scan({ 'a.xml': xml }, 'tei')).toBe(await scan(files, 'tei'))
})
