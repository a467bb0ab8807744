import fc from 'fast-check'
import { expect, it } from 'vitest'
import { shippedModels } from '../model/models.ts'
import { costOf } from '../model/vowel-model.ts'
import { Passage } from '../packed/passage.ts'
import { WordTable } from '../packed/word-table.ts'
import { Rulings } from '../rulings.ts'
import { VerseReader } from '../verse-reader.ts'
import { lastSounded, variantCost } from '../verse.ts'
import { simpleMetre } from './metres.ts'
import { brokenBy, THREE_IN_ONE } from './preferences.ts'
import { CLOSE, Search } from './search.ts'

const reader = new VerseReader(shippedModels(), new Rulings([]))
const WORDS = 'e a è la che mio avea selva oscura amore aere paura umile grazia visione ’l l’ già poi in alto io ancora'

/** Every reading, by trying every choice. */
function everyReading(tokens, habits) {
  const last = lastSounded(tokens)
  let readings = [{ count: 0, cost: 0, strong: 0, weak: 0, isShared: false }]
  for (const [index, { word, meeting }] of tokens.slice(0, last + 1).entries()) {
    readings = readings.flatMap((reading) =>
      (meeting ? [true, false] : [false]).flatMap((joined) =>
        word.variants(index === last).map((variant) => {
          const start = reading.count - Number(joined)
          const beat = word.hasVowel ? 2 ** (start + variant.stressed + 1) : 0
          const choice = meeting ? costOf((joined ? -1 : 1) * meeting[habits.manner]) : 0
          return {
            count: start + (index === last ? variant.stressed + 1 : variant.syllables),
            cost:
              reading.cost +
              choice +
              variantCost(variant, habits) +
              (joined && reading.isShared ? THREE_IN_ONE.costs[habits.manner] : 0),
            strong: reading.strong | (word.prominence > 1 ? beat : 0),
            weak: reading.weak | (word.prominence > 0 ? beat : 0),
            isShared: joined && variant.syllables === 1,
          }
        }),
      ),
    )
  }
  return readings.map(({ count, cost, strong, weak }) => ({
    position: count,
    cost: cost + brokenBy({ strong, weak }, simpleMetre(count + 1)).reduce((sum, broken) => sum + broken.cost, 0),
  }))
}

it('finds the cheapest reading and its runner-up, as trying every choice does', () => {
  const passage = new Passage(new WordTable())
  const search = new Search(passage)
  const line = fc.array(fc.constantFrom(...WORDS.split(' ')), { minLength: 1, maxLength: 5 })
  const property = fc.property(line, fc.constantFrom(0, 1), (words, manner) => {
    const habits = { manner, unmarkedDieresis: manner, missingAccent: 3 }
    const verse = reader.read(`${words.join(' ')} vita`)
    const { tokens } = verse
    const { from, to } = passage.pack(verse)
    const all = everyReading(tokens, habits).sort((a, b) => a.cost - b.cost)
    search.open(from, to, lastSounded(tokens), habits)
    for (let position = 1; position < 20; position++) {
      const costs = all.filter((reading) => reading.position === position).map(({ cost }) => cost)
      const expected = costs.slice(0, 2).filter((cost) => cost < costs[0] + CLOSE)
      expect([search.reading(position, true), search.rival].flatMap((path) => path?.cost ?? [])).toEqual(
        expected.map((cost) => expect.closeTo(cost, 6)),
      )
    }
  })
  fc.assert(property, { seed: 1321, numRuns: 150 })
})
