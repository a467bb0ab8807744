// A word's possible analyses, each with the evidence for it that needs no context.
import { Analyser, nameOf, STEP, type Derivation } from './analyser.ts'
import { asWritten, NO_PARTS, type Analysis, type Part, type Pos, type Source } from './analysis.ts'
import { coarseOf } from './categories.ts'
import { hashOf, mix } from './hashing.ts'
import { capitalsIn, shareIn } from './profile.ts'
import { keyOf, parseParts, RANK, spellingOf, type WordList } from './word-list.ts'

/** A capital tells little at the start of a verse or a sentence, and much inside one. */
export const CASE = { lower: 0, opening: 1, capital: 2 } as const

/** What the treebank has, as counts. */
export interface Attested {
  /** A line for each key: the key, then its analyses, each `count|normal|lemma|pos|inflection|parts`, parted by tabs. */
  forms: string
}

export interface Candidate {
  analysis: Analysis
  /** Pairs of a feature and its value. */
  evidence: number[]
}

const [FROM_TREEBANK, UNKNOWN] = [8, 9]
const band = (count: number): number => (count < 3 ? count : count < 6 ? 3 : count < 20 ? 4 : 5)
const lemmaHash = (lemma: string, pos: string): number => hashOf(lemma, hashOf(pos))
const isSame = (one: Part, other: Part): boolean => one.pos === other.pos && one.lemma === other.lemma

function made(part: Part, rank: number, steps = 0, parts = NO_PARTS): Derivation {
  const { normal, lemma, pos, inflection } = part
  return { normal, lemma, pos, inflection, parts, rank, steps, cost: 0, detail: '' }
}

function sourceOf({ rank, steps, cost }: Derivation): Source {
  if (rank >= RANK.guess) return rank === FROM_TREEBANK ? 'treebank' : 'guessed'
  return rank === RANK.old || cost > 0 || (steps & ~(STEP.enclitic | STEP.conversion)) !== 0 ? 'old' : 'modern'
}

/** Any adjective or infinitive can serve as a noun, and many an adjective as an adverb. */
function conversionsOf({ pos, inflection, parts }: Derivation): Pos[] {
  if (parts.length > 0) return []
  if (pos === 'ADJ') return inflection === 'ms' || inflection === 's' ? ['NOUN', 'ADV'] : ['NOUN']
  return pos === 'VERB' && inflection === 'infinitive' ? ['NOUN'] : []
}

const burdenOf = ({ rank, cost, steps }: Derivation): number => 2 * rank + 3 * cost + (steps === 0 ? 0 : 1)

function distinct(derivations: Derivation[]): Derivation[] {
  if (derivations.length < 2) return derivations
  const kept: Derivation[] = []
  for (const one of derivations.sort((a, b) => burdenOf(a) - burdenOf(b)))
    if (
      !kept.some(
        (other) => isSame(one, other) && one.inflection === other.inflection && one.parts.length === other.parts.length,
      )
    )
      kept.push(one)
  return kept
}

export class Candidates {
  readonly #list: WordList
  readonly #analyser: Pick<Analyser, 'derivationsOf'>
  readonly #forms = new Map<string, string>()
  /** By the hash of a lemma with its part of speech, and by that of a normal spelling with both. */
  readonly #counts = new Map<number, number>()

  constructor(list: WordList, attested: Attested, analyser: Pick<Analyser, 'derivationsOf'> = new Analyser(list)) {
    this.#list = list
    this.#analyser = analyser
    for (const line of attested.forms.split('\n')) {
      const rows = line.split('\t')
      this.#forms.set(rows[0], line)
      for (let at = 1; at < rows.length; at++) {
        const [count, normal, lemma, pos] = rows[at].split('|', 4)
        const own = lemmaHash(lemma, pos)
        for (const hash of [own, hashOf(normal, own)])
          this.#counts.set(hash, (this.#counts.get(hash) ?? 0) + Number(count))
      }
    }
  }

  /** `word` is as `wordKey` gives it. There is always one at least. */
  of(word: string, letterCase: number): Candidate[] {
    const key = keyOf(word)
    if (!key) return [{ analysis: asWritten(word), evidence: [] }]
    let found = distinct([...this.#analyser.derivationsOf(key)])
    const seen = this.#seen(key)
    for (const [, entry] of seen) if (!found.some((one) => isSame(one, entry))) found.push(entry)
    for (const one of found.slice())
      for (const pos of conversionsOf(one))
        if (!found.some((other) => other.pos === pos && other.lemma === one.lemma && other.normal === one.normal))
          found.push({
            ...one,
            pos,
            inflection: pos === 'ADV' ? '' : one.pos === 'VERB' ? 'ms' : one.inflection,
            steps: one.steps | STEP.conversion,
          })
    const normal = spellingOf(key)
    if (letterCase === CASE.lower) {
      // Some poets give a name no capital, but any other reading is likelier.
      const common = found.filter(({ pos }) => pos !== 'PROPN')
      if (common.some(({ rank }) => rank < RANK.guess || rank === FROM_TREEBANK)) found = common
    } else if (key.length > 2 && !found.some(({ pos, steps }) => pos === 'PROPN' && steps === 0))
      found.push(made({ normal, lemma: nameOf(key), pos: 'PROPN', inflection: '' }, UNKNOWN))
    if (found.length === 0) return [{ analysis: asWritten(word), evidence: [] }]
    const analyses = found.map((one): Analysis => {
      const { normal, lemma, pos, inflection, parts } = one
      return { normal, lemma, pos, inflection, parts, source: sourceOf(one) }
    })
    if (found.length === 1) return [{ analysis: analyses[0], evidence: [] }]
    return this.#evidence(key, letterCase, found, seen).map((evidence, at) => ({ analysis: analyses[at], evidence }))
  }

  #seen(key: string): [number, Derivation][] {
    return (this.#forms.get(key)?.split('\t').slice(1) ?? []).map((row) => {
      const [count, normal, lemma, pos, inflection, parts] = row.split('|')
      return [Number(count), made({ normal, lemma, pos: pos as Pos, inflection }, FROM_TREEBANK, 0, parseParts(parts))]
    })
  }

  #evidence(key: string, letterCase: number, found: Derivation[], seen: [number, Derivation][]): number[][] {
    const hashes = found.map(({ lemma, pos }) => lemmaHash(lemma, pos))
    const profile = this.#list.profileOf(key)
    const frequencies = found.map((one) => this.#list.frequencyOf(one))
    const ofLemma = hashes.map((hash) => this.#counts.get(hash) ?? 0)
    const ofNormal = found.map(({ normal }, at) => this.#counts.get(hashOf(normal, hashes[at])) ?? 0)
    const [highest, mostOfNormal] = [Math.max(...frequencies), Math.max(...ofNormal)]
    const total = seen.reduce((sum, [count]) => sum + count, 0)
    const bestRank = Math.min(
      ...found.map(({ rank, cost, pos }) => (pos === 'PROPN' || cost > 1 ? RANK.guess : rank)),
      RANK.guess,
    )
    const ending = hashOf(key.slice(-3))
    return found.map((one, at) => {
      const { rank, cost, steps, detail, inflection, pos } = one
      const own = coarseOf(one)
      const ofForm = seen.find(([, entry]) => isSame(one, entry))?.[0] ?? 0
      const isGuess = Number(rank >= RANK.guess && rank < FROM_TREEBANK)
      const twins = found.filter((other) => isSame(one, other)).length
      // The treebank has a modern edition's spelling, so it cannot tell what mere spelling costs.
      const change = cost > 1 ? cost : 0
      // prettier-ignore
      const evidence = [
        mix(1, own), 1,
        mix(mix(2, own), rank), 1,
        mix(3, rank), 1,
        mix(4, change), 1,
        mix(5, 0), change / 2,
        mix(6, steps), 1,
        mix(mix(7, steps), own), 1,
        hashOf(detail, mix(8, steps)), 1,
        hashOf(inflection, mix(9, own)), 1,
        hashOf(inflection, mix(10, steps)), 1,
        mix(mix(11, band(ofForm)), band(total)), 1,
        mix(12, 0), Math.log(ofForm + 0.5),
        mix(13, 0), Math.log(ofNormal[at] + 0.5),
        mix(mix(14, band(ofNormal[at])), band(mostOfNormal)), 1,
        mix(15, 0), Math.log(ofLemma[at] + 0.5) / 2,
        mix(mix(16, band(ofLemma[at])), isGuess), 1,
        mix(17, isGuess), frequencies[at] / 4,
        mix(18, Math.min(8, highest - frequencies[at])), 1,
        mix(19, shareIn(profile, one)), 1,
        mix(mix(20, shareIn(profile, one)), own), 1,
        mix(mix(21, own), isGuess * ending), 1,
        mix(22, 0), Math.log(twins),
      ]
      if (pos === 'PROPN') {
        const [name, capitals] = [mix(23, letterCase), capitalsIn(profile)]
        evidence.push(name, 1, mix(name, capitals), 1, mix(name, 8 + bestRank), 1, mix(24, capitals), 1)
      }
      return evidence
    })
  }
}
