import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { spellingCuts } from '../italian/dictionary.ts'
import { SyllableChain } from './chain.ts'
import { SyllableCounts, unify } from './counts.ts'
import { insertMarks } from './marks.ts'
import { MODES } from './mode.ts'
import { Syllabifier } from './syllabifier.ts'
import { oracleEnds } from './testing/oracle.ts'
import { documentOf, marked, SELVA } from './testing/poems.ts'
import { removeMarks } from './testing/remove-marks.ts'
import { WordDivider } from './word-divider.ts'

const syllabifier = new Syllabifier()
const SEEDED = { seed: 1265, numRuns: 300 }
const piece = fc.constantFrom(
  ...'a e i o u à è ì ï a e o b c ch d g gl gn h l ll m n p qu r s st t tr v z L A'.split(' '),
)
const word = fc.array(piece, { minLength: 1, maxLength: 7 }).map((pieces) => pieces.join(''))
const gap = fc.constantFrom(' ', ' ', ' ', ', ', '. ', '’ ', '\n', '\r\n', ' « ')
const italian = fc.array(fc.tuple(word, gap), { maxLength: 25 }).map((parts) => parts.flat().join(''))
const anything = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc
    .array(fc.oneof(word, gap, fc.string({ unit: 'binary', maxLength: 2 }), fc.constantFrom(...'#\\-’[]ﬁ\u0301\u00ad')))
    .map((parts) => parts.join('')),
)

describe('word mode', () => {
  it.each(
    `a-mi-co au-gu-ri a-iuo-la u-ra-nio ci-lie-gia ma-e-stro gno-mo ac-qua soq-qua-dro scel-le-ra-to an-tro-po-lo-gi-co
     pi-ro-cla-sto Cuc-chia-io Scien-zia-to Spa-e-sa-to Tran-sna-zio-na-le l'a-mi-co pa-u-ra far-ma-ci-a po-e-ta
     ri-a-pri-re ba-u-le fac-cia cau-sa e-po-ca i-o Ma-ri-a del-l'al-tro a-vrò so-vra-no A-fri-ca più miei buoi
     a-iu-to gio-ia fi-gliuo-lo vï-o-la per-ché par-tia-mo bu-gi-a spi-ri-to guer-ra ahi`.split(/\s+/),
  )('divides %s', (divided) => {
    expect(marked(divided.replaceAll('-', ''), 'word')).toBe(divided)
  })

  it.each([
    ['perch’ altra', 'per|ch’ al|tra'],
    ['pietra e ’l vento', 'pie|tra| e ’l| ven|to'],
    ['’l vento', '’l ven|to'],
    ['pietra\n’l vento', 'pie|tra|\n’l ven|to'],
    ['un po’ amaro', 'un| po|’ a|ma|ro'],
    ['disse ‘amor’ e tacque', 'dis|se| ‘a|mor|’ e| tac|que'],
    ['lo ’nferno', 'lo ’n|fer|no'],
    ['pau\u0300ra', 'pa|u\u0300|ra'],
  ])('reads %j', (text, divided) => {
    expect(marked(text, 'word', '|')).toBe(divided)
  })
})

describe('verse and rules mode', () => {
  const tercet = SELVA.split('\n\n')[0]

  it('reads verse by its metre', () => {
    expect(marked(tercet, 'verse', '#')).toBe(
      'Nel# mez#zo# del# cam#min# di# no#stra# vi#ta#\nmi# ri#tro#vai# per# u#na# sel#va o#scu#ra#,\nché# la# di#rit#ta# via# e#ra# smar#ri#ta.',
    )
  })

  it('gives a verse a syllable after its last stress', () => {
    expect(marked('ma per trattar del ben ch’i’ vi trovai', 'verse')).toMatch(/tro-va-i$/)
  })

  it('joins every meeting and every doubtful pair by the rules', () => {
    expect(marked('via era paura\naltra', 'rules')).toBe('via e-ra- pau-ra-\nal-tra')
  })

  it('reads prose word by word in auto mode', () => {
    const text = 'una selva oscura'
    expect(syllabifier.syllableEnds(documentOf(text, 'prose'), 'auto')).toHaveLength(7)
    expect(syllabifier.syllableEnds(documentOf(text, 'verse'), 'auto')).toHaveLength(6)
  })

  it('takes a line of 100,000 vowels', () => {
    expect(syllabifier.syllableEnds(documentOf('a'.repeat(100_000)), 'verse').at(-1)).toBe(100_000)
  })
})

describe('for any text', () => {
  it('gives the text back when the marks are removed', () => {
    const separator = fc.constantFrom('#', '-', '--', ' - ', 'a', 'aba', '·', '𝄞')
    const property = fc.property(anything, fc.constantFrom(...MODES), separator, (text, mode, mark) => {
      expect(removeMarks(marked(text, mode, mark), mark)).toBe(text)
    })
    fc.assert(property, SEEDED)
  })

  it('agrees with the plain oracle', () => {
    const property = fc.property(italian, fc.constantFrom('word', 'rules'), (text, mode) => {
      expect([...syllabifier.syllableEnds(documentOf(text), mode)]).toEqual(oracleEnds(text, mode))
    })
    fc.assert(property, SEEDED)
  })

  it('is the same when the cache overflows', () => {
    const forgetful = new WordDivider(spellingCuts, true, 3)
    const property = fc.property(italian, (text) => {
      const chain = new SyllableChain()
      forgetful.divide(text, 0, text.length, chain)
      expect([...chain.ends.subarray(0, chain.length)]).toEqual(oracleEnds(text, 'rules'))
    })
    fc.assert(property, SEEDED)
  })

  it('counts, shows and marks the same syllables', () => {
    const property = fc.property(italian, fc.constantFrom(...MODES), (text, mode) => {
      const document = documentOf(text)
      const [section] = document.sections
      const lines = syllabifier.divide(text, section, mode)
      const expected = new Map()
      for (const syllable of lines.flatMap((line) => line.syllables))
        expected.set(syllable, (expected.get(syllable) ?? 0) + 1)
      const counts = new SyllableCounts()
      syllabifier.count(text, section, mode, counts)
      expect(counts.toMap()).toEqual(expected)
      const ends = lines.flatMap((line, index) => line.ends.map((end) => section.lines[index].start + end))
      expect(ends).toEqual([...syllabifier.syllableEnds(document, mode)])
    })
    fc.assert(property, SEEDED)
  })

  it('scans to syllables that join to the verse, and explains each', () => {
    const property = fc.property(anything, (text) => {
      const [section] = documentOf(text).sections
      for (const verse of syllabifier.scan(text, section)) {
        expect(verse.syllables.join('')).toBe(verse.text)
        expect(verse.confidence).toBeGreaterThanOrEqual(0)
        expect(syllabifier.explain(text, section, verse.line).stresses).toHaveLength(
          verse.metre > 0 ? verse.syllables.length : 0,
        )
      }
    })
    fc.assert(property, SEEDED)
  })
})

it('escapes a separator and a backslash in the text', () => {
  expect(insertMarks('a#b\\c', [1], '#')).toBe('a#\\#b\\\\c')
})

it('unifies the variants of a syllable', () => {
  expect(['L’a', 'là', ' la,'].map(unify)).toEqual(['la', 'la', 'la'])
})
