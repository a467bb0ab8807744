// The tables of an attribution.
import { sum } from '../../numbers.ts'
import { groupBy } from '../../table/group-by.ts'
import { citedAt, type Cited } from '../../text/citing.ts'
import type { Passage } from '../citation.ts'
import type { Feature } from './families.ts'
import { samplesOf, type Inquiry, type Unknown } from './inquiry.ts'
import { ranked, type Method } from './judge.ts'
import { added, STEPS_OF_SAMPLE, versesIn, type Sample } from './samples.ts'
import { columnFinder } from './space.ts'
import { verdictOn, type Verdict } from './verdict.ts'

/** For the first candidate, and as many for the second. */
const FEATURES_SHOWN = 25

/** Delta's users expect its distance. */
const shownScore = (score: number, method: Method): number => (method === 'classifier' ? score : Math.abs(score))

export interface RankRow {
  unknown: string
  candidate: string
  rank: number
  score: number
  verses: number
  verdict: Verdict
}

export function rankRows({ unknowns, candidates, judge }: Inquiry, method: Method): RankRow[] {
  const known = candidates.names.map((_, at) => versesIn(samplesOf(candidates, at)))
  return unknowns.flatMap(({ name, samples }) => {
    const [scores, verses] = [judge.scores(samples), versesIn(samples)]
    const verdict = verdictOn(scores, verses, method, known)
    return ranked(scores).map((at, place) => ({
      unknown: name,
      candidate: candidates.names[at],
      rank: place + 1,
      score: shownScore(scores[at], method),
      verses,
      verdict,
    }))
  })
}

export function openingOf({ stretches: [{ unit, first }] }: Sample): Passage {
  return { sectionId: unit.id, start: first.start, end: first.end }
}

/** `right` and `share` are null for a candidate's only work, which cannot be judged without itself. */
export interface AccuracyRow {
  candidate: string
  work: string
  samples: number
  right: number | null
  share: number | null
  mistaken_for: string | null
  passage: Passage
}

export function accuracyRows({ candidates: { names, works, samples }, judge }: Inquiry): AccuracyRow[] {
  const owned = groupBy(works, ({ candidate }) => candidate)
  return works.map((work) => {
    const { candidate, name, rows } = work
    const chosen = owned.get(candidate)!.length > 1 ? judge.scoresWithout(work).map((own) => ranked(own)[0]) : null
    const wrong = chosen?.filter((at) => at !== candidate) ?? []
    const [commonest] = [...groupBy(wrong, (at) => names[at])].sort((a, b) => b[1].length - a[1].length)
    const right = chosen && rows.length - wrong.length
    return {
      candidate: names[candidate],
      work: name,
      samples: rows.length,
      right,
      share: right === null ? null : right / rows.length,
      mistaken_for: commonest?.[0] ?? null,
      passage: openingOf(samples[rows[0]]),
    }
  })
}

export function totalAccuracy(rows: readonly AccuracyRow[]): { samples: number; right: number } {
  const tested = rows.filter(({ right }) => right !== null)
  return { samples: sum(tested.map(({ samples }) => samples)), right: sum(tested.map(({ right }) => right!)) }
}

/** The rates are in a hundred verses. */
export interface FeatureRow extends Feature {
  unknown: string
  favours: string
  weight: number
  count: number
  rate: number
  first: string
  first_rate: number
  second: string
  second_rate: number
}

/** What most sets the first candidate above the second, and the second above the first. */
export function featureRows({ candidates, judge }: Inquiry, { name, samples }: Unknown): FeatureRow[] {
  const [first, second] = ranked(judge.scores(samples))
  const all = judge.weights(samples, first, second).sort((a, b) => b.weight - a.weight)
  const heaviest = [
    ...all.slice(0, FEATURES_SHOWN).filter(({ weight }) => weight > 0),
    ...all.slice(-FEATURES_SHOWN).filter(({ weight }) => weight < 0),
  ].sort((a, b) => Math.abs(b.weight) - Math.abs(a.weight))
  const columnsOf = columnFinder(heaviest)
  const [own, ofFirst, ofSecond] = [samples, samplesOf(candidates, first), samplesOf(candidates, second)].map(
    (some) => {
      const [counts, columns] = [heaviest.map(() => 0), columnsOf(some[0])]
      for (const sample of some)
        sample.ids.forEach((id, at) => columns[id] >= 0 && (counts[columns[id]] += sample.counts[at]))
      return { counts, rates: counts.map((count) => (100 * count) / versesIn(some)) }
    },
  )
  return heaviest.map(({ family, feature, weight }, at) => ({
    unknown: name,
    family,
    feature,
    favours: candidates.names[weight > 0 ? first : second],
    weight: Math.abs(weight),
    count: own.counts[at],
    rate: own.rates[at],
    first: candidates.names[first],
    first_rate: ofFirst.rates[at],
    second: candidates.names[second],
    second_rate: ofSecond.rates[at],
  }))
}

/** `from` and `to` count the text's verses. It is cited at its first. */
export interface RollingRow extends Cited {
  unknown: string
  from: number
  to: number
  candidate: string
  rank: number
  score: number
  passage: Passage
}

export function rollingRows({ candidates, judge }: Inquiry, { name, steps }: Unknown, method: Method): RollingRow[] {
  let before = 0
  return steps.slice(0, Math.max(1, steps.length - STEPS_OF_SAMPLE + 1)).flatMap((step, at) => {
    const sample = added(steps.slice(at, at + STEPS_OF_SAMPLE))
    const [scores, [{ unit, first }]] = [judge.scores([sample]), sample.stretches]
    const place = { from: before + 1, to: before + sample.verses, ...citedAt(unit.work, first.ref) }
    before += step.verses
    return ranked(scores).map((candidate, rank) => ({
      unknown: name,
      ...place,
      candidate: candidates.names[candidate],
      rank: rank + 1,
      score: shownScore(scores[candidate], method),
      passage: openingOf(sample),
    }))
  })
}
