// Learns from unlabelled texts how often each lemma is used, and as which part of speech each form is.
import { Analyser, STEP, type Derivation } from '../../src-shared/italian/words/analyser.ts'
import { NOUN, OPEN_CLASSES, openClassOf, packProfile } from '../../src-shared/italian/words/profile.ts'
import { keyOf, lemmaKey, RANK, type WordList } from '../../src-shared/italian/words/word-list.ts'
import { AFTER_PAUSE, AT_START, CAPITAL, type Texts } from './texts.ts'

/** The commonest words are told apart as neighbours. Any other goes by its class, if it has just one. */
const NEIGHBOURS = 400
const [PAUSE, UNCLEAR] = [NEIGHBOURS + OPEN_CLASSES, NEIGHBOURS + OPEN_CLASSES + 1]
const RAREST_FORM = 3
/** A form's company is judged by so many of its uses. */
const MOST_USES = 400
/** In Latin or in dialect, a greater share of the words is not listed. */
const MOST_UNLISTED = 0.3
const FEWEST_USES = 6
const LEAST_NOUN_SHARE = 0.1
const ROUNDS = 8

interface Form {
  key: string
  count: number
  /** Where a capital means something: how often it stands there, and how often with one. */
  inside: number
  capitals: number
  derivations: Derivation[]
  classes: number[]
  /** The neighbours before and after it, in pairs. */
  company: number[]
  shares: number[]
}

/** How likely a derivation is before anything is counted. */
function weightOf({ rank, cost, steps, detail }: Derivation): number {
  const rarity = rank >= RANK.guess ? 8 + rank - RANK.guess : [0, 1, 2, 3][rank]
  const isLoose = steps & STEP.ending && detail.length === 1
  return 2 ** -(rarity + 1.5 * cost + (steps & STEP.enclitic ? 5 : 0) + (isLoose ? 7 : steps & STEP.ending ? 3 : 0))
}

function formsOf({ words, works }: Texts, list: WordList): Form[] {
  const byKey = new Map<string, Form>()
  const formOfWord = words.map((word) => {
    const key = keyOf(word)
    if (!byKey.has(key))
      byKey.set(key, { key, count: 0, inside: 0, capitals: 0, derivations: [], classes: [], company: [], shares: [] })
    return byKey.get(key)!
  })
  const isListed = formOfWord.map(({ key }) => key !== '' && list.entriesOf(key).length > 0)
  const italian = works.filter(
    (work) => work.reduce((sum, token) => sum + Number(!isListed[token >> 3]), 0) < MOST_UNLISTED * work.length,
  )
  for (const work of italian) {
    for (const token of work) {
      const form = formOfWord[token >> 3]
      form.count++
      if (token & AT_START) continue
      form.inside++
      if (token & CAPITAL) form.capitals++
    }
  }
  const forms = [...byKey.values()].filter(({ key, count }) => key && count >= 2).sort((a, b) => b.count - a.count)
  const analyser = new Analyser(list)
  for (const form of forms) {
    form.derivations = analyser.derivationsOf(form.key).filter(({ pos }) => pos !== 'PROPN')
    form.classes = [...new Set(form.derivations.map(openClassOf))]
  }
  const asNeighbour = new Map(
    forms.map((form, at) => [
      form,
      at < NEIGHBOURS ? at : form.classes.length === 1 && form.classes[0] >= 0 ? NEIGHBOURS + form.classes[0] : UNCLEAR,
    ]),
  )
  const neighbour = formOfWord.map((form) => asNeighbour.get(form) ?? UNCLEAR)
  const seen = new Map<Form, number>()
  for (const work of italian) {
    for (let at = 1; at + 1 < work.length; at++) {
      const form = formOfWord[work[at] >> 3]
      const nth = seen.get(form) ?? 0
      seen.set(form, nth + 1)
      if (form.count < RAREST_FORM || nth % Math.ceil(form.count / MOST_USES) !== 0) continue
      form.company.push(
        work[at] & AFTER_PAUSE ? PAUSE : neighbour[work[at - 1] >> 3],
        work[at + 1] & AFTER_PAUSE ? PAUSE : neighbour[work[at + 1] >> 3],
      )
    }
  }
  return forms
}

function normalised(values: number[]): number[] {
  const sum = values.reduce((total, value) => total + value, 0)
  return values.map((value) => value / sum)
}

/** The forms of one class show what company a class keeps. A form of several is then a mixture, found by EM. */
function findShares(forms: readonly Form[]): void {
  const counts = [0, 1].map(() => Array.from({ length: OPEN_CLASSES }, () => new Array<number>(UNCLEAR + 1).fill(0.5)))
  for (const { classes, company } of forms)
    if (classes.length === 1 && classes[0] >= 0)
      company.forEach((neighbour, at) => counts[at & 1][classes[0]][neighbour]++)
  const [before, after] = counts.map((side) => side.map(normalised))
  for (const form of forms) {
    const { company, derivations, key } = form
    const isOnlyVerb =
      derivations.length > 0 &&
      derivations.every(({ pos, inflection }) => pos === 'VERB' && inflection !== 'infinitive')
    // The lists lack many a noun that looks like a verb: il guardo.
    const mayBeNoun = isOnlyVerb && company.length >= 2 * FEWEST_USES && /[aeio]$/.test(key)
    const classes = mayBeNoun ? [...form.classes, NOUN] : form.classes
    if (classes.length < 2 || classes.includes(-1)) continue
    const prior = normalised(
      classes.map((own) => Math.max(2 ** -12, ...derivations.filter((one) => openClassOf(one) === own).map(weightOf))),
    )
    let shares = classes.map(() => 1 / classes.length)
    for (let round = 0; round < 2 * ROUNDS; round++) {
      const next = [...prior]
      for (let at = 0; at < company.length; at += 2) {
        const odds = normalised(
          classes.map((own, nth) => shares[nth] * before[own][company[at]] * after[own][company[at + 1]]),
        )
        odds.forEach((share, nth) => (next[nth] += share))
      }
      shares = normalised(next)
    }
    if (mayBeNoun && form.classes.length === 1 && shares[1] < LEAST_NOUN_SHARE) continue
    form.shares = new Array<number>(OPEN_CLASSES).fill(0)
    classes.forEach((own, nth) => (form.shares[own] = shares[nth]))
  }
}

/** A form's uses go to its lemmas in proportion to what each has from its other forms. */
function countLemmas(forms: readonly Form[]): Map<string, number> {
  const keys = forms.map(({ derivations }) => derivations.map(lemmaKey))
  let counts = new Map<string, number>()
  for (let round = 0; round < ROUNDS; round++) {
    const next = new Map<string, number>()
    forms.forEach(({ derivations, shares, count, inside, capitals }, at) => {
      const classes = derivations.map((one) => (shares.length > 0 ? openClassOf(one) : 0))
      const odds = derivations.map(
        (one, nth) => weightOf(one) * (1 + (counts.get(keys[at][nth]) ?? 0)) * (openClassOf(one) < 0 ? 100 : 1),
      )
      odds.forEach((own, nth) => {
        const rivals = odds.reduce((sum, other, rival) => sum + (classes[rival] === classes[nth] ? other : 0), 0)
        const uses = count * (1 - capitals / (inside + 1)) * (shares[classes[nth]] ?? 1) * (own / rivals)
        next.set(keys[at][nth], (next.get(keys[at][nth]) ?? 0) + uses)
      })
    })
    counts = next
  }
  return counts
}

/** The values of a `WordListFile`'s `lemmas` and `profiles`. */
export function learnUsage(texts: Texts, list: WordList): Record<'lemmas' | 'profiles', Map<string, number>> {
  const forms = formsOf(texts, list)
  findShares(forms)
  const lemmas = new Map<string, number>()
  for (const [key, count] of countLemmas(forms)) if (count >= 3) lemmas.set(key, Math.round(Math.log2(count)))
  const profiles = new Map<string, number>()
  for (const { key, count, inside, capitals, shares } of forms) {
    const profile = packProfile(shares, inside >= 2 ? capitals / inside : 0)
    if (count >= RAREST_FORM && profile > 0) profiles.set(key, profile)
  }
  return { lemmas, profiles }
}
