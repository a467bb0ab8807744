import { expect, it } from 'vitest'
import { Syllabifier } from '../syllables/syllabifier.ts'
import type { Line, TextDocument } from './document.ts'
import { linkSplitVerses } from './split-verses.ts'

const WHOLE = 'Nel mezzo del cammin di nostra vita'

/** A scene for each list of lines. A line that begins with + continues a verse. */
function play(...scenes: string[][]): TextDocument {
  let text = ''
  const lineOf = (words: string): Line => {
    const start = text.length
    text += `${words.replace('+', '')}\n`
    return { kind: 'verse', start, end: text.length - 1, opensBlock: start === 0, continuesVerse: words[0] === '+' }
  }
  const sections = scenes.map((lines) => ({ title: null, lines: lines.map(lineOf) }))
  linkSplitVerses(sections.map(({ lines }) => ({ text, lines })))
  return { text, sections }
}

const engine = new Syllabifier()
const { text, sections } = play(
  ['mi ritrovai per una selva oscura', 'Nel mezzo'],
  ['+del cammin'],
  ['+di nostra', '+vita', 'ché la diritta via era smarrita'],
)

it('scans a verse split by changes of scene once, whole, in the scene that ends it', () => {
  const scanned = sections.map((section) => engine.scan(text, section))
  expect(scanned.map((verses) => verses.length)).toEqual([1, 0, 2])
  expect(scanned[2][0]).toMatchObject({ text: WHOLE, metre: 11, line: 1, parts: [0, 1], opensStanza: true })
})

it('divides each part where it stands', () => {
  const parts = sections.flatMap((section) => engine.divide(text, section, 'auto')).filter(({ split }) => split)
  expect(parts.map(({ syllables, split }) => [split?.syllablesBefore, syllables.join('-')])).toEqual([
    [0, 'nel-mez-zo'],
    [3, 'del-cam-min'],
    [6, 'di-no-stra'],
    [9, 'vi-ta'],
  ])
  expect(parts.map(({ ends }) => ends.at(-1))).toEqual([9, 10, 9, 4])
  expect(parts[0].split?.stresses).toEqual([2, 6, 8, 10])
  expect(engine.syllableEnds({ text, sections }, 'auto')).toHaveLength(33)
})

it('does not copy a chain of parts too long to be a verse', () => {
  const chain = play([WHOLE], ...Array.from({ length: 20 }, () => [`+${WHOLE}`]))
  expect(chain.sections.flatMap(({ lines }) => lines).filter((line) => line.before ?? line.after)).toEqual([])
})
