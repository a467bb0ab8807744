import { expect, it } from 'vitest'
import { seeded } from '../../../build/random.ts'
import { tokensOf } from '../../layers/tokens.ts'
import type { Line } from '../../text/document.ts'
import type { Unit } from '../../text/unit.ts'
import { Vocabulary } from '../../text/vocabulary.ts'
import { Aligner } from './alignment.ts'
import { gatherCorpus, type Corpus } from './corpus.ts'
import { shippedFormulas } from './formulas.ts'
import { verseWords } from './layer.ts'
import { findEchoes } from './search.ts'
import { KeyTable, REACH } from './seeds.ts'
import { LEAST_SCORE } from './weights.ts'

const association = await shippedFormulas()

async function corpus(...verses: string[]): Promise<Corpus> {
  const [lines, text] = [[] as Line[], verses.join('\n')]
  for (const { length } of verses) {
    const start = (lines.at(-1)?.end ?? -1) + 1
    lines.push({ kind: 'verse', opensBlock: false, start, end: start + length })
  }
  const unit = { text, lines, work: { language: 'it' } } as Unit
  const value = (await verseWords.open(undefined, []))(unit, () => tokensOf(unit, new Vocabulary()) as never)
  return gatherCorpus(
    (async function* () {
      yield { unit, value }
    })(),
  )
}

async function score(text: string, source: string, formulas = association): Promise<number | null> {
  const sides = await Promise.all([text, source].map((verses) => corpus(...verses.split(' / '))))
  return new Aligner(sides[0], sides[1], formulas).align(0, 0)?.score ?? null
}

it.each([
  ['rare lemmas', 'il gufo stride qui', 'un gufo stride là', 'il cuore vede qui', 'un cuore vede là'],
  ['words close together', 'gufo stride', 'gufo stride ora', 'gufo stride', 'gufo che di notte mai stride ora'],
  ['the same forms', 'gufo stride', 'gufo stride ora', 'gufo stride', 'gufi stridono ora'],
  ['the same order', 'gufo là stride', 'gufo non stride ora', 'gufo là stride', 'stride non gufo ora'],
  ['one sentence', 'gufo là stride', 'gufo non stride ora', 'gufo là stride', 'gufo. Non stride ora'],
  ['a rhyme word', 'gufo stride', 'gufo stride', 'gufo stride', 'gufo stride ora'],
  [
    'its partner',
    'gufo stride / là / uccide',
    'gufo stride / qui / uccide',
    'gufo stride / là / uccide',
    'gufo stride',
  ],
])('prefers %s', async (_, text, source, otherText, otherSource) => {
  expect(await score(text, source)).toBeGreaterThan((await score(otherText, otherSource))!)
})

it('ranks a formula below what its words alone are worth', async () => {
  const withoutFormulas = (verse: string) => score(verse, verse, () => 0)
  expect(await score('caldi sospiri', 'caldi sospiri')).toBeLessThan((await withoutFormulas('caldi sospiri'))! - 1)
  expect(await score('caldi remi', 'caldi remi')).toBe(await withoutFormulas('caldi remi'))
})

it('reads through old spellings, and knows cognates', async () => {
  expect(await score('la gratia del core', 'la grazia del cuore')).toBe(
    await score('la grazia del cuore', 'la grazia del cuore'),
  )
  const cognate = await score('sospira il gufo', 'sospiro di gufo')
  expect(cognate).toBeGreaterThan(0)
  expect(cognate).toBeLessThan((await score('sospira il gufo', 'sospira un gufo'))!)
})

it('takes no single word for an echo, nor words of grammar unless they are many', async () => {
  expect(await score('stride qui il gufo', 'gufo che dorme')).toBeNull()
  expect(await score('e che non si vede', 'e che non si muove')).toBeNull()
  expect(await score('di qua, di là, di su, di giù', 'di qua, di là, di su, di giù')).toBeGreaterThan(LEAST_SCORE)
})

it('numbers keys as a Map does', () => {
  const [random, table, plain] = [seeded(1), new KeyTable(), new Map<number, number>()]
  for (let round = 0; round < 5000; round++) {
    const key = Math.imul(Math.floor(random() * 3000), 0x10001000)
    expect(table.find(key)).toBe(plain.get(key) ?? -1)
    if (!plain.has(key)) plain.set(key, plain.size)
    expect(table.add(key)).toBe(plain.get(key))
  }
})

const WORDS =
  `gufo sponda remo lampo nebbia torre fiume scoglio quercia ramarro lanterna vespro cipresso falce grotta argine
  tuono siepe vomere giunco rupe stagno ulivo zolla e che di non la si con per`.split(/\s+/)

it.each([1, 2, 3])('finds what comparing every two couplets finds (seed %i)', async (seed) => {
  const random = seeded(seed)
  const verse = () => Array.from({ length: 5 }, () => WORDS[Math.floor(random() * WORDS.length)]).join(' ')
  const [text, source] = await Promise.all([0, 1].map(() => corpus(...Array.from({ length: 20 }, verse))))
  const search = { text, source, association, mostPairs: Infinity, units: source.units, admits: () => true }
  const [found, aligner] = [findEchoes(search, 10_000), new Aligner(text, source, association)]
  let sought = 0
  for (let own = 0; own < 20; own++) {
    for (let other = 0; other < 20; other++) {
      const { score = 0, matches = [] } = aligner.align(own, other) ?? {}
      const lemmas = matches.filter(([at]) => text.isContent[text.ids[at]])
      const hasSeed = lemmas.some(([at, to]) =>
        lemmas.some(
          ([next, nextTo]) =>
            text.families[text.ids[at]] !== text.families[text.ids[next]] &&
            Math.max(Math.abs(next - at), Math.abs(nextTo - to)) <= REACH &&
            at < text.verses[own + 1] &&
            to < source.verses[other + 1],
        ),
      )
      // Rivals take away less than this.
      if (!hasSeed || score < LEAST_SCORE + 7) continue
      sought++
      const isNear = ({ first, last }: (typeof found)[0]['text'], at: number) => first <= at + 1 && last >= at
      expect(found.some((one) => isNear(one.text, own) && isNear(one.source, other))).toBe(true)
    }
  }
  expect(sought).toBeGreaterThan(20)
  expect(findEchoes(search, 5)).toEqual(found.slice(0, 5))
})
