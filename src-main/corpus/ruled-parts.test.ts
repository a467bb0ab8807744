import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { describe, expect, it, onTestFinished } from 'vitest'
import { textOf } from '../../src-shared/language/message.ts'
import { patternOf } from '../../src-shared/text/rulings/alike.ts'
import { FileToRule } from '../../src-shared/text/rulings/ruled-file.ts'
import type { LayoutAction, LayoutRuling } from '../../src-shared/text/rulings/ruling.ts'
import { sizesOf, type Unit } from '../../src-shared/text/unit.ts'
import { chunksOf, visitUnits } from './chunks.ts'
import { findSources } from './find-sources.ts'
import type { ReadOptions } from './reading.ts'

const FIRST = [
  'Voi ch’ascoltate in rime sparse il suono',
  'di quei sospiri ond’io nudriva ’l core',
  'in sul mio primo giovenile errore',
  'quand’era in parte altr’uom da quel ch’i’ sono,',
]
const SECOND = [
  'Solo et pensoso i più deserti campi',
  'vo mesurando a passi tardi et lenti,',
  'et gli occhi porto per fuggire intenti',
  'ove vestigio human l’arena stampi.',
]
const REFRAIN = 'di doman non c’è certezza.'
const SONG = [
  `Quant’è bella giovinezza,\nche si fugge tuttavia!\nChi vuol esser lieto, sia:\n${REFRAIN}`,
  `Queste ninfe ed altre genti\nsono allegre tuttavia.\nChi vuol esser lieto, sia:\n${REFRAIN}`,
  `ora insieme mescolate\nsuonon, canton tuttavia.\nChi vuol esser lieto, sia:\n${REFRAIN}`,
].join('\n\n')

const lg = (lines: string[]) => `<lg>${lines.map((line) => `<l>${line}</l>`).join('')}</lg>`
const BOOKS = {
  'rime.txt': `Canto I\n\n${FIRST.join('\n')}\n\nCanto II\n\n${SECOND.join('\n')}\n`,
  'rime.html': `<html><body><h2>Canto I</h2><p>${FIRST.join('<br>')}</p><h2>Canto II</h2><p>${SECOND.join('<br>')}</p></body></html>`,
  'rime.xml': `<TEI xmlns="http://www.tei-c.org/ns/1.0"><text><body><div type="poem"><head>Canto I</head>${lg(FIRST)}</div><div type="poem"><head>Canto II</head>${lg(SECOND)}</div></body></text></TEI>`,
}

async function read(name: string, content: string, options: ReadOptions = {}) {
  const home = mkdtempSync(join(tmpdir(), 'terzina-'))
  onTestFinished(() => rmSync(home, { recursive: true }))
  const path = join(home, name.includes('/') ? name : `texts/${name}`)
  mkdirSync(dirname(path))
  writeFileSync(path, content)
  const [units, warnings] = [[] as Unit[], [] as string[]]
  for await (const chunk of chunksOf((await findSources([path])).sources, options, { detail: 'units', chunkBytes: 99 }))
    for (const { message } of await visitUnits(chunk, 'units', (unit) => units.push(unit)))
      warnings.push(textOf(message, 'en'))
  const lines = units.flatMap(({ text, lines }) =>
    lines.map((line) => ({ ...line, text: text.slice(line.start, line.end) })),
  )
  const text = units.map((unit) => unit.text).join('')
  return {
    units,
    warnings,
    lines,
    text,
    poems: units.flatMap(({ poems }) => poems!.map(({ verses }) => verses)),
    sections: units.map(({ title, lines }) => [title, sizesOf(lines).verses]),
    rule(action: LayoutAction, words: string, { nth = 0, alike = false } = {}): LayoutRuling {
      let start = text.indexOf(words)
      while (nth-- > 0) start = text.indexOf(words, start + 1)
      return new FileToRule(path, [{ text, sections: [] }]).rulingOn(
        { start, end: start + words.length },
        action,
        alike,
      )!
    },
  }
}

describe.each(Object.entries(BOOKS))('%s', (name, content) => {
  async function ruled(...said: [LayoutAction, string][]) {
    const plain = await read(name, content)
    const result = await read(name, content, { rulings: said.map((one) => plain.rule(...one)) })
    expect([result.warnings, result.text]).toEqual([[], plain.text])
    return result
  }

  it('cuts a section at a new heading, and none at a heading that is unmade', async () => {
    const made = await ruled(['heading', FIRST[2]])
    expect(made.sections).toEqual([
      ['Canto I', 2],
      [FIRST[2], 1],
      ['Canto II', 4],
    ])
    expect(made.poems).toEqual([2, 1, 4])
    const unmade = await ruled(['not-text', 'Canto II'])
    expect([unmade.sections, unmade.poems]).toEqual([[['Canto I', 8]], [8]])
    expect((await ruled(['not-text', 'Canto II'], ['heading', 'Canto II'])).sections).toEqual([
      ['Canto I', 4],
      ['Canto II', 4],
    ])
  })

  it('joins and splits poems', async () => {
    const joined = await ruled(['join-poem', SECOND[0]])
    expect([joined.sections, joined.poems]).toEqual([[['Canto I', 8]], [8]])
    const split = await ruled(['split-poem', SECOND[1]])
    expect(split.poems).toEqual([4, 1, 3])
    expect(new Set(split.units.map(({ poems }) => poems![0].ref)).size).toBe(3)
    expect((await ruled(['join-poem', SECOND[0]], ['split-poem', SECOND[0]])).sections).toEqual([
      ['Canto I', 4],
      ['Canto II', 4],
    ])
  })

  it('joins and splits verses and stanzas', async () => {
    expect((await ruled(['join-verse', FIRST[1]])).poems).toEqual([3, 4])
    const { lines, poems } = await ruled(['split-verse', '’l core'], ['split-stanza', FIRST[2]])
    expect(poems).toEqual([5, 4])
    expect(lines.slice(2, 5).map(({ text, opensBlock }) => [text, opensBlock])).toEqual([
      ['di quei sospiri ond’io nudriva', false],
      ['’l core', false],
      [FIRST[2], true],
    ])
    expect((await ruled(['split-stanza', FIRST[2]], ['join-stanza', FIRST[2]])).lines[3].opensBlock).toBe(false)
  })

  it('makes a paragraph of verses, and a verse of each of its printed lines', async () => {
    const prose = FIRST.map((line): [LayoutAction, string] => ['prose', line])
    const { lines } = await ruled(...prose)
    expect(lines.filter(({ kind }) => kind === 'prose').map(({ text }) => text)).toEqual([FIRST.join('\n')])
    expect((await ruled(...prose, ['verse', FIRST.join('\n')])).lines).toEqual((await ruled()).lines)
  })
})

describe('an anchor', () => {
  const notes = ({ lines }: Awaited<ReturnType<typeof read>>) =>
    lines.flatMap(({ kind }, at) => (kind === 'note' ? at : []))
  const second = async () => [(await read('song.txt', SONG)).rule('note', REFRAIN, { nth: 1 })]

  it.each([
    ['as it was', SONG, 7],
    ['retyped', SONG.normalize('NFD').replaceAll('’', "' ").replaceAll('\n', '\r\n'), 7],
    ['with other apostrophes', SONG.replaceAll('’', 'ʼ'), 7],
    ['after a new twin', `${REFRAIN}\n${SONG}`, 8],
    ['beside an edit', SONG.replace('ora insieme', 'or insieme'), 7],
  ])('finds its refrain and no twin, %s', async (_, text, line) => {
    const result = await read('song.txt', text, { rulings: await second() })
    expect([notes(result), result.warnings]).toEqual([[line], []])
  })

  it('warns, and strikes no twin, when its line has gone', async () => {
    const text = SONG.replace(`${REFRAIN}\n\nora`, 'del doman non v’è certezza.\n\nora')
    const result = await read('song.txt', text, { rulings: await second() })
    expect(notes(result)).toEqual([])
    expect(result.warnings).toEqual([expect.stringContaining(`"${REFRAIN}" is not applied`)])
  })

  it('follows its file to another folder, but strikes no other file or edition', async () => {
    const rulings = await second()
    expect(notes(await read('moved/song.txt', SONG, { rulings }))).toEqual([7])
    expect(notes(await read('other.txt', SONG, { rulings }))).toEqual([])
    expect(notes(await read('other/song.txt', SONG.replaceAll('lieto', 'leto'), { rulings }))).toEqual([])
  })

  it('counts twins through the parts of a large file', async () => {
    const text = `${SONG}\n\n`.repeat(12)
    const options = { partSize: 1200, kind: 'verse' } as const
    const rulings = [(await read('song.txt', text, options)).rule('note', REFRAIN, { nth: 19 })]
    expect(notes(await read('song.txt', text, { ...options, rulings }))).toEqual([79])
  })
})

it('rules on all lines alike, inside paragraphs too', async () => {
  const text = `${FIRST.join('\n')}\nRime sparse 12\n${SECOND.join('\n')}\n13 Rime sparse\n${SONG}\n`
  for (const kind of ['verse', 'prose'] as const) {
    const rulings = [(await read('a.txt', text)).rule('note', 'Rime sparse 12', { alike: true })]
    const notes = (await read('a.txt', text, { rulings, kind })).lines.filter((line) => line.kind === 'note')
    expect(notes.map(({ text }) => text.replace(/ ?\d+ ?/, ''))).toEqual(['Rime sparse', 'Rime sparse'])
    expect(notes.filter(({ doubt }) => doubt)).toEqual([])
  }
})

it.each([
  ['12Ludovico Ariosto - Orlando', 'Ludovico Ariosto – Orlando 7', true],
  ['ivCANTO PRIMO', 'CANTO SECONDO xii', true],
  ['Canto IV', 'Canto 12', true],
  ['12', '345', true],
  ['12', 'XII', false],
  ['12', '[12]', false],
  ['* * *', '***', true],
  ['Canto IV', 'Libro IV', false],
])('%s is like %s: %s', (one, other, isLike) => expect(patternOf(one) === patternOf(other)).toBe(isLike))

it('gives each piece of a table’s row an id of its own', async () => {
  const table = `id,text\na,"${FIRST.join('\n')}"\nb,"${SECOND.join('\n')}"\n`
  const rulings = [(await read('t.csv', table)).rule('split-poem', FIRST[2])]
  const { units, poems } = await read('t.csv', table, { rulings })
  expect([units.map(({ row }) => row?.id), poems]).toEqual([
    ['a', 'a.2', 'b'],
    [2, 2, 4],
  ])
})

it('leaves the numbers in the margin out of prose that is made verse', async () => {
  const text = `${FIRST[0]}\n${FIRST[1]}     2\n3 ${FIRST[2]}\n`
  const rulings = [(await read('a.txt', text)).rule('verse', text.trim())]
  const { lines } = await read('a.txt', text, { rulings, kind: 'prose' })
  expect(lines.map(({ kind, text }) => [kind, text])).toEqual(FIRST.slice(0, 3).map((verse) => ['verse', verse]))
})
