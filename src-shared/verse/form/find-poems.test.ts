import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { textOf } from '../../language/message.ts'
import { isDoubtful } from './forms.ts'
import { FREE_FORMS } from './free-forms.ts'
import { STANZA_FORMS } from './stanza-forms.ts'
import { readPlan, times } from './testing/plans.ts'

function poems(plan: string, printed = true): string[] {
  const read = readPlan(plan, printed)
  const firsts = read.filter((verse, index) => verse.poem !== read[index - 1]?.poem)
  return firsts.map(({ poem, form }) => `${form} ${read.filter((verse) => verse.poem === poem).length}`)
}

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
    ['aBA CDECDEaBA', 'ballata 12'],
    [times(3, 'A!BbCA!BbCCDdEE'), 'canzone 39'],
    ['AA BBBA CCCA DDDA', 'ballata 14'],
    ['ABA BCB CC', 'madrigal 8'],
    ['ABA CBC DEDE', 'madrigal 10'],
    ['aBbAccDD', 'madrigal 8'],
    [SESTINA, 'sestina 39'],
    [times(4, 'abba'), 'quatrains 16'],
    [times(4, 'ABAB'), 'quatrains 16'],
    [times(6, 'AA'), 'couplets 12'],
    ['_________ ___________', 'blank verse 20'],
    [times(4, 'ababccdd'), 'canzonetta 32'],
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
    const schemes = (plan: string) => [...new Set(readPlan(plan, printed).map(({ scheme }) => scheme))]
    expect(schemes(times(3, 'ABABABCC'))).toEqual(['ABABABCC'])
    expect(schemes(SONNET)).toEqual([SONNET])
    expect(schemes(CANTO)).toEqual(CANTO.split(' '))
    expect(schemes(CANZONE)).toEqual(['abCabCcdeeDfF', '_aA'])
    expect(schemes('.a.a.B .c.c.B|.a.a.B .c.c.B'.toLowerCase())).toEqual(['_a_a_b', '_c_c_b'])
  })
})

it.each([...STANZA_FORMS, ...FREE_FORMS])('$example has $form for $reason', ({ example, form, variety, reason }) => {
  const read = readPlan(example)
  expect(read.find((verse) => verse.form === form)).toMatchObject({
    variety: variety ?? null,
    formReason: { code: reason },
  })
  expect(read.at(-1)!.poem).toBe(1)
})

it.each([
  [`${SONNET} eFF`, 'sonnet', 'caudato'],
  [`${SONNET} FF`, 'sonnet', 'ritornellato'],
  [SONNET.toLowerCase(), 'sonnet', 'minore'],
  ['AaBAaB AaBAaB CDdC DCcD', 'sonnet', 'rinterzato'],
  [`${SESTINA.slice(0, -3)}${SESTINA}`, 'sestina', 'doppia'],
  [times(2, 'abcabcdd|abcabcdd|aabccb'), 'ode', 'pindaric'],
  [SONNET, 'sonnet', null],
])('%s is one %s, of the variety %s', (plan, form, variety) => {
  expect(new Set(readPlan(plan).map((verse) => [verse.poem, verse.form, verse.variety].join()))).toEqual(
    new Set([[1, form, variety].join()]),
  )
})

describe('a poem is never cut in pieces', () => {
  it.each([
    ['stanzas that look like sonnets', '4×ABBCABBCCDDCEE', 'canzone 56'],
    ['stanzas that look like two quatrains', '4×ababcddc', 'canzonetta 32'],
    ['stanzas that look like terza rima', '4×abababcdcdcd', 'canzone 48'],
    ['the same rhymes in every stanza', 'abCabCdDEeFF'.repeat(4), 'canzone 48'],
    ['a chain of quatrains', 'ABbAACcDDEeFFGgHHIiJJKkLLMmNNOoPPQqRRSsTT', 'serventese 41'],
    ['a rhyme that opens every stanza', 'ABbCADdCcEeFFAGgHAIiHhJjKKALlMANnMmOoPPAQqRASsRrTtUU', 'canzone 52'],
    ['a spoilt stanza', `${times(2, 'abCabCcdeeDfF')}|ab_a._c.e._fF|${times(2, 'abCabCcdeeDfF')}`, 'canzone 65'],
  ])('%s', (_, plan, whole) => expect(poems(plan, false)).toEqual([whole]))

  it('gives the recitatives and arias of a cantata their forms, and one number', () => {
    const read = readPlan('._._..__._AA a8b8a8c8! d8d8b8c8!|__._.A._.__.bB a6b6b6c6! a6d6d6c6!')
    const changes = read.filter(({ form }, at) => form !== read[at - 1]?.form)
    expect(changes.map(({ poem, form }) => `${poem} ${form}`)).toEqual([
      '1 recitative',
      '1 aria',
      '1 recitative',
      '1 aria',
    ])
  })

  it('ends where the edition starts another', () => {
    const lines = Array.from({ length: 32 }, (_, at) => ({
      ...{ kind: 'verse' as const, start: 0, end: 0, opensBlock: false },
      ...(at % 16 === 0 && { under: [{ type: 'poem', n: String(at), poem: true as const }] }),
    }))
    expect(readPlan('4×ABABABCC', true, lines).map(({ poem }) => poem)).toEqual([
      ...Array(16).fill(1),
      ...Array(16).fill(2),
    ])
  })
})

it('is less sure of a poem that keeps less of its scheme, and says how much it keeps', () => {
  const [sound, spoilt] = [SONNET, 'AB_A _BBA CD_ C__'].map((plan) => readPlan(plan)[0])
  expect(isDoubtful(sound.form, sound.formConfidence)).toBe(false)
  expect(spoilt.form).toBe('sonnet')
  expect(isDoubtful(spoilt.form, spoilt.formConfidence)).toBe(true)
  expect(textOf(spoilt.formReason, 'it')).toMatch(/^Ha due quartine e due terzine\. .* solo il \d\d%\.$/)
})

it('does not call metrical verse free', () => {
  expect(poems('a8a8b8c8b8_8c8d8d8_8e8f8f8e8_8g8h8g8_8h8')).toEqual(['null 20'])
})

it('keeps two letters where one stanza of a canzone gives two of its rhymes one sound', () => {
  expect(readPlan(`abCabCAADD|${times(3, 'abCabCDDEE')}`)[0].scheme).toBe('abCabCDDEE')
})

it.each([
  [CANZONE, 'piede abC, piede abC, chiave c, sirma deeDfF, congedo abB'],
  ['3×abCabCddEddE', 'piede abC, piede abC, volta ddE, volta ddE'],
  ['3×A(a)BA(a)B(b)CCDD', 'piede A(a)B, piede A(a)B, sirma (b)CCDD'],
  ['ABBA CDEDCEEFFA', 'ripresa XYYX, mutazione ABC, mutazione BAC, volta CDDX'],
  ['_aA BcBcCaA DeDeEaA', 'ripresa XyY, mutazione Ab, mutazione Ab, volta ByY'],
  [`${SONNET} eFF`, 'quartina ABBA, quartina ABBA, terzina CDE, terzina CDE, coda eFF'],
  ['2×~7a~7a~7b! ~7c~7c~7b!', 'sasast'],
  ['3×a8a4b8c8c4b8', 'a₈a₄b₈c₈c₄b₈'],
  [CANTO, 'ABA, BCB, CDC'],
])('%s has the structure %s', (plan, parts) => {
  const { structure } = readPlan(plan)[0]
  expect(structure?.parts.map(({ name, scheme }) => `${name ?? ''} ${scheme}`.trim()).join(', ')).toBe(parts)
})

it('writes a stanza without its congedo, and tells each verse its part', () => {
  const read = readPlan(CANZONE)
  expect(read[0].structure?.notation).toBe('abC abC c deeDfF')
  expect([0, 5, 6, 7, 13, 54].map((at) => read[at].part)).toEqual([
    'piede',
    'piede',
    'chiave',
    'sirma',
    'piede',
    'congedo',
  ])
})

it('does not take a blank line after every verse for stanza breaks', () => {
  expect(poems([...SONNET.replaceAll(' ', '')].join(' '))).toEqual(['sonnet 14'])
})

it('gives a letter only to verses that share it, whatever the verses', () => {
  const plans = fc.string({ unit: fc.constantFrom(...'AABBCabc_. |'), maxLength: 120, size: 'max' })
  fc.assert(
    fc.property(plans, (plan) => {
      const read = readPlan(plan)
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
