import { plantCopies, type Planting } from '../../../src-shared/analyses/similarity/plant.ts'
import { fitTfidf } from '../../../src-shared/analyses/similarity/tfidf.ts'
import { dotWithDense, roundCosine } from '../../../src-shared/analyses/similarity/vectors.ts'
import { pairsAmong, passageTable } from '../../passages.ts'
import { atLeast, type Benchmark } from '../benchmark.ts'
import { duration } from '../timing.ts'

function planting(): Planting {
  const [copies, dropped, seed] = (process.env.TERZINA_PLANT ?? '500,0.25,1').split(',').map(Number)
  if (copies >= 1 && dropped >= 0 && dropped < 1 && Number.isInteger(seed)) return { copies, dropped, seed }
  throw new Error('TERZINA_PLANT is the number of copies, the share of words to drop, and a seed: 500,0.25,1')
}

export default {
  summary: 'near-duplicates planted among the stanzas of the two Furiosos (TERZINA_PLANT=copies,share dropped,seed)',
  async *run() {
    const { texts: stanzas } = passageTable('furioso-stanzas')
    const { originals, copies } = plantCopies(stanzas, planting())
    const texts = [...stanzas, ...copies]
    const everyPair = (texts.length * (texts.length - 1)) / 2
    const { vectors, transform } = fitTfidf(texts)
    const cosines = copies.map((copy, at) => roundCosine(dotWithDense(vectors, originals[at], transform(copy))))

    for (const threshold of [0.15, 0.5, 0.85]) {
      const start = performance.now()
      const found = pairsAmong(texts, threshold)
      const time = duration(performance.now() - start)
      const recalled = found.a.filter((a, at) => originals[found.b[at] - stanzas.length] === a).length
      const due = cosines.filter((cosine) => cosine >= threshold).length
      const recall = `${((100 * recalled) / copies.length).toFixed(1)}%`
      yield { name: `${threshold}, recall of all copies`, value: recall, detail: `${recalled} of ${copies.length}` }
      const exact = due === 0 ? 100 : (100 * recalled) / due
      yield atLeast(`${threshold}, of those that reach it`, exact, '%', 100, `${recalled} of ${due}`)
      yield {
        name: `${threshold}, pairs pruned`,
        value: `${(100 - (100 * found.verified) / everyPair).toFixed(3)}%`,
        detail: `${everyPair} pairs, ${found.candidates} candidates, ${found.verified} verified, ${found.a.length} found`,
      }
      yield { name: `${threshold}, time`, value: time, detail: 'weighing, indexing and search' }
    }
  },
} satisfies Benchmark
