import { expect, it } from 'vitest'
import { Syllabifier } from '../syllables/syllabifier.ts'
import { layOut } from '../text/layout/lay-out.ts'
import { wordsOf } from './anchors.ts'
import type { Correction } from './correction.ts'
import { readPoem } from './poem.ts'

const LINES = [
  'Nel mezzo del cammin di nostra vita',
  'mi ritrovai per una selva oscura,',
  'ché la diritta via era smarrita.',
  'Ahi quanto a dir qual era è cosa dura',
  'esta selva selvaggia e aspra e forte',
  'che nel pensier rinova la paura!',
  'Tant’ è amara che poco è più morte;',
  'ma per trattar del ben ch’i’ vi trovai,',
  'dirò de l’altre cose ch’i’ v’ho scorte.',
  'Io non so ben ridir com’ i’ v’intrai,',
]

function sectionOf(lines: string[]) {
  const text = lines.join('\n')
  return [text, layOut(text, { kind: 'verse' }).sections[0]] as const
}
const read = (corrections: Correction[], lines = LINES) =>
  readPoem(new Syllabifier(corrections).scan(...sectionOf(lines)))
const verse = (index: number, lines = LINES) => ({ scope: 'verse', words: wordsOf(lines[index]) }) as const
const poem = (from: number, to: number, lines = LINES) =>
  ({ scope: 'poem', words: wordsOf(lines[from]), last: wordsOf(lines[to - 1]), verses: to - from }) as const
const plain = read([])

it('gives a verse the metre that the user names, and leaves its neighbours alone', () => {
  const verses = read([{ ...verse(1), action: 'metre', metre: 'dodecasillabo' }])
  expect(verses[1]).toMatchObject({ metre: 12, irregular: false, doubtful: false, corrected: true })
  expect(verses[1].syllables).toHaveLength(12)
  expect(verses.map(({ metre }) => metre).toSpliced(1, 1)).toEqual(Array(9).fill(11))
})

it('takes a short verse for regular once it is given its metre', () => {
  const lines = LINES.with(3, 'la notte scura e dura assai')
  expect(read([], lines)[3].irregular).toBe(true)
  expect(read([{ ...verse(3, lines), action: 'metre', metre: 'novenario' }], lines)[3]).toMatchObject({
    metreName: 'novenario',
    irregular: false,
  })
})

it('reads a double verse where the user says so', () => {
  const lines = LINES.with(3, 'Dagli atrii muscosi, dai fori cadenti')
  const ruled = read([{ ...verse(3, lines), action: 'metre', metre: 'doppio senario' }], lines)[3]
  expect(ruled).toMatchObject({ metreName: 'doppio senario', caesura: 6, irregular: false })
})

it('calls a verse irregular that cannot have the metre', () => {
  expect(read([{ ...verse(0), action: 'metre', metre: 'settenario' }])[0]).toMatchObject({ metre: 11, reason: 'long' })
})

it('holds a poem to the metres that the user expects, but for a verse with its own', () => {
  const expected: Correction = { ...poem(0, 6), action: 'expect', metres: ['quinario', 'settenario'] }
  const verses = read([{ ...verse(2), action: 'metre', metre: 'endecasillabo' }, expected])
  expect(verses.flatMap(({ irregular }, at) => (irregular ? at : []))).toEqual([0, 1, 3, 4, 5])
})

it.each([
  ['qual', 4, 'a minore'],
  ['è', 7, 'a maiore'],
])('puts the caesura before “%s”', (word, caesura, type) => {
  const at = verse(3).words.indexOf(` ${word} `) + 1
  expect(read([{ ...verse(3), action: 'caesura', at }])[3]).toMatchObject({ caesura, type, corrected: true })
})

it('takes a caesura away', () => expect(read([{ ...verse(0), action: 'caesura', at: null }])[0].caesura).toBeNull())

it('gives a rhyme letter, or takes one away, and the scheme follows', () => {
  const verses = read([
    { ...verse(0), action: 'rhyme', letter: null },
    { ...verse(2), action: 'rhyme', letter: 'B' },
  ])
  expect(verses.slice(0, 4).map(({ rhyme }) => rhyme)).toEqual([null, 'B', 'B', 'B'])
  expect(verses[0]).toMatchObject({ scheme: '_BB', rhymeKind: null })
})

it('gives a poem its form and that form’s stanzas, or no form', () => {
  expect(plain[0].form).toBe('terza rima')
  const couplets = read([{ ...poem(0, 10), action: 'form', form: 'couplets' }])
  expect(couplets.map(({ form, stanza }) => [form, stanza])).toEqual(LINES.map((_, at) => ['couplets', 1 + (at >> 1)]))
  expect(read([{ ...poem(0, 10), action: 'form', form: null }]).map(({ form }) => form)).toEqual(Array(10).fill(null))
})

it('gives a form to a part of what it took for one poem', () => {
  const verses = read([{ ...poem(2, 10), action: 'form', form: 'ottava rima' }])
  expect(verses.map(({ form }) => form === 'ottava rima')).toEqual(LINES.map((_, at) => at >= 2))
})

it('leaves alone another poem with the same first verse', () => {
  const other = { ...poem(0, 10), last: 'e quindi uscimmo a riveder le stelle' }
  expect(read([{ ...other, action: 'form', form: 'couplets' }])).toEqual(plain)
})

it('opens no second poem at a refrain', () => {
  const lines = [0, 1, 2, 0, 3, 4, 0, 5, 6, 0].map((at) => LINES[at])
  const verses = read([{ ...poem(0, 7, lines), action: 'form', form: 'madrigal' }], lines)
  expect(verses.map(({ poem }) => poem === 1)).toEqual(lines.map((_, at) => at < 7))
})

it('holds however the verse is typed', () => {
  const lines = LINES.with(2, "CHE' la diritta via, era smarrita")
  expect(read([{ ...verse(2), action: 'checked' }], lines)[2]).toMatchObject({ checked: true, corrected: false })
})

it('counts a verse as checked only while it has the stresses that were checked', () => {
  const mark = (stresses: number[]) => read([{ ...verse(0), action: 'checked', stresses }])[0].checked
  expect([mark(plain[0].stresses), mark([1, 10])]).toEqual([true, false])
})

it('offers the corrections that make a rival the reading', () => {
  const rivalled = plain.filter(({ alternative }) => alternative)
  expect(rivalled.length).toBeGreaterThan(0)
  for (const { line, alternative } of rivalled) {
    const { toRival } = new Syllabifier().explain(...sectionOf(LINES), line)!
    expect(read(toRival)[line - 1]).toMatchObject(alternative!)
  }
})
