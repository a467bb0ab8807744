import { expect, it } from 'vitest'
import { detectFormat } from './formats.ts'
import { LINES } from './testing/sonnet.ts'

const poem = LINES.join('\n')

it.each([
  ['jsonl', '{"text":"uno"}\r\n{"text":"due"}'],
  ['json', `\ufeff ${JSON.stringify(Array(20).fill(LINES))}`],
  ['latex', `% Rime\n\\section{Solo}\n\\begin{verse}\n${poem}`],
  ['wikitext', `{{Intestazione\n|Titolo=Rime}}\n== Solo ==\n${poem}`],
  ['chordpro', '[C]Solo e pen[G]soso i [Am]più de[F]serti'],
  ['text', `[1] ${poem}`],
  ['text', `["Solo", disse, "e pensoso"]\n${poem}`],
  ['text', `{Solo} e [[pensoso]] {{i}} più\n${poem}`],
  ['text', `== Solo ==\n${poem} [[campi]]`],
  ['text', `[E] gli occhi [A]mor [La] vita [Mi] [Si] [Do]lce campi[A] lenti[B]\n${poem}`],
  ['text', `{title: Solo}\n${poem}`],
  ['text', `Per comporre dei versi si scrive\n\\begin{verse}\n${poem}`],
  ['text', `Il marcatore <poem> serve ai versi.\n${poem}`],
])('takes for %s: %#', (format, content) => {
  for (const name of ['a.txt', 'a', '-']) expect(detectFormat(name, Buffer.from(content))).toBe(format)
})
