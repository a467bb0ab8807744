import { expect, it } from 'vitest'
import { restoreHyphens, type PdfLine } from './containers/pdf-lines.ts'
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
  const warnings = [{ about: 'content', message: 'it holds no verse or prose' }]
  expect(await readBytes(name, content)).toMatchObject({ title: 'Inferno', author: 'Dante Alighieri', warnings })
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
  ['a.txt', '{\\rtf1 Nel mezzo}', 'it is RTF'],
  ['a.txt', Buffer.from(Array.from({ length: 2000 }, (_, n) => n * 37)), 'binary data'],
])('names %s and the cause when it cannot be read (%#)', async (name, content, cause) => {
  await expect(readBytes(name, content)).rejects.toThrow(new RegExp(`^${name}: .*${cause}`))
})
