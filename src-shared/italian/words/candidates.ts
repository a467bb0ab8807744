// A word's possible analyses, each with the evidence for it that needs no context.
import { Analyser, STEP, type Derivation } from './analyser.ts'
import { asWritten, NO_PARTS, posNamed, type Analysis, type Part, type Pos, type Source } from './analysis.ts'
import { evidenceOf, type Usage } from './evidence.ts'
import { hashOf } from './hashing.ts'
import { ALWAYS_CAPITAL, capitalsIn, shareIn, UNKNOWN_SHARE } from './profile.ts'
import { keyOf, parseParts, RANK, type WordList } from './word-list.ts'

/** A capital tells little at the start of a verse or a sentence, and much inside one. */
export const CASE = { lower: 0, opening: 1, capital: 2 } as const

/** What the treebank has, as counts. */
export interface Attested {
  /** A line for each key: the key, then its analyses, each `count|normal|lemma|pos|inflection|parts`, parted by tabs. */
  forms: string
}

export interface Candidate {
  analysis: Analysis
  /** As `evidenceOf` gives it. */
  evidence: number[]
}

interface Seen {
  count: number
  entry: Derivation
}

const A_NOUN: Part = { normal: '', lemma: '', pos: 'NOUN', inflection: '' }
/** A verb's form that the tradition uses so often as a noun is one, though no list has it. */
const LEAST_NOUN_SHARE = 2
/** As a binary logarithm of a count in the tradition. */
const EVERYDAY = 11
const lemmaHash = (lemma: string, pos: string): number => hashOf(lemma, hashOf(pos))
const isSame = (one: Part, other: Part): boolean => one.pos === other.pos && one.lemma === other.lemma

function made(part: Part, rank: number, steps = 0, parts = NO_PARTS): Derivation {
  const { normal, lemma, pos, inflection } = part
  return { normal, lemma, pos, inflection, parts, rank, steps, cost: 0, detail: '' }
}

function sourceOf({ rank, steps, cost }: Derivation): Source {
  if (rank >= RANK.guess) return rank === RANK.treebank ? 'treebank' : 'guessed'
  return rank === RANK.old || cost > 0 || (steps & ~(STEP.enclitic | STEP.conversion)) !== 0 ? 'old' : 'modern'
}

function analysisOf(derivation: Derivation): Analysis {
  const { normal, lemma, pos, inflection, parts } = derivation
  return { normal, lemma, pos, inflection, parts, source: sourceOf(derivation) }
}

/** Any adjective or infinitive can serve as a noun, and many an adjective as an adverb. */
function conversionsOf({ pos, inflection, parts }: Derivation): Pos[] {
  if (parts.length > 0) return []
  if (pos === 'ADJ') return inflection === 'ms' || inflection === 's' ? ['NOUN', 'ADV'] : ['NOUN']
  return pos === 'VERB' && inflection === 'infinitive' ? ['NOUN'] : []
}

function addConversions(found: Derivation[]): void {
  for (let at = 0, count = found.length; at < count; at++) {
    const one = found[at]
    for (const pos of conversionsOf(one)) {
      if (found.some((other) => other.pos === pos && other.lemma === one.lemma && other.normal === one.normal)) continue
      const { normal, lemma, parts, rank, cost, detail } = one
      const inflection = pos === 'ADV' ? '' : one.pos === 'VERB' ? 'ms' : one.inflection
      found.push({ normal, lemma, pos, inflection, parts, rank, steps: one.steps | STEP.conversion, cost, detail })
    }
  }
}

/** An accent tells a short past from an infinitive (`cantâr`, `cantar`), and gold from now (`ôr`, `or`). */
function unshortened(word: string): string {
  if (!/[âîûôàì]r/.test(word)) return word
  return word === 'ôr' ? 'oro' : word.replace(/([âîû]|(?<=..)[àì])ro?$/, '$1rono')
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
    const key = keyOf(unshortened(word))
    if (!key) return [{ analysis: asWritten(word), evidence: [] }]
    const seen = this.#seen(key)
    const profile = this.#list.profileOf(key)
    const all = distinct(this.#analyser.derivationsOf(key).slice())
    for (const { entry } of seen) if (!all.some((one) => isSame(one, entry))) all.push(entry)
    if (
      shareIn(profile, A_NOUN) % UNKNOWN_SHARE >= LEAST_NOUN_SHARE &&
      all.every(({ pos }) => pos !== 'NOUN' && pos !== 'ADJ')
    )
      for (const entry of this.#list.guessesFor(key))
        if (entry.pos === 'NOUN') all.push(made(entry, entry.rank, STEP.conversion))
    addConversions(all)
    const found = this.#withNames(word, key, letterCase, all, capitalsIn(profile))
    if (found.length === 0) return [{ analysis: asWritten(word), evidence: [] }]
    if (found.length === 1) return [{ analysis: analysisOf(found[0]), evidence: [] }]
    const usages: Usage[] = []
    for (const one of found) usages.push(this.#usageOf(one, seen))
    const evidence = evidenceOf({ key, letterCase, profile }, found, usages)
    return found.map((one, at) => ({ analysis: analysisOf(one), evidence: evidence[at] }))
  }

  /** Only a word with a capital is a name, unless it can be nothing else. */
  #withNames(word: string, key: string, letterCase: number, all: Derivation[], capitals: number): Derivation[] {
    const common = all.filter(({ pos }) => pos !== 'PROPN')
    const isListed = common.some(({ rank, cost }) => (rank < RANK.guess && cost < 2) || rank === RANK.treebank)
    if (letterCase === CASE.lower || (letterCase === CASE.opening && capitals === 0 && isListed))
      return isListed ? common : all
    // Amore and Natura are counted with amore and natura.
    const isEveryday = (one: Derivation): boolean =>
      one.pos === 'NOUN' && one.cost === 0 && this.#list.frequencyOf(one) >= EVERYDAY
    if (capitals < ALWAYS_CAPITAL && common.some(isEveryday)) return common
    if (key.length <= 2 || all.some(({ pos, steps }) => pos === 'PROPN' && steps === 0)) return all
    const name = (normal: string, steps: number): Derivation =>
      made({ normal, lemma: normal[0].toUpperCase() + normal.slice(1), pos: 'PROPN', inflection: '' }, RANK.name, steps)
    const whole = /[aeiou][lnr]$/.test(key)
      ? [...'eo'].find((lost) => capitalsIn(this.#list.profileOf(key + lost)) === ALWAYS_CAPITAL)
      : undefined
    return [
      ...all,
      whole ? name(key + whole, STEP.apocope) : name(word.normalize('NFD').replaceAll('\u0308', '').normalize(), 0),
    ]
  }

  #seen(key: string): Seen[] {
    const seen: Seen[] = []
    const rows = this.#forms.get(key)?.split('\t')
    for (let at = 1; rows && at < rows.length; at++) {
      const fields = rows[at].split('|')
      const part = { normal: fields[1], lemma: fields[2], pos: posNamed(fields[3]), inflection: fields[4] }
      seen.push({ count: Number(fields[0]), entry: made(part, RANK.treebank, 0, parseParts(fields[5])) })
    }
    return seen
  }

  /** What the two sources know of each derivation. */
  #usageOf(one: Derivation, seen: readonly Seen[]): Usage {
    const hash = lemmaHash(one.lemma, one.pos)
    const ofLemma = this.#counts.get(hash) ?? 0
    let ofForm = 0
    for (const { count, entry } of seen) if (isSame(one, entry)) ofForm = count
    const ofNormal = ofLemma > 0 ? (this.#counts.get(hashOf(one.normal, hash)) ?? 0) : 0
    return { hash, ofForm, ofNormal, ofLemma, frequency: this.#list.frequencyOf(one) }
  }
}
