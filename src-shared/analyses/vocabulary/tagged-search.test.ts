import fc from 'fast-check'
import { expect, it } from 'vitest'
import { TagTable, type TaggedWord } from '../../layers/tags.ts'
import type { CountBy } from '../count-by.ts'
import { inContext } from './concordance.ts'
import { formsOf } from './forms.ts'
import { sampleOf } from './sample.ts'
import { checkSearch, needsTags } from './search-terms.ts'
import { findCounted, searcher } from './search.ts'
import { queryFor, sampleFrom } from './testing.ts'
import { joinPassages, recounter } from './word-index.ts'
import { wordList } from './word-list.ts'

/** Each is a word, its normal spelling, and the lemma and tag of each part. */
const READINGS = new Map(
  [
    'core cuore cuore NOUN',
    'cor cuore cuore NOUN',
    'cuore cuore cuore NOUN',
    'cori cuori cuore NOUN',
    'dolce dolce dolce ADJ',
    'dolci dolci dolce ADJ',
    'del del di ADP il DET',
    'era era essere AUX',
    'fu fu essere AUX',
    'laura laura Laura PROPN',
    'madonna madonna donna_mia NOUN',
  ].map((entry) => {
    const [word, normal, ...rest] = entry.split(' ')
    const parts = [0, 2].flatMap((at) => (rest[at] ? { lemma: rest[at].replace('_', ' '), pos: rest[at + 1] } : []))
    return [word, { word, normal, ...parts[0], parts: parts.length > 1 ? parts : [] } as TaggedWord]
  }),
)
const headOf = (by: CountBy) => (word: string) => (by === 'written' ? word : (READINGS.get(word)?.[by] ?? word))

/** Each canto has a table of its own, as if it came from another chunk. */
function tagged(text: string) {
  const passages = sampleFrom({ text }).passages.map((passage) => {
    const table = new TagTable()
    const ids = passage.tokens.map((id) => table.idOf(READINGS.get(passage.words[id])!))
    return { ...passage, tags: { table: table.words, ids } }
  })
  return joinPassages(passages).passages
}

function countedBy(by: 'normal' | 'lemma', text: string, stopwords: string[] = []) {
  const passages = tagged(text).map(recounter(by))
  const index = { words: passages[0].words, passages, stopwordHead: headOf(by) }
  return sampleOf(index, { own: { it: stopwords }, builtin: false })
}

const TEXT = 'Dolce core del cor\nera dolce Laura\n\ndolci cori fu madonna dolce\ndel cuore'

it.each([
  ['cuore', { countBy: 'normal' }, 'core, cor, cuore'],
  ['core', { countBy: 'normal' }, 'core, cor, cuore'],
  ['cor', { countBy: 'lemma' }, 'core, cor, cori, cuore'],
  ['cuor?', { countBy: 'normal' }, 'core, cor, cori, cuore'],
  ['cuore', { countBy: 'normal', rhyme: true }, 'cor, cuore'],
  ['[written=cor]', { countBy: 'lemma' }, 'cor'],
  ['[normal=cuore]', {}, 'core, cor, cuore'],
  ['dolce [pos=noun]', {}, 'Dolce core'],
  ['[lemma=dolce] [pos=NOUN|nome proprio]', {}, 'Dolce core, dolce Laura, dolci cori'],
  ['[lemma = "dolce" & forma != dolce]', {}, 'dolci'],
  ['[lemma=dolce] [pos!=noun]', {}, 'dolce Laura, dolce / del'],
  ['[lemma=ess*]|[pos=propn]', {}, 'era, Laura, fu'],
  ['[lemma=LAURA]', {}, 'Laura'],
  ['[lemma=donna mia]', {}, 'madonna'],
  ['[lemma=il]', {}, 'del, del'],
  ['[lemma=il pos=adp]', {}, ''],
  ['c[o]r', {}, 'cor'],
] as const)('finds %s %j', (search, options, found) => {
  const query = queryFor(search, options)
  const hits = searcher(query, headOf(query.countBy))(tagged(TEXT))
  expect(hits.map((hit) => inContext(hit, 0).match).join(', ')).toBe(found)
})

it.each([
  ['[lemma=]', 'cannot be read'],
  ['[lemma=dolce', 'cannot be read'],
  ['lemma=dolce', 'cannot be read'],
  ['[dolce pos=adj]', 'cannot be read'],
  ['[lemma==dolce]', 'cannot be read'],
  ['[root=dolce]', 'has no “root”'],
  ['[pos=thing]', '“thing” is no part of speech'],
])('refuses %s', (search, why) => expect(() => checkSearch(queryFor(search))).toThrow(why))

it('tags nothing for a search of written words', () => {
  const searches = [queryFor('ve[n]to'), queryFor('[a=e]', { regex: true }), queryFor('[pos=noun]')]
  expect(searches.map(needsTags)).toEqual([false, false, true])
})

it('lists the forms of a lemma', () => {
  const forms = formsOf(findCounted(countedBy('lemma', `${TEXT} cor`), 'cuore'))
  expect(forms.map(({ word, count }) => `${word} ${count}`)).toEqual(['cor 2', 'core 1', 'cori 1', 'cuore 1'])
})

it('stops a whole lemma or spelling for any one of its forms', () => {
  const left = (by: 'normal' | 'lemma') =>
    wordList(countedBy(by, 'era fu core cuore cori', ['era', 'cor']), { size: 1, minCount: 1 }).map(({ word }) => word)
  expect([left('normal'), left('lemma')]).toEqual([['cuori', 'fu'], []])
})

it('counts what a plain tally counts, and each row leads to as many lines', () => {
  const cantos = fc.array(fc.array(fc.constantFrom(...READINGS.keys()), { minLength: 1 }), { minLength: 1 })
  const property = fc.property(cantos, fc.constantFrom('normal', 'lemma'), (words, by) => {
    const sample = countedBy(by, words.map((canto) => canto.join(' ')).join('\n\n'))
    const tally: Record<string, number> = {}
    for (const word of words.flat()) {
      const head = READINGS.get(word)![by].toLowerCase().replace(' ', '_')
      tally[head] = (tally[head] ?? 0) + 1
    }
    const rows = wordList(sample, { size: 1, minCount: 1 })
    expect(Object.fromEntries(rows.map(({ word, count }) => [word, count]))).toEqual(tally)
    for (const { word, count } of wordList(sample, { size: 2, minCount: 1 }))
      expect(findCounted(sample, word)).toHaveLength(count)
  })
  fc.assert(property, { seed: 1, numRuns: 50 })
})
