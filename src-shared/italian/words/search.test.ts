import { expect, it } from 'vitest'
import { seeded } from '../../../build/random.ts'
import { NO_PARTS, POS } from './analysis.ts'
import { CONTEXT_WEIGHTS, GAP, LEMMA_ROWS, linkOf, linkPlaces, MASK, Passage, ROWS } from './context.ts'
import { wordOf } from './readings.ts'
import { Search } from './search.ts'

it('finds as good a path as trying every one does', () => {
  const random = seeded(3)
  const below = (limit) => Math.floor(random() * limit)
  const weights = Int8Array.from({ length: CONTEXT_WEIGHTS }, () => below(101) - 50)
  const [search, rows] = [new Search(weights), new Int32Array(ROWS)]
  const reading = () => ({
    analysis: {
      normal: 'a',
      lemma: `l${below(9)}`,
      pos: POS[below(POS.length)],
      inflection: ['ms', 'fp', ''][below(3)],
      parts: NO_PARTS,
      source: 'modern' as const,
    },
    prior: -below(60),
  })
  for (let trial = 0; trial < 200; trial++) {
    const words = Array.from({ length: 1 + below(6) }, () => wordOf(Array.from({ length: 1 + below(3) }, reading)))
    const gaps = Uint8Array.from([GAP.stop, ...words.slice(1).map(() => below(4)), GAP.stop])
    const passage = new Passage(words, gaps)
    const scoreOf = (path) =>
      path.reduce((sum, own, at) => {
        passage.writeRows(at, rows)
        const places = Array.from(rows, (row, nth) => (row + (nth < LEMMA_ROWS ? own.hash : own.coarse)) & MASK)
        if (at > 0) places.push(...linkPlaces(linkOf(path[at - 1], own, gaps[at])))
        return places.reduce((total, place) => total + weights[place], sum + own.score)
      }, 0)
    const paths = words.reduce(
      (all, { readings }) => all.flatMap((path) => readings.map((one) => [...path, one])),
      [[]],
    )
    const found = search
      .bestPath(passage)
      .map((analysis, at) => words[at].readings.find((one) => one.analysis === analysis))
    expect(scoreOf(found)).toBe(Math.max(...paths.map(scoreOf)))
  }
})
