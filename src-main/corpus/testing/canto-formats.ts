// The canto in every format that is not plain text.
import iconv from 'iconv-lite'
import { CANTO, eachVerse, headedPages, stanzas, TITLE, VERSES, type Form } from './canto.ts'
import { docx, epub, odt, pdf, xlsx } from './containers.ts'

const withBreaks = eachVerse(String, '<br/>\n', (stanza) => `<p>${stanza}</p>\n`)
const tei = (root: string, verses: string): string =>
  `<${root}><teiHeader><fileDesc><titleStmt><title>Inferno</title><author>Dante Alighieri</author></titleStmt><publicationStmt><p>Non è testo.</p></publicationStmt></fileDesc></teiHeader><text><body><div><head>${TITLE}</head>${verses}</div></body></text></${root.split(' ')[0]}>`
const teiVerses = (write: (verse: string) => string): string =>
  eachVerse(
    (verse) => `<l>${write(verse)}</l>`,
    '\n',
    (stanza) => `<lg>${stanza}</lg>`,
  )
const run = (words: string): string => `<w:r><w:t xml:space="preserve">${words}</w:t></w:r>`
const quoted = (cell: string): string => `"${cell.replaceAll('"', '""')}"`
const inRtf = (text: string): string =>
  text.replace(/[^ -~]/g, (letter) => `\\'${iconv.encode(letter, 'windows-1252').toString('hex')}`)
const inTex = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/(.)\u0300/g, '\\`$1')
    .replace(/(.)\u0301/g, "\\'{$1}")
    .replace(/i\u0308/g, '\\"\\i{}')
const NEWER_FORMATS: Form[] = [
  ['JSON, flat', 'canto.json', JSON.stringify(VERSES.map((testo, n) => ({ canto: 1, verso: n + 1, testo })))],
  [
    'JSON, nested',
    'canto.json',
    JSON.stringify(
      { opera: 'Commedia', canti: [{ numero: 1, terzine: stanzas.map((versi) => ({ versi })) }] },
      null,
      1,
    ),
  ],
  [
    'XLSX',
    'canto.xlsx',
    xlsx({ Foglio1: [['Canto', 'Verso', 'Testo'], ...VERSES.map((verse, n) => [n === 0 ? 1 : null, n + 1, verse])] }),
  ],
  [
    'RTF',
    'canto.rtf',
    `{\\rtf1\\ansi{\\fonttbl{\\f0 Times;}}\\pard ${inRtf(TITLE)}\\par\\par\r\n${eachVerse(inRtf, '\\line\r\n', (stanza) => `${stanza}\\par\r\n`)}}`,
  ],
  [
    'LaTeX',
    'canto.tex',
    `\\documentclass{book}\n\\begin{document}\n\\chapter*{${TITLE}}\n\\begin{verse}\n${eachVerse(inTex, ' \\\\\n')}\\end{verse}\n\\end{document}\n`,
  ],
  [
    'wikitext',
    'canto.wiki',
    `== ${TITLE} ==\n<poem>\n${eachVerse((verse, n) => verse.replace('selva', '[[w:Bosco|selva]]') + (n % 3 ? '' : `{{R|${n}}}`))}</poem>`,
  ],
  [
    'ChordPro',
    'canto.cho',
    `{title: ${TITLE}}\n{key: G}\n${eachVerse((verse) => `[G]${verse.replace(/(?<=[a-z])t/, '[D7]t')}`)}`,
  ],
]

export const FORMATS: Form[] = [
  [
    'Markdown',
    'canto.md',
    `---\ntitle: Inferno\n---\n# ${TITLE}\n\n${eachVerse((verse) => verse.replace('selva', '*selva*'), '  \n')}`,
  ],
  [
    'Markdown, quoted, with backticks',
    'canto.md',
    `## ${TITLE}\n\n${eachVerse((verse) => `> ${verse.replaceAll('’', '`')}`)}`,
  ],
  [
    'HTML with breaks',
    'canto.html',
    `<!doctype html><title>Inferno</title><style>p {}</style><h1>${TITLE}</h1>${withBreaks.replaceAll('ù', '&ugrave;')}`,
  ],
  [
    'HTML, an element a verse',
    'canto.htm',
    `<h2>${TITLE}</h2>${eachVerse(
      (verse, n) => `<div>${verse}<sup><a href="#n">${n}</a></sup></div>`,
      '\n',
      (stanza) => `<div>${stanza}</div>`,
    )}`,
  ],
  [
    'HTML, preformatted, in Windows-1252',
    'canto.html',
    iconv.encode(`<html><meta charset="windows-1252"><pre>${CANTO}</pre>`, 'windows-1252'),
  ],
  ['TEI P5', 'canto.xml', tei('TEI xmlns="http://www.tei-c.org/ns/1.0"', teiVerses(String))],
  [
    'TEI P4 with entities',
    'canto.xml',
    `<!DOCTYPE TEI.2 SYSTEM "tei2.dtd" [<!ENTITY wood "selva">]>${tei(
      'TEI.2',
      teiVerses((verse) => verse.replaceAll('ù', '&ugrave;').replace('selva', '&wood;')),
    )}`,
  ],
  [
    'TEI with an apparatus',
    'canto.xml',
    tei(
      'TEI',
      teiVerses((verse) =>
        verse
          .replace('cammin', 'cam<lb/>min')
          .replace('paura', 'pa<lb break="no"/>\n ura<note>Timore <l>grande</l>.</note>')
          .replace('selva', '<app><rdg>foresta</rdg> <lem>selva</lem></app>')
          .replace('tanto', 'ta<expan>n</expan>to')
          .replace(' per ', ' <choice><abbr>p</abbr><expan>per</expan></choice> '),
      ),
    ),
  ],
  [
    'TEI with shared verses',
    'canto.xml',
    tei(
      'TEI',
      eachVerse(
        (verse) => `<l part="I">${verse.replace(/ (?!’)/, '</l></sp><sp><speaker>Virgilio</speaker><l part="F">')}</l>`,
        '',
        (stanza) => `<sp>${stanza}</sp>`,
      ),
    ),
  ],
  ['TEI with verses in paragraphs', 'canto.xml', tei('TEI', withBreaks.replaceAll('<br/>', '<lb/>'))],
  [
    'DOCX, a paragraph a verse',
    'canto.docx',
    docx(
      `<w:p>${run(TITLE)}</w:p>${eachVerse(
        (verse) => `<w:p>${run(verse.slice(0, 9))}${run(verse.slice(9))}</w:p>`,
        '',
        (stanza) => `${stanza}<w:p/>`,
      )}`,
    ),
  ],
  [
    'DOCX, a paragraph a stanza',
    'canto.docx',
    docx(eachVerse(run, '<w:r><w:br/></w:r>', (stanza) => `<w:p>${stanza}</w:p>`)),
  ],
  [
    'ODT',
    'canto.odt',
    odt(
      `<text:h>${TITLE}</text:h>${eachVerse(
        (verse) => verse.replace(' ', '<text:s/>'),
        '<text:line-break/>',
        (stanza) => `<text:p>${stanza}</text:p>`,
      )}`,
    ),
  ],
  ['EPUB', 'canto.epub', epub([`<h1>${TITLE}</h1>`, withBreaks])],
  ['PDF', 'canto.pdf', pdf(headedPages)],
  ['DOCX with the wrong extension', 'canto.txt', docx(eachVerse((verse) => `<w:p>${run(verse)}</w:p>`, '', String))],
  ...Array.from(',;|', (sign): Form => [
    `CSV with ${sign}, a row a verse`,
    'canto.csv',
    `id${sign}text\r\n${eachVerse((verse, n) => `${n}${sign}${quoted(verse)}`)}`,
  ]),
  [
    'CSV with a title and empty rows',
    'canto.csv',
    `Inferno, canto I;;\n;;\nID;Label;Text\n${stanzas.map((stanza, n) => `${n};Dante;${quoted(stanza.join('\n'))}\n;;\n`).join('')}`,
  ],
  ['CSV, one row', 'canto.csv', `text\n${quoted(eachVerse(String))}`],
  ['TSV', 'canto.tsv', `id\ttext\n${eachVerse((verse, n) => `${n}\t${verse.replace(/[«»]/g, '"')}`)}`],
  [
    'JSON Lines',
    'canto.jsonl',
    stanzas.map((stanza, id) => `${JSON.stringify({ id, text: stanza.join('\n') })}\n`).join(''),
  ],
  ['CSV of cantos and verses', 'canto.csv', `canto,verso,testo\n${eachVerse((verse, n) => `1,${n},${quoted(verse)}`)}`],
  ...NEWER_FORMATS,
  ...NEWER_FORMATS.map(([what, , content]): Form => [`${what}, as .txt`, 'canto.txt', content]),
]
