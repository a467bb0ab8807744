import type { Corpus } from '../../src-shared/analyses/echoes/corpus.ts'
import { ASSOCIATION_STEP, type FormulasFile } from '../../src-shared/analyses/echoes/formulas.ts'
import { eachPair, KeyTable, pairKey, REACH } from '../../src-shared/analyses/echoes/seeds.ts'
import { groupBy } from '../../src-shared/table/group-by.ts'
import { groupKey } from '../../src-shared/text/fields.ts'

/** Fewer may all be remembering one verse. */
const LEAST_POETS = 8
const LEAST_ASSOCIATION = 1

/** Visits each poet's Italian verses, those without a name being one poet's. */
function eachPoet(corpus: Corpus, visit: (verse: number, poet: number) => void): void {
  const italian = corpus.units.filter(({ unit }) => unit.work.language === 'it')
  for (const [poet, units] of [...groupBy(italian, ({ unit }) => groupKey(unit, 'author')).values()].entries())
    for (const { from, to } of units) for (let verse = from; verse < to; verse++) visit(verse, poet)
}

export function countFormulas(corpus: Corpus): FormulasFile {
  const { ids, families, isContent, verses } = corpus
  const [table, all, ofFamily] = [new KeyTable(), isContent.map(() => 1), new Map<number, number>()]
  const [counts, poets, lastPoet]: number[][] = [[], [], []]
  let [words, pairs] = [0, 0]
  eachPoet(corpus, (verse, poet) => {
    for (const id of ids.subarray(verses[verse], verses[verse + 1])) {
      if (isContent[id]) ofFamily.set(families[id], (words++, (ofFamily.get(families[id]) ?? 0) + 1))
    }
    eachPair(corpus, verse, all, (key) => {
      const number = table.add(key)
      counts[number] = (counts[number] ?? 0) + 1
      poets[number] = (poets[number] ?? 0) + Number(lastPoet[number] !== poet)
      lastPoet[number] = poet
      pairs++
    })
  })

  // A key does not tell its two families, so the text is walked again.
  const formulas = new Map<number, number>()
  for (let at = 0; at < ids.length; at++) {
    for (let next = at + 1; isContent[ids[at]] && next <= at + REACH && next < ids.length; next++) {
      const [one, other] = [families[ids[at]], families[ids[next]]]
      const number = table.find(pairKey(one, other))
      if (number < 0 || poets[number] < LEAST_POETS || !ofFamily.has(one) || !ofFamily.has(other)) continue
      const expected = (2 * pairs * ofFamily.get(one)! * ofFamily.get(other)!) / words ** 2
      const association = Math.log2(counts[number] / expected)
      if (association >= LEAST_ASSOCIATION) formulas.set(table.keyOf(number), association)
      poets[number] = 0
    }
  }
  const bytes = Buffer.alloc(5 * formulas.size)
  for (const [at, [key, association]] of [...formulas].sort(([a], [b]) => a - b).entries()) {
    bytes.writeInt32LE(key, 5 * at)
    bytes.writeUInt8(Math.round(association / ASSOCIATION_STEP), 5 * at + 4)
  }
  const credit = 'Counted in the texts of Biblioteca Italiana, Sapienza University of Rome. See docs/credits.md.'
  return { credit, pairs: bytes.toString('base64') }
}
