import { describe, expect, it } from 'vitest'
import { message } from '../../../src-shared/language/message.ts'
import { textsOf } from '../testing/read-bytes.ts'
import { readTei } from './read-tei.ts'

const tei = (body: string, header = '') =>
  `<TEI><teiHeader>${header}</teiHeader><text><body>${body}</body></text></TEI>`
const linesOf = (body: string) => readTei(tei(body)).document.sections.flatMap((section) => section.lines)

describe('a verse', () => {
  it.each([
    ['\n  selva <hi>o</hi>scura\n ', 'selva oscura'],
    ['gra<expan>n</expan>de &amp; forte', 'grande et forte'],
    ['<abbr expan="per">p</abbr> me <sic corr="si">fi</sic> va', 'per me si va'],
    ['<choice>\n<sic>uita</sic>\n<corr>vita</corr></choice> mia', 'vita mia'],
    ['<app><rdgGrp><rdg>la</rdg><rdg>una</rdg></rdgGrp></app> selva', 'la selva'],
    ['<subst><del>bosco</del><add>selva</add></subst> <gap><desc>lacuna</desc></gap>', 'selva […]'],
    ['Quel che di mu/<lb/>\n tar', 'Quel che di mutar'],
    ['vi do /<lb/> vea', 'vi dovea'],
    ['cam-<pb/><fw>12</fw><lb/>min', 'cammin'],
    ['cam<lb/>min', 'cammin'],
    ['posso<lb/> parlar', 'posso parlar'],
    ['il fu<lb/> ror, furor', 'il furor, furor'],
    ['<hi> C</hi> He non può', 'CHe non può'],
    ['<![CDATA[a <b> c]]><!-- no -->', 'a <b> c'],
  ])('%j', (xml, text) => expect(textsOf(readTei(tei(`<l>${xml}</l>`)), 'verse')).toEqual([text]))
})

it('keeps notes and epigraphs apart from the text', () => {
  const content = readTei(
    tei('<epigraph><l>Arma virumque</l></epigraph><l>pa<note><p>Cfr.</p><l>altro</l></note>ura</l>'),
  )
  expect([textsOf(content, 'verse'), textsOf(content, 'note')]).toEqual([['paura'], ['Arma virumque', 'Cfr. altro']])
})

it('takes title, author and genre from the header', () => {
  const header = `<titleStmt><title type="sub">poema</title><title>Adone</title><author><forename>G.</forename><surname>Marino</surname></author></titleStmt>
    <sourceDesc><bibl><title>Opere</title></bibl></sourceDesc><keywords><term>851.5</term><term>Poesia</term></keywords>`
  expect(readTei(tei('<l>verso</l>', header))).toMatchObject({
    title: 'Adone',
    author: 'G. Marino',
    label: 'Poesia',
    document: { text: 'verso\n' },
  })
})

it('makes a section of each poem, and none of a stanza', () => {
  const canto = (n: string) =>
    `<div2><head>${n}</head><lg><head>1</head><l>a</l></lg><lg><head>2</head><l>b</l></lg></div2>`
  const titles = (body: string) => readTei(tei(body)).document.sections.map((section) => section.title)
  expect(titles(`<div1><head>Inferno</head>${canto('I')}${canto('II')}</div1>`)).toEqual([
    'Inferno • I',
    'Inferno • II',
  ])
  expect(titles('<lg><head>Alla sera</head><l>a</l></lg><lg><head>A Zacinto</head><l>b</l></lg>')).toEqual([
    'Alla sera',
    'A Zacinto',
  ])
})

it('opens a stanza at each lg', () => {
  const lines = linesOf('<lg><lg><l>a</l><l>b</l></lg><lg><l>c</l></lg></lg><l>d</l>')
  expect(lines.map((line) => line.opensBlock)).toEqual([true, false, true, true])
})

it('joins the parts of a shared verse, across speakers and directions', () => {
  const lines = linesOf(
    '<sp><l part="I">Come!</l></sp><sp><speaker>Sesto</speaker><l part="F">Non <stage>piano</stage> posso</l><l part="F">Dirti</l></sp>',
  )
  const shape = lines.map((line) => (line.continuesVerse ? '+' : line.kind))
  expect(shape).toEqual(['verse', 'speaker', '+', 'direction', '+', 'verse'])
})

it('leaves each part of a verse in its own scene', () => {
  const scenes = '<div><l>a</l><l part="I">b</l></div><div><head>Scena II</head><l part="F">c</l></div>'
  const shape = readTei(tei(scenes)).document.sections.map(({ lines }) =>
    lines.map((line) => (line.continuesVerse ? '+' : line.kind)),
  )
  expect(shape).toEqual([
    ['verse', 'verse'],
    ['heading', '+'],
  ])
})

it('warns of a file that is cut short, and refuses XML of another kind', () => {
  expect(readTei('<TEI><text><l>Nel mezzo</l><l>mi rit').warnings).toEqual([message('cutMarkup')])
  expect(() => readTei('<catalog><book>Inferno</book></catalog>')).toThrow('not TEI')
})
