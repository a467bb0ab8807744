import iconv from 'iconv-lite'
import { expect, it } from 'vitest'
import { readBytes, textsOf } from '../testing/read-bytes.ts'
import { LINES, PARAPHRASE, poemsOf, SONNET, sonnetWith } from '../testing/sonnet.ts'

const rtf = String.raw
const escaped = (text: string, write: (letter: string) => string) => text.replace(/[^ -~]/g, write)
const hex = (encoding: string) => (letter: string) => `\\'${iconv.encode(letter, encoding).toString('hex')}`
const ansi = (text: string) => escaped(text, hex('cp1252'))
const HEAD = rtf`{\rtf1\adeflang1025\ansi\ansicpg1252\uc1{\fonttbl{\f0\froman\fcharset0{\*\panose 0202}Times;}{\f1\fcharset77 Geneva;}}
{\stylesheet{\ql Normal;}{\s1\sb240\sbasedon0 heading 1;}{\*\cs10 Default Paragraph Font;}}{\*\generator Word;}
{\info{\title Rime}{\author Francesco Petrarca}{\operator Altri}}{\header \pard Le rime sparse del poeta\par}
\pard\plain\s1 Solo e pensoso\par\pard `

it.each([
  ['a paragraph a verse', sonnetWith(ansi, '\\par\r\n', '\\par\\par\r\n')],
  [
    'space under a stanza',
    SONNET.map((stanza) =>
      stanza.map((verse, n) => rtf`\pard\sa${n === stanza.length - 1 ? 240 : 0} {${ansi(verse)}\par}`).join(''),
    ).join(''),
  ],
  [
    'Unicode',
    sonnetWith((verse) => escaped(verse, (letter) => `\\u${letter.charCodeAt(0)}\\'3f`), '\\line ', '\\par '),
  ],
  [
    'TextEdit',
    `\\uc0 ${sonnetWith((verse) => escaped(verse, (letter) => `\\u${letter.charCodeAt(0)} `), '\\\n', '\\\n\\\n')}`,
  ],
  ['a Macintosh font', `\\f1 ${sonnetWith((verse) => escaped(verse, hex('macroman')), '\\line ', '\\par ')}`],
  ['UTF-8', sonnetWith(String, '\\line ', '\\par ')],
  [
    'what is not shown',
    sonnetWith(
      (verse) =>
        rtf`{\listtext 1.\tab}{\*\bkmkstart a}{\field{\*\fldinst HYPERLINK x}{\fldrslt ${ansi(verse.slice(0, 5))}}}{\deleted via\par}${'\r\n'}${ansi(verse.slice(5))}{\v nascosto}{\super 12}{\pict\bin3 }{\ 00ff}`,
      '\\par ',
      '\\par\\par ',
    ),
  ],
  ['a drop cap', rtf`\dropcapli2 S\par\pard ${sonnetWith(ansi, '\\par ', '\\par\\par ').slice(1)}`],
])('reads %s', async (_, body) => {
  const reading = await readBytes('a.rtf', `${HEAD}${body}\\par}`)
  expect(poemsOf(reading)).toEqual([['Solo e pensoso', SONNET]])
  expect(reading).toMatchObject({ title: 'Rime', author: 'Francesco Petrarca', warnings: [] })
})

it('keeps footnotes, and the paraphrase in a table, as notes', async () => {
  const note = rtf`{\super\chftn{\*\footnote\pard\plain\chftn Una nota.\par}}`
  const rows = LINES.map(
    (verse, n) =>
      rtf`\trowd\cellx1\cellx2\pard\intbl ${n + 1}\cell ${ansi(verse)}${n === 13 ? note : ''}\cell ${ansi(PARAPHRASE[n])}\cell\row`,
  )
  const reading = await readBytes('a.rtf', `${HEAD}${rows.join('\n')}\\pard\\par}`)
  expect(poemsOf(reading)).toEqual([['Solo e pensoso', [LINES]]])
  expect(textsOf(reading, 'note').toSorted()).toEqual([...PARAPHRASE, 'Una nota.'].toSorted())
})

it('warns of a file that was cut short, and refuses one that is not RTF', async () => {
  expect((await readBytes('a.rtf', HEAD + sonnetWith(ansi, '\\par ', '\\par '))).warnings).toMatchObject([
    { message: { code: 'cutMarkup' } },
  ])
  await expect(readBytes('a.rtf', LINES.join('\n'))).rejects.toThrow('not RTF')
})
