import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { readPoem } from '../poem.ts'
import type { PlacedScansion } from '../scansion.ts'

const CONSONANTS = 'bdflmnprstv'

/** No two rhymes of a test match even weakly, but for assonance. */
function rhymeNumber(number: number): string {
  const consonant = (place: number) => CONSONANTS[Math.floor(number / 11 ** place) % 11]
  return `${'aeo'[number % 3]}${consonant(0)}a${consonant(1)}a${consonant(2)}${'aeiou'[number % 5]}`
}

/**
 * Verses from their letters, a settenario in lower case. A space is a printed break, `_` and `.` are a long and a short
 * unrhymed verse, and after `|` the letters stand for new rhymes.
 */
function verses(plan: string, printed = true): PlacedScansion[] {
  const made: PlacedScansion[] = []
  let [rhymes, count, opens] = [new Map<string, number>(), 0, true]
  for (const sign of plan) {
    if (sign === '|') rhymes = new Map()
    if (sign === '|' || sign === ' ') {
      opens ||= printed
      continue
    }
    if (!rhymes.has(sign.toUpperCase()) || '_.'.includes(sign)) rhymes.set(sign.toUpperCase(), count++)
    const rhyme = rhymeNumber(rhymes.get(sign.toUpperCase())!)
    const [metre, text] = [/[a-z.]/.test(sign) ? 7 : 11, `${made.length}${rhyme}`]
    const words = [{ start: 0, end: text.length, letters: text, rhyme, position: metre - 1 }]
    const place = { line: made.length + 1, parts: [made.length], opensStanza: opens }
    made.push({
      text,
      words,
      metre,
      stresses: [metre - 1],
      irregular: false,
      licence: null,
      ...place,
    } as PlacedScansion)
    opens = false
  }
  return made
}

function poems(plan: string, printed = true): string[] {
  const read = readPoem(verses(plan, printed))
  const firsts = read.filter((verse, index) => verse.poem !== read[index - 1]?.poem)
  return firsts.map(({ poem, form }) => `${form} ${read.filter((verse) => verse.poem === poem).length}`)
}

const times = (count: number, stanza: string) => Array(count).fill(stanza).join('|')
const SONNET = 'ABBA ABBA CDE CDE'
const CANTO = 'ABA BCB CDC DED EFE FGF GHG H'
const CANZONE = `${times(4, 'abCabCcdeeDfF')}|.bB`
const SESTINA = 'ABCDEF FAEBDC CFDABE ECBFAD DEACFB BDFECA ACE'

describe.each([
  ['with stanza breaks', true],
  ['without them', false],
])('%s', (_, printed) => {
  it.each([
    [CANTO, 'terza rima 22'],
    [times(3, 'ABABABCC'), 'ottava rima 24'],
    ['ABABABCC', 'ottava rima 8'],
    [times(3, 'ABABCC'), 'sesta rima 18'],
    [SONNET, 'sonnet 14'],
    ['ABAB ABAB CDC DCD', 'sonnet 14'],
    ['ABAB CDCD EFG EFG', 'sonnet 14'],
    [`${SONNET} eFF fGG`, 'sonnet 20'],
    [CANZONE, 'canzone 55'],
    [times(4, 'AbCDEFg').replaceAll('|', ' '), 'canzone 28'],
    ['._.a_A ._bB_.cC._dd_ ._E.f_Fe_.', 'canzone libera 29'],
    ['ABBA CDEDCEEFFA', 'ballata 14'],
    ['_aA BcBcCaA DeDeEaA', 'ballata 17'],
    ['AA BBBA CCCA DDDA', 'ballata 14'],
    ['ABA BCB CC', 'madrigal 8'],
    ['ABA CBC DEDE', 'madrigal 10'],
    ['aBbAccDD', 'madrigal 8'],
    [SESTINA, 'sestina 39'],
    [times(4, 'abba'), 'quatrains 16'],
    [times(4, 'ABAB'), 'quatrains 16'],
    [times(6, 'AA'), 'couplets 12'],
    ['_________ ___________', 'blank verse 20'],
    [times(4, 'ababccdd'), 'null 32'],
    ['__', 'null 2'],
  ])('%s is %s', (plan, form) => expect(poems(plan, printed)).toEqual([form]))

  it('tells apart the poems of one section', () => {
    expect(poems([SONNET, SONNET, CANZONE, SONNET, SESTINA, CANTO, CANTO].join('|'), printed)).toEqual([
      ...['sonnet 14', 'sonnet 14', 'canzone 55', 'sonnet 14', 'sestina 39', 'terza rima 22', 'terza rima 22'],
    ])
  })

  it('tells an argument from the octaves after it', () => {
    expect(poems(`ABBA|${times(5, 'ABABABCC')}`, printed)).toEqual(['quatrains 4', 'ottava rima 40'])
  })

  it('keeps a poem whole when a verse is lost or a rhyme spoilt', () => {
    expect(poems(`${times(3, 'ABABABCC')}|ABABACC|${times(3, 'ABABABCC')}`, printed)).toEqual(['ottava rima 55'])
    expect(poems(CANTO.replace('DED', '_ED'), printed)).toEqual(['terza rima 22'])
  })

  it('gives each stanza its scheme', () => {
    const schemes = (plan: string) => [...new Set(readPoem(verses(plan, printed)).map(({ scheme }) => scheme))]
    expect(schemes(times(3, 'ABABABCC'))).toEqual(['ABABABCC'])
    expect(schemes(SONNET)).toEqual([SONNET])
    expect(schemes(CANTO)).toEqual(CANTO.split(' '))
    expect(schemes(CANZONE)).toEqual(['abCabCcdeeDfF', '_aA'])
    expect(schemes('.a.a.B .c.c.B|.a.a.B .c.c.B'.toLowerCase())).toEqual(['_a_a_b', '_c_c_b'])
  })
})

it('does not take a blank line after every verse for stanza breaks', () => {
  expect(poems([...SONNET.replaceAll(' ', '')].join(' '))).toEqual(['sonnet 14'])
})

it('gives a letter only to verses that share it, whatever the verses', () => {
  const plans = fc.string({ unit: fc.constantFrom(...'AABBCabc_. |'), maxLength: 120, size: 'max' })
  fc.assert(
    fc.property(plans, (plan) => {
      const read = readPoem(verses(plan))
      for (const [index, verse] of read.entries()) {
        const before = read[index - 1] ?? { poem: 0, stanza: 0 }
        expect([0, 1]).toContain(verse.poem - before.poem)
        expect([0, 1]).toContain(verse.stanza - before.stanza)
        const isPartner = (other: typeof verse) =>
          other !== verse && other.poem === verse.poem && other.rhyme?.toUpperCase() === verse.rhyme?.toUpperCase()
        expect(verse.rhyme === null).toBe(verse.rhymeKind === null)
        if (verse.rhyme !== null) expect(read.some(isPartner)).toBe(true)
      }
    }),
    { seed: 1, numRuns: 200 },
  )
})
