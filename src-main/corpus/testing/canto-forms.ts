// One canto, as people might have it.
import { readFileSync } from 'node:fs'
import iconv from 'iconv-lite'
import { docx, epub, odt, pdf } from './containers.ts'

export type Form = readonly [what: string, fileName: string, content: string | Uint8Array]

export const CANTO = readFileSync(
  new URL('../../../resources/sample/Dante Alighieri - Inferno.txt', import.meta.url),
  'utf8',
)
const [TITLE, ...blocks] = CANTO.trim().split('\n\n')
const stanzas = blocks.map((block) => block.split('\n'))
export const VERSES = stanzas.flat()

/** The canto with each verse rewritten; `n` counts from 1. */
function eachVerse(
  write: (verse: string, n: number) => string,
  between = '\n',
  around = (stanza: string) => `${stanza}\n\n`,
): string {
  let n = 0
  return stanzas.map((stanza) => around(stanza.map((verse) => write(verse, ++n)).join(between))).join('')
}
const titled = (body: string): string => `${TITLE}\n\n${body}`
const text = (what: string, content: string | Uint8Array): Form => [what, 'canto.txt', content]
const utf16 = Buffer.from(CANTO, 'utf16le')
const inLatin1 = CANTO.replace(/[’‘]/g, "'").replace(/[“”]/g, '"').replace(/[•—]/g, '-')

function pagesOf(top: (page: number) => string[], foot: (page: number) => string[]): string[][] {
  const lines = CANTO.trim().split('\n')
  return Array.from({ length: Math.ceil(lines.length / 37) }, (_, n) => [
    ...top(n + 11),
    ...lines.slice(37 * n, 37 * n + 37),
    ...foot(n + 11),
  ])
}
const printed = (pages: string[][], between = '\n'): string => pages.map((page) => `${page.join('\n')}\n`).join(between)
const headedPages = pagesOf(
  () => ['La Divina Commedia', ''],
  (page) => ['', `${page}`],
)

const ENCODINGS: Form[] = [
  text('UTF-8 with a BOM', `\ufeff${CANTO}`),
  text('UTF-16LE with a BOM', Buffer.concat([Buffer.of(0xff, 0xfe), utf16])),
  text('UTF-16LE', utf16),
  text('UTF-16BE', Buffer.from(utf16).swap16()),
  text('Windows-1252', iconv.encode(CANTO, 'windows-1252')),
  text('Latin-1', iconv.encode(inLatin1, 'latin1')),
  text('Mac Roman', iconv.encode(CANTO.replaceAll('\n', '\r'), 'macroman')),
  text('decomposed accents', CANTO.normalize('NFD')),
  text('CR', CANTO.replaceAll('\n', '\r')),
  text('CRLF', CANTO.replaceAll('\n', '\r\n')),
  text(
    'mixed line ends',
    CANTO.replace(/\n+/g, (ends, at) => ['\r', '\n', '\r\n'][at % 3].repeat(ends.length)),
  ),
]

const typedAccents = CANTO.replace(/[àèéìòùÈ](?!\p{L})/gu, (vowel) => `${vowel.normalize('NFD')[0]}'`)
const HABITS: Form[] = [
  text('apostrophes for accents', typedAccents),
  ...Array.from("'‘`´ʼ", (sign) => text(`${sign} for the apostrophe`, CANTO.replaceAll('’', sign))),
  text('no-break spaces', CANTO.replaceAll(' ', '\u00a0')),
  text('zero-width spaces', CANTO.replaceAll(' ', ' \u200b').replaceAll('tt', 't\u200bt')),
  text('soft hyphens', CANTO.replace(/(?<=[aeiou])(?=[tvr][aeiou])/g, '\u00ad')),
  text(
    'ligatures and the long s',
    CANTO.replaceAll('fi', 'ﬁ')
      .replaceAll('st', 'ﬆ')
      .replace(/s(?=\p{L})/gu, 'ſ'),
  ),
  text('all capitals', CANTO.toUpperCase()),
  text(
    "editors' brackets",
    CANTO.replace(/(?<=[aeiou])n(?=t)/g, '[n]')
      .replace(/(?<=[aeiou])r(?=[aeiou])/g, '⟨r⟩')
      .replaceAll('ss', 's<s>'),
  ),
]

const LAYOUTS: Form[] = [
  text('no heading and no stanzas', VERSES.join('\n')),
  text('numbers on the left', titled(eachVerse((verse, n) => `${n}\t${verse}`))),
  text('every third number on the left', titled(eachVerse((verse, n) => `${n % 3 ? '' : n}`.padEnd(5) + verse))),
  text('numbers on the right', titled(eachVerse((verse, n) => (n % 3 ? verse : `${verse.padEnd(56)}${n}`)))),
  text('numbers close on the right', titled(eachVerse((verse, n) => (n % 5 ? verse : `${verse} ${n}`)))),
  text('numbers on lines of their own', titled(eachVerse((verse, n) => (n % 5 ? verse : `${verse}\n${n}`)))),
  text('numbered stanzas', titled(stanzas.map((stanza, n) => `${n + 1}\n${stanza.join('\n')}\n`).join('\n'))),
  text('double spacing', CANTO.replaceAll('\n', '\n\n')),
  text('a blank line after every verse', titled(VERSES.join('\n\n'))),
  text(
    'page numbers',
    printed(
      pagesOf(
        () => [],
        (page) => ['', `- ${page} -`],
      ),
    ),
  ),
  text('running headers', printed(headedPages)),
  text('form feeds', printed(headedPages, '\f')),
  text(
    'page numbers in the headers',
    printed(
      pagesOf(
        (page) => [page % 2 ? `INFERNO   ${page}` : `${page}   DANTE ALIGHIERI`, ''],
        () => [],
      ),
    ),
  ),
  text(
    "Project Gutenberg's header and licence",
    `The Project Gutenberg eBook of Inferno\n\nTitle: Inferno\n\n*** START OF THE PROJECT GUTENBERG EBOOK INFERNO ***\n\nProduced by volunteers\n\n${CANTO}\n\n*** END OF THE PROJECT GUTENBERG EBOOK INFERNO ***\n\n${'You may copy it and give it away, with the terms that are in this licence.\n'.repeat(200)}`,
  ),
  text(
    'a title page',
    `Dante Alighieri\n\nLA DIVINA COMMEDIA\n\n\nCANTO PRIMO\n\nLa selva oscura\n\n${eachVerse(String)}`,
  ),
  text(
    "speakers' names and directions",
    titled(
      eachVerse((verse, n) =>
        n % 12 === 1 ? `${n % 24 === 1 ? 'DANTE' : 'VIRGILIO'}\n(si volge verso il colle)\n${verse}` : verse,
      ),
    ),
  ),
  text(
    "speakers' names before the verses",
    titled(eachVerse((verse, n) => (n % 12 === 1 ? `${n % 24 === 1 ? 'DANTE' : 'VIRGILIO'}: ${verse}` : verse))),
  ),
]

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

const FORMATS: Form[] = [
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
]

export const CANTO_FORMS: readonly Form[] = [...ENCODINGS, ...HABITS, ...LAYOUTS, ...FORMATS]
