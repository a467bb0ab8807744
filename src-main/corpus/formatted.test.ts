import { expect, it } from 'vitest'
import { message } from '../../src-shared/language/message.ts'
import { restoreHyphens, type PdfLine } from './containers/pdf-lines.ts'
import { VERSES } from './testing/canto.ts'
import { docx, epub, odt, pdf } from './testing/containers.ts'
import { readBytes, textsOf } from './testing/read-bytes.ts'

const [A, B] = ['Nel mezzo del cammin di nostra vita', 'mi ritrovai per una selva oscura,']
const run = (text: string, properties = '') => `<w:r><w:rPr>${properties}</w:rPr><w:t>${text}</w:t></w:r>`
const draw = (text: string, size: number, y: number) => `BT /F1 ${size} Tf 72 ${y} Td (${text}) Tj ET\n`

it.each([
  ['a.md', `# Titolo\n\n${A}[^1]\n${B}\n\n[^1]: Una nota.\n`],
  [
    'a.html',
    `<nav>Home</nav><h1>Titolo</h1><script>x</script><p><span class="line">${A}<a class="noteref">1</a></span><span class="pagenum">[p. 2]</span><span class="line">${B}</span><aside class="footnote"><p>Una nota.</aside>`,
  ],
  ['a.epub', epub([`<h1>Titolo</h1><p>${A}</p><p>${B}</p><aside epub:type="footnote">Una nota.</aside>`])],
  [
    'a.docx',
    docx(
      `<w:p><w:pPr><w:pStyle w:val="berschrift1"/></w:pPr>${run('Titolo')}</w:p><w:p><w:del>${run('tolto')}</w:del><w:ins>${run(A)}</w:ins><w:r><w:footnoteReference w:id="2"/></w:r></w:p><w:p>${run('nascosto', '<w:vanish/>')}${run(B)}</w:p>`,
      {
        'word/styles.xml':
          '<w:styles><w:style w:styleId="berschrift1"><w:name w:val="heading 1"/></w:style></w:styles>',
        'word/footnotes.xml': `<w:footnotes><w:footnote w:id="2"><w:p>${run('Una nota.')}</w:p></w:footnote></w:footnotes>`,
      },
    ),
  ],
  [
    'a.odt',
    odt(
      `<text:tracked-changes><text:p>tolto</text:p></text:tracked-changes><text:p text:style-name="Title">Titolo</text:p><text:p>${A}<text:note><text:note-citation>1</text:note-citation><text:note-body><text:p>Una nota.</text:p></text:note-body></text:note></text:p><text:p>${B}</text:p>`,
    ),
  ],
  [
    'a.pdf',
    pdf([Buffer.from(draw('Titolo', 12, 800) + draw(A, 12, 770) + draw(B, 12, 756) + draw('1 Una nota.', 9, 80))]),
  ],
])('keeps the heading and the note of %s out of its verses', async (name, content) => {
  const reading = await readBytes(name, content)
  expect(textsOf(reading, 'verse')).toEqual([A, B])
  expect(textsOf(reading, 'prose')).toEqual([])
  expect(textsOf(reading, 'note')).toEqual([expect.stringMatching(/Una nota\.$/)])
  expect(reading.document.sections.map((section) => section.title)).toEqual(['Titolo'])
})

it.each([
  ['a.docx', docx('')],
  ['a.odt', odt('')],
  ['a.epub', epub([''])],
])('takes the title and author of %s, and says that it is empty', async (name, content) => {
  const warnings = [{ about: 'content', message: message('nothingCounted') }]
  expect(await readBytes(name, content)).toMatchObject({ title: 'Inferno', author: 'Dante Alighieri', warnings })
})

const TERCETS = Array.from({ length: 12 }, (_, n) => ({ verse: VERSES[n], ends: n % 3 === 2, number: n + 1 }))
const each = (write: (verse: (typeof TERCETS)[number]) => string) => TERCETS.map(write).join('')
const spacing = (after: number) => `<w:pPr><w:spacing w:after="${after}"/></w:pPr>`
const cell = (text: string | number) => `<w:tc><w:p>${run(String(text))}</w:p></w:tc>`
const odtCell = (text: string | number) => `<table:table-cell><text:p>${text}</text:p></table:table-cell>`

it.each([
  [
    'the space that a DOCX style inherits',
    docx(
      each(
        ({ verse, ends }) => `<w:p><w:pPr><w:pStyle w:val="${ends ? 'Fine' : 'Verso'}"/></w:pPr>${run(verse)}</w:p>`,
      ),
      {
        'word/styles.xml': `<w:styles><w:docDefaults>${spacing(160)}</w:docDefaults><w:style w:styleId="Verso">${spacing(0)}</w:style><w:style w:styleId="Fine"><w:basedOn w:val="Fine"/></w:style></w:styles>`,
      },
    ),
  ],
  ['a wider space in DOCX', docx(each(({ verse, ends }) => `<w:p>${spacing(ends ? 300 : 80)}${run(verse)}</w:p>`))],
  [
    'a margin in ODT',
    odt(
      `<style:style style:name="P1"><style:paragraph-properties fo:margin-bottom="0.4cm"/></style:style>${each(({ verse, ends }) => `<text:p text:style-name="${ends ? 'P1' : 'Standard'}">${verse}</text:p>`)}`,
    ),
  ],
  [
    'the empty rows of a DOCX table',
    docx(
      each(
        ({ verse, ends, number }) =>
          `<w:tr>${cell(ends ? number : '')}${cell(verse)}</w:tr>${ends ? `<w:tr>${cell('')}${cell('')}</w:tr>` : ''}`,
      ),
    ),
  ],
  [
    'the empty rows of an ODT table',
    odt(
      each(
        ({ verse, ends, number }) =>
          `<table:table-row>${odtCell(verse)}${odtCell(ends ? number : '')}</table:table-row>${ends ? `<table:table-row>${odtCell('')}</table:table-row>` : ''}`,
      ),
    ),
  ],
])('parts stanzas by %s', async (_, content) => {
  const { text, sections } = (await readBytes('a', content)).document
  const lines = sections.flatMap((section) => section.lines)
  expect(lines.map(({ kind, start, end, opensBlock }) => [kind, text.slice(start, end), opensBlock])).toEqual(
    TERCETS.map(({ verse, number }) => ['verse', verse, number % 3 === 1]),
  )
})

it.each([
  [
    'a raised number in DOCX',
    'a.docx',
    docx(`<w:p>${run(A)}${run('12', '<w:vertAlign w:val="superscript"/>')}</w:p><w:p>${run(B)}</w:p>`),
  ],
  [
    'a raised number in ODT',
    'a.odt',
    odt(
      `<style:style style:name="T1"><style:text-properties style:text-position="super 58%"/></style:style><text:p>${A}<text:span text:style-name="T1">12</text:span></text:p><text:p>${B}</text:p>`,
    ),
  ],
  [
    'a table of contents in DOCX',
    'a.docx',
    docx(`<w:p><w:pPr><w:pStyle w:val="TOC1"/></w:pPr>${run(A)}</w:p><w:p>${run(A)}</w:p><w:p>${run(B)}</w:p>`),
  ],
  [
    'a table of contents in PDF',
    'a.pdf',
    pdf([
      [`${A} . . . . . . 2`, `${B} . . . . . . 9`],
      [A, B],
    ]),
  ],
  [
    'a long note in Markdown',
    'a.md',
    `${A}[^1]\n${B}^[Una glossa.]\n\n[^1]: Una nota che\n    va a capo.\n\n    E continua.\n`,
  ],
])('does not count %s', async (_, name, content) => {
  const reading = await readBytes(name, content)
  expect([...textsOf(reading, 'verse'), ...textsOf(reading, 'prose')]).toEqual([A, B])
})

it('joins a word that is broken across two pages of a PDF', async () => {
  const pages = [
    ['Quel ramo del lago di Como, che volge a mezzo-', '', '- 1 -'],
    ['giorno, tra due catene non interrotte di monti.', '', '- 2 -'],
  ]
  const reading = await readBytes('a.pdf', pdf(pages), { kind: 'prose' })
  expect(textsOf(reading, 'prose')).toEqual([
    'Quel ramo del lago di Como, che volge a mezzo-\ngiorno,',
    'tra due catene non interrotte di monti.',
  ])
  expect(textsOf(reading, 'furniture')).toEqual(['- 1 -', '- 2 -'])
})

it('keeps an editor’s angle brackets in Markdown', async () => {
  expect(textsOf(await readBytes('a.md', `Nel mezzo del camm<i>n di <b>nostra</b> vita<br>${B}`), 'verse')).toEqual([
    A.replace('cammin', 'camm<i>n'),
    B,
  ])
})

it('gives a line of a PDF its soft hyphen back', () => {
  const lines = ['una costiera for', 'mata dal deposito'].map((text) => ({ text }) as PdfLine)
  restoreHyphens(lines, [null, [Array.from('una costiera for\u00admata dal deposito', (unicode) => ({ unicode }))]])
  expect(lines.map((line) => line.text)).toEqual(['una costiera for-', 'mata dal deposito'])
})

it.each([
  ['a.pdf', pdf([[]]), 'no text layer'],
  ['a.pdf', 'Nel mezzo', 'not a PDF'],
  ['a.docx', docx(run(A)).subarray(0, 250), 'damaged'],
  ['a.docx', 'Nel mezzo', 'not a ZIP container'],
  [
    'a.epub',
    epub([A], { 'META-INF/encryption.xml': '<e><CipherReference URI="OPS/Text/canto%200.xhtml"/></e>' }),
    'DRM',
  ],
  ['a.txt', Buffer.from(Array.from({ length: 2000 }, (_, n) => n * 37)), 'binary data'],
])('names %s and the cause when it cannot be read (%#)', async (name, content, cause) => {
  await expect(readBytes(name, content)).rejects.toThrow(new RegExp(`^${name}: .*${cause}`))
})
