// Finds every way to read a written word, whatever its context.
import { FINAL_ACCENT } from '../lexicon.ts'
import { isVerb, type Part } from './analysis.ts'
import { APOCOPES, ENCLITICS, OLD_ENDINGS, RESPELLINGS } from './old-spellings.ts'
import { APOSTROPHE, RANK, type Entry, type WordList } from './word-list.ts'

/** The steps from a listed form to the written one, as bits. */
export const STEP = { ending: 1, apocope: 2, elision: 4, enclitic: 8, accent: 16, conversion: 32 } as const

export interface Derivation extends Entry {
  steps: number
  /** Of its respellings. */
  cost: number
  /** Its old ending or lost letters. */
  detail: string
}

type LookUp = (key: string) => readonly Entry[]

const HIGHEST_COST = 5
/** An ending or an enclitic can take up so many letters, so a list need not know them. */
const LONGEST_TAIL = 7
const LONGEST_WORD = 40
const PREFIX = /^(?:r?a([^aeiou])(?=\1)|dis|ri[nm](?=[^aeiou])|r[ie]|i[nm]|tras?|sovra|sopra|pre|s)/

/** Rules by a pair of letters, so that a word meets only those that may fit it. */
class RuleIndex<Rule> {
  readonly #rules: readonly Rule[]
  readonly #fits: (rule: Rule, pair: string) => boolean
  readonly #byPair = new Array<Rule[] | undefined>(32 * 32)

  constructor(rules: readonly Rule[], fits: (rule: Rule, pair: string) => boolean) {
    this.#rules = rules
    this.#fits = fits
  }

  /** For the two letters from `at`. */
  at(key: string, at: number): Rule[] {
    return (this.#byPair[32 * (key.charCodeAt(at) & 31) + (key.charCodeAt(at + 1) & 31)] ??= this.#fitting(
      key.slice(at, at + 2),
    ))
  }

  #fitting(pair: string): Rule[] {
    return this.#rules.filter((rule) => this.#fits(rule, pair))
  }
}

const ENDINGS = new RuleIndex(OLD_ENDINGS, ({ old }, pair) => pair.endsWith(old.slice(-2)))
const TAILS = new RuleIndex(
  Array.from(ENCLITICS, ([written, pronouns]) => ({ written, pronouns })),
  ({ written }, pair) => pair.endsWith(written.slice(-2)),
)
const CHANGES = new RuleIndex(RESPELLINGS, ({ at }, pair) => at.includes(pair[0]))

const isVowel = (letter: string | undefined): boolean => letter !== undefined && 'aeiou'.includes(letter)

function derived(entry: Entry, steps: number, detail: string): Derivation {
  const { normal, lemma, pos, inflection, parts, rank } = entry
  return { normal, lemma, pos, inflection, parts, rank, steps, cost: 0, detail }
}

/** A form with all its letters: as listed, or with an old ending. */
function whole(key: string, lookUp: LookUp, steps = 0, detail = '', found: Derivation[] = []): Derivation[] {
  const listed = lookUp(key)
  for (const entry of listed) found.push(derived(entry, steps, detail))
  if (key.length < 3) return found
  for (const { old, modern, only } of ENDINGS.at(key, key.length - 2)) {
    if (key.length <= old.length + 1 || !key.endsWith(old)) continue
    // A mere change of the last vowel is a last resort, and what is left of a shortened word cannot show one.
    if (old.length === 1 && (steps !== 0 || listed.length > 0)) continue
    for (const ending of modern)
      for (const entry of lookUp(key.slice(0, -old.length) + ending))
        if (only.test(`${entry.pos} ${entry.inflection}`)) found.push(derived(entry, steps | STEP.ending, old))
  }
  return found
}

function canLose(lost: string, { pos, inflection, parts }: Derivation): boolean {
  if (pos === 'DET' || pos === 'PRON' || pos === 'ADP' || parts.length > 0) return false
  if (lost === 'a') return pos === 'ADV'
  if (lost === 'no' || lost === 're') return isVerb({ pos })
  if (isVerb({ pos }))
    return lost !== 'i' ? !/1s|participle|subjunctive s/.test(inflection) : inflection === 'present 2s'
  return lost !== 'e' || inflection !== 'fp'
}

function shortened(key: string, lookUp: LookUp): Derivation[] {
  const found = whole(key, lookUp)
  if (key.length < 3 || !isVowel(key.at(-2))) return found
  for (const lost of APOCOPES[key.at(-1)!] ?? [])
    for (const derivation of whole(key + lost, lookUp, STEP.apocope, lost))
      if (canLose(lost, derivation)) found.push(derivation)
  return found
}

function withEnclitics(key: string, lookUp: LookUp): Derivation[] {
  const found = shortened(key, lookUp)
  if (key.length < 3) return found
  const isListed = found.some(({ steps, pos, rank }) => steps === 0 && pos !== 'PROPN' && rank < RANK.guess)
  for (const { written, pronouns } of TAILS.at(key, key.length - 2)) {
    if (key.length < written.length + 2 || !key.endsWith(written)) continue
    const host = key.slice(0, -written.length)
    // After a final stress the pronoun's consonant is doubled: mostrommi, dimmi.
    const isDoubled = written !== 'l' && host.at(-1) === written[0] && isVowel(host.at(-2))
    const bare = isDoubled ? host.slice(0, -1) : host
    const hosts = host.length > 2 && written !== 'l' ? shortened(host, lookUp) : []
    if (isDoubled || written === 'gli' || written === 'l') {
      whole(bare + FINAL_ACCENT, lookUp, 0, '', hosts)
      if (bare.length <= 3 || written === 'l') whole(bare, lookUp, 0, '', hosts)
      if (bare.length <= 3) whole(bare + APOSTROPHE, lookUp, 0, '', hosts)
    }
    // Before a pronoun the n of a plural can be an m: parlanmi, andiamci.
    if (host.endsWith('m') && written[0] === 'm' && host.length > 3) hosts.push(...shortened(`${bare}n`, lookUp))
    for (const verb of hosts) {
      if (!isVerb(verb) || verb.parts.length > 0) continue
      // `dolenti` is no `doleno` cut short, with `ti`.
      if (verb.steps & STEP.apocope && /^(e|i|o)no$/.test(verb.detail)) continue
      const { normal, lemma, pos, inflection } = verb
      // A listed word, such as `facile` or `durante`, holds a pronoun only where modern Italian too would join one.
      const isModern = verb.rank === RANK.common && (isDoubled || /^(infinitive|gerund|imperative)/.test(inflection))
      if (isListed && !isModern) continue
      const parts: Part[] = [{ normal, lemma, pos, inflection }, ...pronouns]
      const tail = pronouns.length === 1 ? pronouns[0].normal : written.replace(/l$/, 'lo').replace(/n$/, 'ne')
      const isOld = (verb.steps & STEP.ending) !== 0 || verb.rank === RANK.old
      verb.normal = (isOld && !isDoubled && inflection !== 'infinitive' ? normal : host) + tail
      verb.parts = parts
      verb.steps |= STEP.enclitic
      verb.detail = isDoubled ? 'doubled' : written
      found.push(verb)
    }
  }
  return found
}

function marked(found: Derivation[], step: number): Derivation[] {
  for (const derivation of found) derivation.steps |= step
  return found
}

/** Puts back what an apostrophe stands for. */
function unclipped(key: string, lookUp: LookUp): Derivation[] {
  if (key.length > 1 && key[0] === APOSTROPHE) {
    const listed = whole(key, lookUp)
    if (listed.length > 0 && listed[0].rank < RANK.guess) return listed
    for (const lost of ['i', 'e', 'a', 'o', '']) {
      const found = unclipped(lost + key.slice(1), lookUp)
      if (found.length > 0) return marked(found, STEP.elision)
    }
    return []
  }
  if (key.length === 1 || key.at(-1) !== APOSTROPHE) return withEnclitics(key, lookUp)
  const listed = whole(key, lookUp)
  if (listed.length > 0 && listed[0].rank < RANK.guess) return listed
  const stem = key.slice(0, -1)
  // After a vowel it stands for an i, or for an accent that the typist lacked.
  const forms = isVowel(stem.at(-1))
    ? [`${stem}i`, stem + FINAL_ACCENT, `${stem}o`, stem]
    : [...'oaei'].map((vowel) => ('oa'.includes(vowel) ? stem.replace(/(?<=[cg])h$/, '') : stem) + vowel)
  if (stem.endsWith('ch')) forms.push(`${stem}e${FINAL_ACCENT}`)
  const found = forms.flatMap((form) => withEnclitics(form, lookUp))
  return marked(
    found.filter(({ steps, detail }) => !(steps & STEP.ending && detail.length === 1)),
    STEP.elision,
  )
}

/** The rules with a word list behind them. */
export class Analyser {
  readonly #list: WordList
  readonly #listed: LookUp
  readonly #guessed: LookUp

  constructor(list: WordList) {
    this.#list = list
    this.#listed = (key) => list.entriesOf(key)
    this.#guessed = (key) => list.guessesFor(key)
  }

  /** `key` is as `keyOf` gives it. */
  derivationsOf(key: string): Derivation[] {
    if (key.length > LONGEST_WORD) return []
    const found = unclipped(key, this.#listed)
    if (found.some(isPlain)) return found
    found.push(...this.#reaccented(key))
    const isListed = found.some(({ steps, pos }) => steps <= STEP.apocope && pos !== 'PROPN')
    if (key.length > 1) found.push(...this.#respelled(key[0] === APOSTROPHE ? `i${key.slice(1)}` : key, isListed))
    if (
      !found.some(
        (one) =>
          one.steps < STEP.enclitic && one.pos !== 'PROPN' && (one.cost <= 1 || (one.cost === 2 && isPlain(one))),
      )
    )
      found.push(...this.#guesses(key))
    return found
  }

  /** Printers put an accent where we have none (`quì`), and leave out ours (`piu`), or an apostrophe (`dell`). */
  #reaccented(key: string): Derivation[] {
    if (/[b-df-hj-np-tv-z]$/.test(key)) return marked(whole(key + APOSTROPHE, this.#listed), STEP.accent)
    const other = key.endsWith(FINAL_ACCENT) ? key.slice(0, -1) : key + FINAL_ACCENT
    if (other.length < key.length && key.length > 4) return []
    return marked(whole(other, this.#listed), STEP.accent)
  }

  /** The cheapest respellings that give a word. A change is tried only where a listed form begins with what it makes. */
  #respelled(written: string, isListed: boolean): Derivation[] {
    const found: Derivation[] = []
    let limit = written.length <= 3 || isListed ? 2 : written.length <= 5 ? 3 : HIGHEST_COST
    const search = (key: string, from: number, spent: number): void => {
      const listed = this.#list.listedStart(key)
      if (listed < from) return
      if (spent > 0 && listed >= key.length - LONGEST_TAIL) {
        const derivations = unclipped(key, this.#listed)
        if (derivations.length === 0 && spent === 1) derivations.push(...this.#reaccented(key))
        for (const derivation of derivations) {
          if (
            spent > 1 &&
            (derivation.pos === 'PROPN' || (derivation.detail.length === 1 && derivation.steps & STEP.ending))
          )
            continue
          derivation.cost = spent
          found.push(derivation)
          if (isPlain(derivation)) limit = Math.min(limit, spent)
        }
      }
      for (let at = from; at <= listed && at < key.length && spent < limit; at++) {
        for (const { old, modern, cost } of CHANGES.at(key, at)) {
          // Any change but that of uo takes many a listed word to another: moti and motti, ridenti and redenti.
          if (spent + cost > limit || (isListed && cost > 1 && !'ou'.includes(key[at]))) continue
          old.lastIndex = at
          if (!old.test(key)) continue
          const letters = modern[0] === '$' ? key[at].repeat(modern.length / 2) : modern
          search(key.slice(0, at) + letters + key.slice(old.lastIndex), at + letters.length, spent + cost)
        }
      }
    }
    search(written, 0, 0)
    return found.filter(({ cost }) => cost <= limit)
  }

  #guesses(key: string): Derivation[] {
    if (key.length < 4) return []
    const prefix = key.length > 6 ? PREFIX.exec(key)?.[0] : undefined
    // A listed verb under a prefix keeps its irregular forms: riporse, discoverse.
    const prefixed = (prefix ? unclipped(key.slice(prefix.length), this.#listed) : []).flatMap((one) => {
      if (one.pos !== 'VERB' || one.parts.length > 0 || one.rank > RANK.common || !isPlain(one)) return []
      return { ...one, normal: prefix + one.normal, lemma: prefix + one.lemma, rank: RANK.guess, detail: 'prefix' }
    })
    const byEnding = unclipped(key, this.#guessed).filter(
      ({ steps, rank, detail }) =>
        steps === 0 || (rank <= RANK.guess + 1 && !(steps & STEP.ending && detail.length === 1)),
    )
    return [...prefixed, ...byEnding]
  }
}

/** So likely that no other spelling need be tried. */
function isPlain({ rank, steps, pos, detail }: Derivation): boolean {
  if (rank > RANK.old || pos === 'PROPN' || (steps & STEP.enclitic && detail.length < 3)) return false
  return !(steps & STEP.ending) || detail.length > 1
}
