// The book in every format that has markup or cells.
import { BRACKETS, noteOf, rowsOf } from './book-pages.ts'
import { bookOf, CALL, inCapitals, roman, withCantica, type BookForm, type Canto } from './book.ts'
import { docx, epub, odt, xlsx } from './containers.ts'

interface Markup {
  heading: (text: string) => string
  paragraph: (text: string) => string
  lines: (lines: string[]) => string
  /** Where the format can say what is verse. */
  stanza?: (lines: string[]) => string
}

/** The calls and the notes are typed as text, as they are by whoever does not know the program's own. */
function marked(cantos: readonly Canto[], { heading, paragraph, lines, stanza = lines }: Markup): string[] {
  return bookOf(cantos, inCapitals).map((block) => {
    const rows = rowsOf(block, { ...BRACKETS, width: 2000 })
    if (block.is === 'heading') return heading(block.text)
    if (block.is === 'stanza') return stanza(rows)
    return block.is === 'lines' ? lines(rows) : rows.map(paragraph).join('')
  })
}
const HTML: Markup = {
  heading: (text) => `<h2>${text}</h2>`,
  paragraph: (text) => `<p>${text}</p>`,
  lines: (lines) => `<p>${lines.join('<br/>')}</p>`,
}
const inWord = (text: string): string => `<w:p><w:r><w:t>${text}</w:t></w:r></w:p>`
const WORD: Markup = {
  heading: (text) => `<w:p/>${inWord(text)}<w:p/>`,
  paragraph: inWord,
  lines: (lines) => `<w:p/>${lines.map(inWord).join('')}<w:p/>`,
}
const WRITER: Markup = {
  heading: (text) => `<text:h>${text}</text:h>`,
  paragraph: (text) => `<text:p>${text}</text:p>`,
  lines: (lines) => `<text:p>${lines.join('<text:line-break/>')}</text:p>`,
}
const MARKDOWN: Markup = {
  heading: (text) => `## ${text}\n\n`,
  paragraph: (text) => `${text}\n\n`,
  lines: (lines) => `${lines.join('  \n')}\n\n`,
}

function tei(cantos: readonly Canto[]): string {
  const blocks = bookOf(cantos, inCapitals)
  const first = blocks.findIndex((block) => block.is === 'heading' && block.canto)
  const front = blocks.slice(0, first - 1).flatMap((block) => rowsOf(block, { ...BRACKETS, width: 2000 }))
  const body = blocks.slice(first, -3).map((block, index, all) => {
    if (block.is === 'heading') return block.canto ? `<div><head>${withCantica(block.canto)}</head>` : ''
    if (block.is === 'argument') return `<argument><p>${block.text}</p></argument>`
    if (block.is !== 'stanza') return '<pb/><fw>LA DIVINA COMMEDIA</fw></div>'
    const noted = (line: string): string => line.replace(CALL, (_, n) => `<note>${noteOf(all, index, n).text}</note>`)
    return `<lg>${block.lines.map((line) => `<l>${noted(line)}</l>`).join('')}</lg>`
  })
  return `<TEI><teiHeader/><text><front><titlePage>${front.map((row) => `<titlePart>${row}</titlePart>`).join('')}</titlePage></front><body>${body.join('\n')}</body></text></TEI>`
}

const inRtf = (text: string): string => text.replace(/[^ -~]/g, (sign) => `\\u${sign.charCodeAt(0)}?`)
const RTF: Markup = {
  heading: (text) => `\\par ${inRtf(text)}\\par\\par\n`,
  paragraph: (text) => `${inRtf(text)}\\par\n`,
  lines: (lines) => `${lines.map(inRtf).join('\\line ')}\\par\n`,
}
const LATEX: Markup = {
  heading: (text) => `\\section*{${text}}\n`,
  paragraph: (text) => `${text}\n\n`,
  lines: (lines) => `\\begin{center}\n${lines.join('\\\\\n')}\n\\end{center}\n`,
  stanza: (lines) => `\\begin{verse}\n${lines.join('\\\\\n')}\n\\end{verse}\n`,
}
const WIKITEXT: Markup = {
  heading: (text) => `== ${text} ==\n`,
  paragraph: (text) => `${text}\n\n`,
  lines: (lines) => `${lines.join('<br />')}\n\n`,
  stanza: (lines) => `<poem>\n${lines.join('\n')}\n</poem>\n\n`,
}

/** A song sheet has no front matter but its directives. */
function chordPro(cantos: readonly Canto[]): string {
  const song = (canto: Canto): string =>
    `{new_song}\n{title: ${withCantica(canto)}}\n{comment: Da cantare adagio}\n\n${canto.stanzas.map((stanza) => `[Am]${stanza.join('\n[G]')}\n`).join('\n')}`
  return cantos.map(song).join('\n')
}

/** A verse a row, with its note beside it. */
function table(cantos: readonly Canto[]): string[][] {
  const rows = cantos.flatMap(({ cantica, number, stanzas }) =>
    stanzas.flat().map((verse, n) => [cantica, roman(number), `${n + 1}`, verse, n % 12 === 4 ? 'Forma antica.' : '']),
  )
  return [['cantica', 'canto', 'verso', 'testo', 'nota'], ...rows]
}
const TITLE_ROWS = [
  ['La Divina Commedia', '', '', '', ''],
  ['', '', '', '', ''],
]
const delimited = (cantos: readonly Canto[], sign: string): string =>
  [...TITLE_ROWS, ...table(cantos)]
    .map((row) => `${row.map((cell) => (cell.includes(sign) ? `"${cell}"` : cell)).join(sign)}\r\n`)
    .join('')

function jsonLines(cantos: readonly Canto[]): string {
  const [names, ...rows] = table(cantos)
  return rows.map((row) => `${JSON.stringify(Object.fromEntries(names.map((name, n) => [name, row[n]])))}\n`).join('')
}

function json(cantos: readonly Canto[]): string {
  const canti = cantos.map((canto) => ({
    titolo: withCantica(canto),
    nota: 'Il poeta riprende il cammino.',
    terzine: canto.stanzas,
  }))
  return JSON.stringify({ titolo: 'La Divina Commedia', autore: 'Dante Alighieri', canti })
}

export const BOOK_FORMATS: readonly BookForm[] = [
  ['Markdown', 'book.md', (cantos) => marked(cantos, MARKDOWN).join('')],
  ['HTML', 'book.html', (cantos) => `<html><body>${marked(cantos, HTML).join('\n')}</body></html>`],
  [
    'EPUB',
    'book.epub',
    (cantos) =>
      epub(
        marked(cantos, HTML)
          .join('')
          .split(/(?=<h2>)/),
      ),
  ],
  ['DOCX', 'book.docx', (cantos) => docx(marked(cantos, WORD).join(''))],
  ['ODT', 'book.odt', (cantos) => odt(marked(cantos, WRITER).join(''))],
  ['TEI', 'book.xml', tei],
  ['RTF', 'book.rtf', (cantos) => `{\\rtf1\\ansi{\\header LA DIVINA COMMEDIA}${marked(cantos, RTF).join('')}}`],
  [
    'LaTeX',
    'book.tex',
    (cantos) =>
      `\\documentclass{book}\n\\markright{La Divina Commedia}\n\\begin{document}\n${marked(cantos, LATEX).join('')}\\end{document}\n`,
  ],
  ['wikitext', 'book.wiki', (cantos) => marked(cantos, WIKITEXT).join('')],
  ['ChordPro', 'book.cho', chordPro],
  ['CSV', 'book.csv', (cantos) => delimited(cantos, ';')],
  ['TSV', 'book.tsv', (cantos) => delimited(cantos, '\t')],
  ['XLSX', 'book.xlsx', (cantos) => xlsx({ Commedia: [...TITLE_ROWS, ...table(cantos)] })],
  ['JSON Lines', 'book.jsonl', jsonLines],
  ['JSON', 'book.json', json],
]
