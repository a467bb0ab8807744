import fc from 'fast-check'
import { beforeAll, describe, expect, it } from 'vitest'
import { layOut } from '../../text/layout/lay-out.ts'
import { packWords, unpackWords } from './built-in.ts'
import { CONFUSIONS, misreadingCost, readingsOf } from './confusions.ts'
import { Dictionary } from './dictionary.ts'
import { parseList } from './list-file.ts'
import { Proofreader } from './proofreader.ts'
import { dictionaryFrom } from './recipe.ts'

function findings(dictionary: Dictionary, text: string, kind: 'verse' | 'prose', witness = true) {
  const reader = new Proofreader(dictionary)
  return layOut(text, { kind }).sections.flatMap((section) => reader.check(text, section, { witness }).findings)
}

const mends = (dictionary: Dictionary, text: string) =>
  findings(dictionary, text, 'prose').map(
    ({ start, end, suggestions }) => `${text.slice(start, end)}>${suggestions[0]?.text ?? ''}`,
  )

const listOf = (text: string) => new Dictionary([parseList(text)!.counts])

describe('with the built-in dictionary', () => {
  let italian: Dictionary
  beforeAll(async () => {
    italian = await dictionaryFrom({ builtIn: true, lists: [], distance: 3 })
    italian.lookUp('arnore', 'best')
  }, 60_000)

  it.each([
    'avea il core nel cammin, e mostrommi la cittade',
    'AMORE, Amore; «amore» — (amore)! d’amore',
    'aperto 24/7, la 3a volta, in 12mo, nel 1321, il 1º',
    'canto XXXIII, capitolo xiv, Fr. Guittone, cfr. pag. 3, a.C. ecc.',
    "ch’i’ vidi ’l sol e la ’mpresa, quant’ io, ch'i' fui, perche' un po'",
    'la ter[r]a e ‘l cor(e), e ‘nfiammato d’amore',
    'io domando e comincio',
    'giù pe ’l monte, e poi credé',
    'a la porta, già mai, sì come, un’amica, un’eco, qual è, disse: «Io',
    'vïaggio pièta perchè piú ſempre citta\u0300',
    'il cam-\nmino, fa[t]to, cam\u00admino, www.esempio.it/xq e xq@esempio.it',
  ])('leaves alone: %s', (text) => {
    expect(mends(italian, text)).toEqual([])
  })

  it.each([
    ['Arnore e ARNORE', ['Arnore>Amore', 'ARNORE>AMORE']],
    ['la Iuce de1 c1elo', ['Iuce>luce', 'de1>del', 'c1elo>cielo']],
    ['lo fteffo giorno c la notte', ['fteffo>stesso', 'c>e']],
    ['vidi qucll’ombra e 1’amore', ['qucll>quell', '1>l']],
    ['il lungo vïagglo', ['vïagglo>vïaggio']],
    ['non so perche viene', ['perche>perché']],
    ['nelmezzo diRoma dellanima', ['nelmezzo>nel mezzo', 'diRoma>di Roma', 'dellanima>dell’anima']],
    ['una dirit ta via e la sper anza', ['dirit ta>diritta', 'sper anza>speranza']],
    ['Affinche tu venga, Benche sia tardi', ['Affinche>Affinché', 'Benche>Benché']],
    ['era gia tardi, e non puo venire', ['gia>già', 'puo>può']],
    ['ne voglio un pò di più', ['pò>po’']],
    ['Qual’era il nome di un’altro', ['Qual’era>Qual era', 'un’altro>un altro']],
    ['Lanima vide lombra e lestate', ['Lanima>L’anima', 'lombra>l’ombra', 'lestate>l’estate']],
    ['non so inche modo', ['inche>in che']],
    ['parlava lenta mente al cava liere', ['lenta mente>lentamente', 'cava liere>cavaliere']],
    ['per la mon[t]agnna', ['mon[t]agnna>montagna']],
    ['le no[n]tti', ['no[n]tti>notti']],
    ['il fiore deI campo e tutto Io stuolo', ['deI>del', 'Io>lo']],
    ['ecco zzqqxxkkww', ['zzqqxxkkww>']],
  ])('mends %s', (text, expected) => {
    expect(mends(italian, text)).toEqual(expected)
  })

  it.each(['sgranocchiaro', 'telefonommi', 'parcheggiaria', 'sbadiglieran', 'televisïon'])(
    'knows an old form that no list has: %s',
    (form) => expect([italian.lists(form), italian.knows(form)]).toEqual([false, true]),
  )

  it('tells a coinage from a misreading, and keeps a suggestion for both', () => {
    const found = findings(italian, 'e tutto si disinverdiva nella carnpagna', 'prose')
    expect(found.map(({ form, likely, suggestions }) => [form, likely, suggestions.length > 0])).toEqual([
      ['disinverdiva', false, true],
      ['carnpagna', true, true],
    ])
  })

  it('takes a word that keeps coming with a capital for a name', () => {
    const found = findings(italian, 'Vieni, Sestio, e tu con Sestio', 'prose')
    expect(found.map(({ likely }) => likely)).toEqual([false, false])
  })

  it('doubts no word of the user’s own lists', async () => {
    const text = 'per la belezza di tuto il mondo'
    expect(mends(italian, text)).toEqual(['belezza>bellezza', 'tuto>tutto'])
    const own = await dictionaryFrom({ builtIn: true, lists: [parseList('belezza\ntuto')!.counts], distance: 3 })
    expect(mends(own, text)).toEqual([])
  }, 60_000)

  it('gives findings in order and apart, whatever the text', () => {
    const piece = fc.constantFrom(
      ..."a e c 1 rn ll ta vi cam mino ’ ' - . [ ] 𐌰 ï İ".split(' '),
      ' ',
      ' ',
      '\n',
      '\u0300',
    )
    fc.assert(
      fc.property(fc.string({ unit: piece, maxLength: 25, size: 'max' }), (text) => {
        let reached = 0
        for (const { start, end, suggestions } of findings(italian, text, 'verse')) {
          expect(reached <= start && start < end).toBe(true)
          for (const one of suggestions) expect(one.text).not.toBe(text.slice(one.start, one.end))
          reached = end
        }
      }),
      { seed: 3, numRuns: 60 },
    )
  })
})

describe('in verse', () => {
  const LINES = `Nel mezzo del cammin di nostra vita
mi ritrovai per una selva oscura,
ché la diritta via era smarrita.
Ahi quanto a dir qual era è cosa dura
esta selva selvaggia e aspra e forte
che nel pensier rinova la paura!
Tant’ è amara che poco è più morte;
ma per trattar del ben ch’i’ vi trovai,
dirò de l’altre cose ch’i’ v’ho scorte.`
  const dictionary = listOf(`${LINES.match(/\p{L}+/gu)!.join('\n')}\ndira 200`)
  const first = (text: string, witness: boolean) => findings(dictionary, text, 'verse', witness)[0].suggestions

  it('prefers the word that keeps the rhyme to a commoner one', () => {
    const text = LINES.replace('dura', 'dxra')
    expect(first(text, false)[0].text).toBe('dira')
    expect(first(text, true)[0]).toMatchObject({ text: 'dura', regular: true, rhymesWith: 'oscura' })
  })

  it('hears no rhyme in a last unstressed vowel', () => {
    const text =
      'Dolce color d’orïental zaffiro,\nche s’accoglieva nel sereno aspefto\ndel mezzo, puro infino al primo giro,\na li occhi miei ricominciò diletto,'
    const words = listOf(
      text
        .replace('aspefto', 'aspetto')
        .match(/\p{L}+/gu)!
        .join('\n'),
    )
    expect(findings(words, text, 'verse')[0].suggestions[0]).toMatchObject({ text: 'aspetto', rhymesWith: 'diletto' })
  })

  it('prefers the word that keeps the metre to a commoner one', () => {
    const text = LINES.replace('trattar', 'trattarx')
    const rarer = listOf(`${LINES.match(/\p{L}+/gu)!.join('\n')}\ntrattare 30`)
    expect(findings(rarer, text, 'verse', false)[0].suggestions[0].text).toBe('trattare')
    expect(findings(rarer, text, 'verse')[0].suggestions.slice(0, 2)).toMatchObject([
      { text: 'trattar', regular: true },
      { text: 'trattare', regular: false },
    ])
  })
})

it('checks any alphabet, and leaves elisions alone, with a list of the user’s', () => {
  const dictionary = listOf('привіт 5\nсвіт 3\nthe 9\namore\nknow')
  expect(mends(dictionary, "Привт, світ! dell’amore ch’i’ don't know 'teh amore'")).toEqual(['Привт>Привіт', 'teh>the'])
})

it('sums the counts of several lists, and weighs each list alike', () => {
  const dictionary = new Dictionary([
    new Map([
      ['casa', 9e8],
      ['cosa', 1e8],
    ]),
    new Map([['cosa', 50_000]]),
  ])
  expect(dictionary.lookUp('cxsa', 'all').map(({ count }) => count)).toEqual([9e8, 1e8 + 50_000])
  expect(Math.exp(-dictionary.rarity('cosa'))).toBeCloseTo(0.55)
})

it('finds and prices every confusion', () => {
  for (const { printed, read, cost } of CONFUSIONS) {
    expect(misreadingCost(`k${printed}w`, `k${read}w`)).toBe(cost)
    expect(readingsOf(`k${read}w`)).toContain(`k${printed}w`)
  }
})

it('reads a list in its usual forms, and tells it from a text', () => {
  const list = parseList('\ufeffword,count\r\n# mine\r\nAmore 2\r\namore\t3\r\n\r\n"cor";4\r\nl’\r\nnot a row\r\n')!
  expect([[...list.counts], list.skipped]).toEqual([
    [
      ['amore', 5],
      ['cor', 4],
      ["l'", 1],
    ],
    [8],
  ])
  expect(parseList('Canto 1\nNel mezzo del cammin\nmi ritrovai per una selva\n')).toBeNull()
})

it('unpacks the words that were packed', () => {
  const counts = new Map([
    ['amo', 1],
    ['amor', 20],
    ['amor che', 1],
    ['amò', 105],
    ["'l", 1],
  ])
  expect(new Map(unpackWords(packWords(counts)))).toEqual(counts)
})
