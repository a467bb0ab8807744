import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { needSharedData, sharedData } from '../../build/shared-data.ts'
import { authorKey } from '../../src-shared/text/catalogue/authors.ts'
import type { WorkFacts } from '../../src-shared/text/catalogue/work-facts.ts'
import { findSources } from './find-sources.ts'
import { docx, epub, odt } from './testing/containers.ts'
import { readBytes, readParts } from './testing/read-bytes.ts'

const VERSE = 'Voi ch’ascoltate in rime sparse il suono'
const header = (titles: string, source = '', profile = '') =>
  `<teiHeader><fileDesc><titleStmt>${titles}</titleStmt><publicationStmt><date when="2011"/></publicationStmt>
  <sourceDesc>${source}</sourceDesc></fileDesc><profileDesc>${profile}</profileDesc></teiHeader>`
const tei = (head: string) => `<TEI>${head}<text><body><div><l>${VERSE}</l></div></body></text></TEI>`
const factsOf = async (name: string, content: string | Uint8Array) => (await readBytes(name, content)).works[0]

describe('a TEI header', () => {
  it.each([
    ['<date>500</date>', null, 16],
    ['<date notBefore="1304" notAfter="1321-09">primo Trecento</date>', '1304-1321', 14],
    ['<date when="1819-11"/>', '1819', 19],
    ['Composto nel secolo XV', null, 15],
    ['<date when="2009-03-02"/>', null, null],
    ['<date>Origini</date>', null, null],
  ])('dates the work by %s', async (creation, date, century) => {
    const head = header('', '<bibl><date>1964</date></bibl>', `<creation>${creation}</creation>`)
    expect(await factsOf('a.xml', tei(head))).toMatchObject({ date, century })
  })

  it.each<[string, string, Partial<WorkFacts>]>([
    [
      '<title type="sub">x</title><title>Rime: edizione digitale</title><author><persName><surname>Stampa</surname><forename>Gaspara</forename></persName><idno>Q1</idno></author>',
      '<bibl type="digitalSource"><date>2001</date></bibl><bibl type="firstEdition"><pubPlace>Venezia</pubPlace><date when="1554"/></bibl>',
      { author: 'Gaspara Stampa', title: 'Rime', date: '1554', century: 16, edition: 'Venezia, 1554' },
    ],
    ['<author>Tasso, Torquato (1544-1595)</author>', '', { author: 'Torquato Tasso', date: null, century: 16 }],
    ['<author>Marino, Giambattista (1569-1625)</author>', '', { century: null }],
    [
      '<title>Rime</title>',
      '<bibl><title>Rime</title><author>Bembo, Pietro</author></bibl>',
      { author: 'Pietro Bembo' },
    ],
    ['<title>Aria</title>', '<bibl><title>Cantate</title><author>Stradella</author></bibl>', { author: null }],
    [
      '<title>La peste del 1630</title>',
      '<bibl>Lirici, Bari 1910</bibl>',
      { date: null, edition: 'Lirici, Bari 1910' },
    ],
  ])('%s', async (titles, source, facts) => {
    expect(await factsOf('a.xml', tei(header(titles, source)))).toMatchObject(facts)
  })

  it('makes a work of each member of a corpus, which lends what a member lacks', async () => {
    const shared = header('<title>Lirici</title>', '', '<creation><date>Duecento</date></creation>')
    const first = tei(header('<title>Rime</title><author>Guido Cavalcanti</author>'))
    const second = tei(header('<title>Canzoniere</title>', '', '<creation><date>1374</date></creation>'))
    const { works, document, title } = await readBytes(
      'a.xml',
      `<teiCorpus>${shared}${first}<teiCorpus>${second}</teiCorpus></teiCorpus>`,
    )
    expect(works.map(({ author, title, century }) => [author, title, century])).toEqual([
      ['Guido Cavalcanti', 'Rime', 13],
      [null, 'Canzoniere', 14],
    ])
    expect([title, document.sections.map(({ work }) => work)]).toEqual(['Lirici', [undefined, 1]])
  })
})

const paragraph = `<w:p><w:r><w:t>${VERSE}</w:t></w:r></w:p>`
const properties = (creator: string) => ({
  'docProps/core.xml': `<p><dc:creator>${creator}</dc:creator><dcterms:created>2020-01-02T10:00:00Z</dcterms:created></p>`,
})
const book = `<package><dc:creator opf:role="edt">Carducci</dc:creator><dc:creator>Petrarca, Francesco</dc:creator>
  <dc:date>2015-06-01</dc:date><dc:date>1374</dc:date><dc:subject>Lirica</dc:subject>
  <item id="c" href="Text/canto%200.xhtml"/><itemref idref="c"/></package>`

it.each<[string, string | Uint8Array, Partial<WorkFacts>]>([
  ['a.odt', odt(`<text:p>${VERSE}</text:p>`), { author: 'Dante Alighieri', title: 'Inferno' }],
  ['a.docx', docx(paragraph, properties('Utente Windows')), { author: null, title: 'a', date: null }],
  ['Petrarca - Rime.docx', docx(paragraph, properties('Segreteria')), { author: 'Petrarca', title: 'Rime' }],
  [
    'a.epub',
    epub([`<p>${VERSE}</p>`], { 'OPS/book.opf': book }),
    { author: 'Francesco Petrarca', date: '1374', genre: 'Lirica' },
  ],
  [
    'a.md',
    `---\ntitolo: 'L''Adone'\nauthor:\n  - name: Marino, Giambattista\n    role: x\ndate: 2024-03-01\nanno: 1623 # Parigi\n---\n${VERSE}`,
    { author: 'Giambattista Marino', title: "L'Adone", date: '1623', century: 17 },
  ],
  [
    'a.html',
    `<html><title>Sito</title><meta name="DC.Title" content="Rime"><meta name="DC.date" content="1591"><p>${VERSE}`,
    { title: 'Rime', date: '1591' },
  ],
  ['Tasso/Rime (1591).txt', VERSE, { author: 'Tasso', title: 'Rime', date: '1591', century: 16 }],
  ['-', VERSE, { author: null, title: null }],
])('finds the facts of %s', async (name, content, facts) => {
  expect(await factsOf(name, content)).toMatchObject(facts)
})

describe('a table', () => {
  const rows = [
    '"Tasso, Torquato",Rime,1567',
    'Pietro Bembo,Rime,1530',
    'Torquato Tasso,Rime,1591',
    'Torquato Tasso,Aminta,',
  ]
  const table = `Autore,Titolo,Anno,Testo\n${rows.map((row) => `${row},${VERSE}\n`).join('')}`

  it('has a work for each author and title', async () => {
    const { works, document } = await readBytes('a.csv', table)
    expect(works.map(({ author, title, date }) => [author, title, date])).toEqual([
      ['Torquato Tasso', 'Rime', '1567-1591'],
      ['Pietro Bembo', 'Rime', '1530'],
      ['Torquato Tasso', 'Aminta', null],
    ])
    expect(document.sections.map(({ work }) => work ?? 0)).toEqual([0, 1, 0, 2])
  })

  it('numbers them alike when it is read in parts', async () => {
    const parts = await readParts('a.csv', table, { partSize: 100 })
    expect(parts.length).toBeGreaterThan(1)
    const numbers = parts.flatMap(({ document, workNumbers }) =>
      document.sections.map(({ work }) => workNumbers[work ?? 0]),
    )
    expect(numbers).toEqual([1, 2, 1, 3])
  })
})

it('gives each of the 334 public works the author and the century of its header', async (test) => {
  needSharedData(test)
  const mended: Record<string, string> = {
    'Pietro (detto Canterino) Corsellini': 'Pietro Corsellini (Canterino)',
    'detto il) Chariteo (Benedetto Gareth': 'Chariteo (Benedetto Gareth)',
    'detto il) Burchiello (Domenico di Giovanni': 'Burchiello (Domenico di Giovanni)',
    'Burchiello (Domenico di Giovanni detto il)': 'Burchiello (Domenico di Giovanni)',
    'Giovan Battista, il Giovane Strozzi': 'Giovan Battista Strozzi il Giovane',
    'Simone (detto il Saviozzo) Serdini': 'Simone Serdini (il Saviozzo)',
    "Giovanni Andrea dell' Anguillara": "Giovanni Andrea dell'Anguillara",
    'Carlo, 1818-1857 Pisacane': 'Carlo Pisacane',
    'Antonio (detto Antonio da Ferrara) Beccari': 'Antonio Beccari (Antonio da Ferrara)',
  }
  const { sources } = await findSources([sharedData('tei'), sharedData('tradition')])
  const authors = new Set<string>()
  for (const { name, path } of sources) {
    const head = readFileSync(path, 'utf8').split('<text')[0]
    const author = /<author>(.+?)<\/author>/.exec(head.split('</titleStmt>')[0])?.[1] ?? null
    const hundreds = /<creation>\s*<date>(\d)00</.exec(head)?.[1]
    const facts = await factsOf(name, head)
    expect([facts.author, facts.century], name).toEqual([
      mended[author ?? ''] ?? author,
      hundreds ? 11 + Number(hundreds) : null,
    ])
    if (facts.author) authors.add(facts.author)
  }
  expect(sources).toHaveLength(334)
  expect(new Set([...authors].map(authorKey)).size).toBe(authors.size)
})
