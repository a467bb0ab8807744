import { describe, expect, it } from 'vitest'
import { docx, epub, odt, zip } from '../testing/containers.ts'
import {
  docxPoem,
  HALVES,
  htmlPoem,
  odtPoem,
  OTHER_POEM,
  paragraph,
  PARAPHRASE,
  POEM,
  run,
} from '../testing/formatted.ts'
import { readBytes, textsOf } from '../testing/read-bytes.ts'
import { joinInitial } from './initials.ts'

type Case = [what: string, name: string, content: string | Uint8Array]

const [FIRST] = POEM
const REST = FIRST.slice(1)
const RAISED = '<w:vertAlign w:val="superscript"/>'
const NOTE = 'Il poeta cerca la solitudine'

async function expectPoem(
  name: string,
  content: string | Uint8Array,
  verses = POEM,
  doubts: string[] = [],
): Promise<string[]> {
  const reading = await readBytes(name, content)
  expect(textsOf(reading, 'verse')).toEqual(verses)
  expect(textsOf(reading, 'prose')).toEqual([])
  expect(reading.warnings.map(({ message }) => message.code)).toEqual(doubts)
  return textsOf(reading, 'note')
}

describe('a drop cap', () => {
  it.each<Case>([
    ['in a frame', 'a.docx', docxPoem(paragraph(run('S'), '<w:framePr w:dropCap="margin"/>') + paragraph(run(REST)))],
    [
      'of a whole word',
      'a.docx',
      docxPoem(paragraph(run('Solo '), '<w:framePr w:dropCap="drop"/>') + paragraph(run(FIRST.slice(5)))),
    ],
    [
      'in a text box',
      'a.docx',
      docxPoem(paragraph(`<w:r><w:txbxContent>${paragraph(run('S'))}</w:txbxContent></w:r>${run(REST)}`)),
    ],
    ['as a picture', 'a.docx', docxPoem(paragraph(`<w:r><wp:docPr descr="S"/></w:r>${run(REST)}`))],
    ['in a frame', 'a.odt', odtPoem(`<text:p><draw:frame><text:p>S</text:p></draw:frame>${REST}</text:p>`)],
    ['as a picture', 'a.odt', odtPoem(`<text:p><draw:frame><svg:title>S</svg:title></draw:frame>${REST}</text:p>`)],
    ['floated by a style sheet', 'a.html', htmlPoem(`<style>.x{float:left}</style><p><b class="x">S</b>\n${REST}`)],
    ['as a bare block', 'a.html', htmlPoem(`<div>S</div><p>${REST}`)],
    ['in a cell', 'a.html', htmlPoem(`<table><tr><td>S</td><td><p>${REST}`, '</td></tr></table>')],
    ['as a described picture', 'a.epub', epub([htmlPoem(`<div><img alt="Capolettera S"/></div><p>${REST}`)])],
    ['as a picture beside the whole word', 'a.html', htmlPoem(`<img alt="S"><p>${FIRST}`)],
    ['as a picture over a hidden letter', 'a.html', htmlPoem(`<p><img alt="S"><i style="DISPLAY : none">S</i>${REST}`)],
  ])('%s joins its word in %s', async (_, name, content) => void (await expectPoem(name, content)))

  it.each([
    ['O', 'ra cen porta', 'Ora cen porta'],
    ['O', 'voi che siete', 'O voi che siete'],
    ['A', 'mor, che meco', 'Amor, che meco'],
    ['A', ' la dolce ombra', 'A la dolce ombra'],
    ['E', 'rano i capei', 'Erano i capei'],
    ['E', '’l sol montava', 'E ’l sol montava'],
    ['I', 'cipressi che', 'I cipressi che'],
    ['«O', 'Padre nostro', '«O Padre nostro'],
    ['L', '’alba vinceva', 'L’alba vinceva'],
  ])('%s and "%s" make "%s"', (initial, rest, whole) => expect(joinInitial(initial, rest)).toBe(whole))

  it('is not the numeral over a poem', () => expectPoem('a.html', htmlPoem(`<p>V</p><p>${FIRST}`)))
})

it.each<Case>([
  [
    'an inherited style',
    'a.docx',
    docxPoem(paragraph(run('da rivedere'), '<w:pStyle w:val="B"/>') + paragraph(run(FIRST)), {
      styles:
        '<w:style w:styleId="A"><w:rPr><w:vanish/></w:rPr></w:style><w:style w:styleId="B"><w:basedOn w:val="A"/></w:style>',
    }),
  ],
  [
    'a style that one run overrules',
    'a.docx',
    docxPoem(
      paragraph(run(FIRST, '<w:rStyle w:val="A"/><w:vanish w:val="0"/>') + run(' no', '<w:rStyle w:val="A"/>')),
      { styles: '<w:style w:styleId="A"><w:rPr><w:vanish/></w:rPr></w:style>' },
    ),
  ],
  [
    'deleted paragraph marks',
    'a.docx',
    docxPoem(
      ['Solo et pen', '', 'soso i '].map((text) => paragraph(run(text), '<w:rPr><w:del/></w:rPr>')).join('') +
        paragraph(run('più deserti campi')),
    ),
  ],
  [
    'a deleted row',
    'a.docx',
    docxPoem(
      `<w:tbl><w:tr><w:trPr><w:del/></w:trPr><w:tc>${paragraph(run(OTHER_POEM[0]))}</w:tc></w:tr><w:tr><w:tc>${paragraph(run(FIRST))}</w:tc></w:tr></w:tbl>`,
    ),
  ],
  [
    'a style and a section',
    'a.odt',
    odtPoem(
      `<style:style style:name="T"><style:text-properties text:display="none"/></style:style><text:section text:display="none"><text:p>${OTHER_POEM[0]}</text:p></text:section><text:p>${FIRST}<text:span text:style-name="T"> no</text:span></text:p>`,
    ),
  ],
  [
    'a deletion left in place',
    'a.odt',
    odtPoem(
      '<text:tracked-changes><text:changed-region text:id="c"><text:deletion/></text:changed-region></text:tracked-changes><text:p>Solo et pensoso <text:change-start text:change-id="c"/>vo</text:p><text:p><text:change-end text:change-id="c"/>i più deserti campi</text:p>',
    ),
  ],
  [
    'the rule that wins',
    'a.html',
    htmlPoem(
      `<p class="v">${FIRST}<i class="a"> no</i><b> no</b>`,
      '<style><!-- p{display:none} .v{display:block} p>.a,.v b{visibility:hidden} @media print{.v{display:none}} --></style>',
    ),
  ],
  [
    'a linked style sheet',
    'a.epub',
    epub([''], {
      'OPS/Text/canto 0.xhtml': `<html><head><link rel="stylesheet" href="../s.css"/></head><body>${htmlPoem(`<p>${FIRST}<span class="k"> no</span>`)}</body></html>`,
      'OPS/s.css': '.k { display: none !important }',
    }),
  ],
  [
    'the boxes of Wikisource',
    'a.html',
    htmlPoem(
      `<table class="box ws-noexport"><tr><td>${OTHER_POEM.join('<br>')}</td></tr></table><p>${FIRST}<span style="float:right">1</span><span class="ws-noexport">[p. 3 modifica]</span>`,
    ),
  ],
  [
    'a list of links',
    'a.html',
    htmlPoem(`<p>I. <a href="#a">${FIRST}</a> p. 3</p><p><a href="b.html">${OTHER_POEM[0]}</a></p><p id="a">${FIRST}`),
  ],
])('leaves out what %s sets aside in %s', async (_, name, content) => void (await expectPoem(name, content)))

it('reads verses that are all links', () =>
  expectPoem('a.html', POEM.map((verse, n) => `<div><a href="c.html#${n}">${verse}</a></div>`).join('')))

it.each([
  ['toc.html', `<p>${OTHER_POEM.join('</p><p>')}</p>`],
  ['poem.html#toc', ''],
])('leaves out the contents that the guide of an EPUB 2 puts at %s, and no more', (href, contents) =>
  expectPoem(
    'a.epub',
    zip({
      mimetype: 'application/epub+zip',
      'META-INF/container.xml': '<rootfile full-path="b.opf"/>',
      'b.opf': `<package><item id="t" href="toc.html"/><item id="p" href="poem.html"/><itemref idref="t"/><itemref idref="p"/><reference type="toc" href="${href}"/></package>`,
      'toc.html': contents,
      'poem.html': htmlPoem(`<p>${FIRST}`),
    }),
  ),
)

it.each<Case>([
  [
    'a raised number in two runs',
    'a.docx',
    docxPoem(paragraph(run(FIRST) + run('1', RAISED) + run('2', RAISED)), {
      last: paragraph(run('12', RAISED) + run(NOTE)),
    }),
  ],
  ['a raised letter', 'a.html', htmlPoem(`<p>${FIRST}<sup>a</sup>`, `<p>a) ${NOTE}</p>`)],
  [
    'a link',
    'a.html',
    htmlPoem(
      `<p>Solo <a id="r" href="#n">[1]</a> ${FIRST.slice(5)}`,
      `<ol><li id="n">${NOTE} <a href="#r">↩</a></li></ol>`,
    ),
  ],
  [
    'a link to another chapter',
    'a.epub',
    epub([htmlPoem(`<p>${FIRST}<a href="canto%201.xhtml#n"><sup>i</sup></a>`), `<p><a id="n"/>${NOTE}</p>`]),
  ],
])('follows %s to its note in %s', async (_, name, content) => {
  expect(await expectPoem(name, content)).toEqual([expect.stringContaining(NOTE)])
})

it('keeps the raised end of an abbreviation, and verses that are numbered as the notes are', async () => {
  const verses = POEM.map((verse, n) => `<div>${n + 1} ${verse}${n < 2 ? `<sup>${n + 3}</sup>` : ''}</div>`)
  await expectPoem('a.html', verses.join('').replace('pensoso', 'pensos<sup>o</sup>'))
})

describe.each<[string, (rows: string[][]) => string | Uint8Array]>([
  [
    'a.html',
    (rows) => `<table>${rows.map((row) => `<tr><td>${row.join('<td>').replaceAll('\n', '<br>')}`).join('')}</table>`,
  ],
  [
    'a.md',
    (rows) =>
      rows
        .map(
          (row, n) =>
            `| ${row.join(' | ').replaceAll('\n', '<br>')} |\n${n === 0 ? `|${'-|'.repeat(row.length)}\n` : ''}`,
        )
        .join(''),
  ],
  [
    'a.docx',
    (rows) =>
      docx(
        `<w:tbl>${rows
          .map(
            (row) =>
              `<w:tr>${row
                .map(
                  (cell) =>
                    `<w:tc>${cell
                      .split('\n')
                      .map((line) => paragraph(run(line)))
                      .join('')}</w:tc>`,
                )
                .join('')}</w:tr>`,
          )
          .join('')}</w:tbl>`,
      ),
  ],
  [
    'a.odt',
    (rows) =>
      odt(
        rows
          .map(
            (row) =>
              `<table:table-row>${row.map((cell) => `<table:table-cell><text:p>${cell.replaceAll('\n', '<text:line-break/>')}</text:p></table:table-cell>`).join('')}</table:table-row>`,
          )
          .join(''),
      ),
  ],
])('a table in %s', (name, table) => {
  it('keeps the paraphrase and the names of the columns as notes', async () => {
    const rows = [['N.', 'In altre parole', 'Petrarca'], ...POEM.map((verse, n) => [`${n + 1}`, PARAPHRASE[n], verse])]
    // Its lines are as short as verses, so the choice is reported.
    expect(await expectPoem(name, table(rows), POEM, ['columnSetAside'])).toEqual([
      'Petrarca',
      'N.',
      'In altre parole',
      ...PARAPHRASE,
    ])
  })

  it('may have the whole poem in a cell', async () => {
    const prose = PARAPHRASE.join(' ')
    expect(await expectPoem(name, table([[POEM.join('\n'), prose]]))).toEqual([prose])
  })

  it('reads two poems one after the other', () =>
    expectPoem(name, table(POEM.map((verse, n) => [verse, OTHER_POEM[n]])), [...POEM, ...OTHER_POEM]))

  it('joins the halves of double verses', () =>
    expectPoem(
      name,
      table(HALVES),
      HALVES.map((halves) => halves.join(' ')),
    ))

  it('counts all its prose when it has no verse', async () => {
    const prose = PARAPHRASE.join(' ')
    expect(textsOf(await readBytes(name, table([[prose, prose]])), 'prose').join(' ')).toBe(`${prose} ${prose}`)
  })
})

it('keeps its columns under a cell that spans rows', async () => {
  const cell = (n: number): string => (n % 4 === 0 ? `<td rowspan="4">${PARAPHRASE.slice(n, n + 4).join(' ')}` : '')
  const rows = POEM.map((verse, n) => `<tr>${cell(n)}<td>${verse}`)
  expect(await expectPoem('a.html', `<table><tr><th colspan="2">Sonetto XXXV${rows.join('')}</table>`)).toHaveLength(2)
})

it('parts stanzas by the margins of a style sheet', async () => {
  const verses = POEM.map((verse, n) => `<p class="${n === 4 ? 'first' : ''}">${verse}</p>`)
  const { document } = await readBytes('a.html', `<style>p{margin:0} .first{margin:1em 0 0}</style>${verses.join('')}`)
  expect(document.sections[0].lines.map((line) => line.opensBlock)).toEqual(POEM.map((_, n) => n % 4 === 0))
})
