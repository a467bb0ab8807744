// The features by which a word's analyses are weighed without context.
import type { Derivation } from './analyser.ts'
import { coarseOf } from './categories.ts'
import { hashOf, mix } from './hashing.ts'
import { capitalsIn, shareIn } from './profile.ts'
import { RANK } from './word-list.ts'

/** How often the treebank has an analysis: for this form, for its normal spelling, and for its lemma. */
export interface Usage {
  /** Of its lemma and part of speech. */
  hash: number
  ofForm: number
  ofNormal: number
  ofLemma: number
  /** Its lemma's in the tradition, as `WordList` gives it. */
  frequency: number
}

/** A feature's value is counted in steps of which so many make one, since V8 is quicker with whole numbers. */
export const ONE = 16

const band = (count: number): number => (count < 3 ? count : count < 6 ? 3 : count < 20 ? 4 : 5)
const LOGARITHMS = Int8Array.from({ length: 2048 }, (_, count) => Math.round(ONE * Math.log(count + 0.5)))
const logarithm = (count: number): number => LOGARITHMS[Math.min(count, LOGARITHMS.length - 1)]

/** For each derivation, pairs of a feature and its value. */
export function evidenceOf(
  { key, letterCase, profile }: { key: string; letterCase: number; profile: number },
  found: readonly Derivation[],
  usages: readonly Usage[],
): number[][] {
  let highest = 0
  let mostOfNormal = 0
  let mostOfForm = 0
  let isListed = 0
  let bestRank: number = RANK.guess
  for (let at = 0; at < found.length; at++) {
    highest = Math.max(highest, usages[at].frequency)
    mostOfNormal = Math.max(mostOfNormal, usages[at].ofNormal)
    mostOfForm = Math.max(mostOfForm, usages[at].ofForm)
    if (found[at].rank === RANK.common && found[at].steps + found[at].cost === 0) isListed = 1
    if (found[at].pos !== 'PROPN' && found[at].cost <= 1) bestRank = Math.min(bestRank, found[at].rank)
  }
  const all: number[][] = []
  for (let at = 0; at < found.length; at++) {
    const { rank, cost, steps, detail, inflection, pos } = found[at]
    const { hash, ofForm, ofNormal, ofLemma, frequency } = usages[at]
    const own = coarseOf(found[at])
    const isGuess = rank >= RANK.guess && rank < RANK.treebank ? 1 : 0
    const share = shareIn(profile, found[at])
    const how = hashOf(inflection)
    let twins = 0
    for (const other of usages) if (other.hash === hash) twins++
    // The treebank has a modern edition's spelling, so it cannot tell what mere spelling costs.
    const change = cost > 1 ? cost : 0
    // prettier-ignore
    const evidence = [
      mix(0x100, own), ONE,
      mix(0x1000, 16 * own + rank), ONE,
      mix(0x200, 2 * rank + isListed), ONE,
      mix(0x300, change), ONE,
      mix(0x400, 0), (ONE >> 1) * change,
      mix(0x500, 2 * steps + isListed), ONE,
      mix(0x2000, 64 * own + steps), ONE,
      hashOf(detail, 0x600 + steps), ONE,
      mix(how, own), ONE,
      mix(how, 0x100 + steps), ONE,
      mix(0x700, 8 * band(ofForm) + band(mostOfForm)), ONE,
      mix(0x400, 1), logarithm(ofForm),
      mix(0x400, 2), logarithm(ofNormal),
      mix(0x800, 8 * band(ofNormal) + band(mostOfNormal)), ONE,
      mix(0x400, 3), logarithm(ofLemma) >> 1,
      mix(0x900, 2 * band(ofLemma) + isGuess), ONE,
      mix(0x400, 4 + isGuess), (ONE >> 2) * frequency,
      mix(0xa00, Math.min(8, highest - frequency)), ONE,
      mix(0xb00, share), ONE,
      mix(0xc00, 8 * own + share), ONE,
      isGuess ? hashOf(key.slice(-3), own) : 0, ONE * isGuess,
      mix(0x400, 6), logarithm(twins),
    ]
    if (pos === 'PROPN') {
      const [name, capitals] = [mix(0xd00, letterCase), capitalsIn(profile)]
      evidence.push(name, ONE, mix(name, capitals), ONE, mix(name, 8 + bestRank), ONE, mix(0xe00, capitals), ONE)
    }
    all.push(evidence)
  }
  return all
}
