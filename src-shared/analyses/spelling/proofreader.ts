import { groupBy } from '../../table/group-by.ts'
import type { Section, Span } from '../../text/document.ts'
import type { Correction } from '../../verse/correction.ts'
import { candidatesFor, rarityAs, withFinalMark, type Candidate } from './candidates.ts'
import { SPACING } from './confusions.ts'
import type { Dictionary } from './dictionary.ts'
import type { Finding, Totals } from './finding.ts'
import { strayApostrophe, strayCapital } from './stray-marks.ts'
import { isKnownAs, isPartedPreposition, isSuspect } from './verdict.ts'
import { rankByVerse, type Doubt, type Weighed } from './verse-ranking.ts'
import { Witness } from './witness.ts'
import { checkedLines, withApostrophes, wordsOf, type WrittenWord } from './written-word.ts'
import { inPlaceOf } from './written-form.ts'

export interface ProofreaderOptions {
  corrections?: readonly Correction[]
  /** By distance and then by frequency, with no confusions and no neighbours: an evaluation's baseline. */
  plain?: boolean
}

export interface CheckOptions {
  /** Whether metre and rhyme are heard. They must not be in another language than Italian. */
  witness?: boolean
  /** Words that the user has ruled on. */
  isSettled?(span: Span): boolean
}

interface ReadLine {
  text: string
  words: WrittenWord[]
  suspects: boolean[]
  opensWithCapital: boolean
  /** See `latenessOf`. */
  lateness: number
  /** See `recurringNames`. */
  names: ReadonlySet<string>
}

/** How many suggestions the verse hears, and how many are given. */
const HEARD = 24
const GIVEN = 6
/** No testimony makes up for more than this. */
const HOPELESS = 14
/** An edit that outweighs any frequency. */
const PLAIN_EDIT = 20
/** The rarity of a stray half of a word, if it were a misread word of its own. */
const FRAGMENT = 16
/** Against rarity. Tuned on the Purgatorio. */
const MISREADING_WEIGHT = 1.2
/** A known word that is rarer than this may be a slip for a commoner one. */
const RARE = 10
/** Up to this rarity a word is not doubted even for want of an accent. */
const COMMON = 8.5
/** What a suggestion must gain over the text as written: for a known word, an unknown one, and two known halves. */
const MARGINS = { known: 1.2, unknown: 0.2, halves: 0.5 }
/** How much less a late text is let off with. Its spelling is settled, and the lists have most of its words. */
const LATE = { known: 1.4, unknown: 3 }
/** The share of early words from which a text is early, and the words that a short text is taken to have at half of it. */
const EARLY = { share: 0.01, prior: 100 }
/** Names and foreign words are likelier than others to be in no list. Short words are less so: few are left to find. */
const NOVELTY = { name: -2.5, recurringName: -9, foreign: -8, short: 5 }
/** A line of so many words, most of them unknown, is taken to be in another language. */
const FOREIGN_LINE = 5
const SHORT_WORD = 5
/** A known word is brought before its verse only if a suggestion comes this near to it. */
const VERSE_REACH = 1
const CACHED_WORDS = 20_000

/** Finds the words that a dictionary does not know, and ranks what they may have been. */
export class Proofreader {
  readonly #dictionary: Dictionary
  readonly #options: ProofreaderOptions
  readonly #candidates = new Map<string, Candidate[]>()
  #witness: Witness | undefined

  constructor(dictionary: Dictionary, options: ProofreaderOptions = {}) {
    this.#dictionary = dictionary
    this.#options = options
  }

  check(text: string, section: Section, options: CheckOptions = {}): { findings: Finding[]; totals: Totals } {
    const doubts: Doubt[] = []
    let checked = 0
    let isCut = false
    const capitals = opensVersesWithCapitals(text, section)
    const selected = new Set(checkedLines(section))
    const read = section.lines.map((line) => wordsOf(text, line))
    const lateness = latenessOf(read.flat(), this.#dictionary)
    const names = recurringNames(text, read.flat())
    for (const [index, line] of section.lines.entries()) {
      if (!selected.has(line)) continue
      const words = read[index]
      if (isCut && words.length > 0) words[0].exempt = true
      isCut = /\p{L}[-¬\u00ad]$/u.test(text.slice(Math.max(line.start, line.end - 2), line.end))
      const opensWithCapital = line.kind !== 'verse' || capitals
      const suspects = words.map((word, at) => isSuspect(word, words[at + 1], this.#dictionary))
      for (const [at, word] of words.entries()) {
        if (!word.exempt) checked++
        const doubt = this.#doubt({ text, words, suspects, opensWithCapital, lateness, names }, at)
        if (doubt === null || options.isSettled?.(doubt)) continue
        const suggestions = doubt.suggestions.filter((one) => !options.isSettled?.(one))
        doubts.push({ ...doubt, line: index, suggestions })
      }
    }
    if (options.witness ?? true) {
      rankByVerse(text, section, doubts, (this.#witness ??= new Witness(this.#options.corrections ?? [])))
    }
    const findings = findingsOf(doubts)
    const errors = findings.filter(({ likely }) => likely).length
    return { findings, totals: { checked, errors, unknown: findings.length - errors } }
  }

  /** `o'clock`, in a list that has it whole. */
  #isWholeListed(words: readonly WrittenWord[], at: number): boolean {
    return words[at].attached && at > 0 && this.#dictionary.lists(`${words[at - 1].form}'${words[at].form}`)
  }

  #doubt(line: ReadLine, at: number): Omit<Doubt, 'line'> | null {
    const { text, words, suspects } = line
    const [dictionary, word, isKnown] = [this.#dictionary, words[at], !suspects[at]]
    const { form, start, end } = word
    if (isPartedPreposition(word, words[at + 1], dictionary)) return null
    if (word.exempt || (isKnown ? !dictionary.isItalian : this.#isWholeListed(words, at))) return null
    const stray =
      dictionary.isItalian && dictionary.distance > 0
        ? (strayApostrophe(text, word, words[at + 1]) ?? (isKnown ? strayCapital(text, word, dictionary) : null))
        : null
    if (stray) {
      const suggestions = [{ ...stray, distance: 1, regular: null, rhymesWith: null, cost: 0 }]
      return { form, start, end: stray.end, suggestions, asWritten: null, isKnown }
    }

    const rarity = isKnown ? rarityAs(word, form, dictionary) : this.#novelty(line, at)
    const mayBeSlip =
      !isKnown ||
      ((rarity > RARE || (rarity > COMMON && withFinalMark(word, dictionary).length > 0)) && this.#isOpenToDoubt(word))
    const candidates = mayBeSlip ? this.#candidatesFor(word, isKnown) : []
    const suggestions = [...candidates.map((one) => this.#weighed(line, one, at, at)), ...this.#joinings(line, at)]
    if (suggestions.length === 0) return isKnown ? null : { form, start, end, suggestions, asWritten: null, isKnown }

    const allowance = isKnown ? MARGINS.known - line.lateness * LATE.known : MARGINS.unknown
    const cost = rarity + this.#companyAt(line, form, at, at) - allowance
    if (isKnown && suggestions.every((one) => one.cost > cost + VERSE_REACH)) return null
    const kept = { start, end, text: text.slice(start, end), distance: 0, regular: null, rhymesWith: null, cost }
    const asWritten = cost < Infinity && !this.#options.plain ? kept : null
    if (isKnown && asWritten === null) return null
    if (asWritten) suggestions.push(asWritten)
    return { form, start, end, suggestions: suggestions.sort((a, b) => a.cost - b.cost), asWritten, isKnown }
  }

  #isOpenToDoubt(word: WrittenWord): boolean {
    const isVouched = [word.form, withApostrophes(word, word.form)].some((form) => this.#dictionary.vouchesFor(form))
    return word.unbracketed === null && /^\p{L}+$/u.test(word.form) && !isVouched
  }

  /** The rarity of an unknown word, if it is the author's own. */
  #novelty({ text, words, suspects, lateness, names }: ReadLine, at: number): number {
    const { form, start, elided } = words[at]
    if (/\d/.test(form) || form.length <= 2) return Infinity
    const isName = /^\p{Lu}{2}/u.test(text.slice(start, start + 2)) || (at > 0 && /(?!I)\p{Lu}/u.test(text[start]))
    const endings = elided ? ['', 'a', 'e', 'i', 'o'] : ['']
    const novelty = Math.min(...endings.map((ending) => this.#dictionary.novelty(form + ending)))
    if (names.has(form)) return novelty + NOVELTY.recurringName
    if (isName) return novelty + NOVELTY.name
    const isForeign = words.length >= FOREIGN_LINE && suspects.filter(Boolean).length > words.length / 2
    if (isForeign) return novelty + NOVELTY.foreign
    return novelty + lateness * LATE.unknown + (form.length <= SHORT_WORD ? NOVELTY.short : 0)
  }

  /** The word as one half of a split one. Two known halves are tried once, from the first. */
  #joinings(line: ReadLine, at: number): Weighed[] {
    const [{ text, words, suspects }, dictionary] = [line, this.#dictionary]
    const joinings: Weighed[] = []
    for (const other of suspects[at] ? [at - 1, at + 1] : suspects[at + 1] ? [] : [at + 1]) {
      const [first, last] = [Math.min(at, other), Math.max(at, other)]
      const [left, right] = [words[first], words[last]]
      if (!left || !right) continue
      const [form, distance] = [left.form + right.form, right.start - left.end]
      if (distance > dictionary.distance || (!suspects[at] && (distance > 1 || !dictionary.lists(form)))) continue
      const whole = { ...left, form, elided: right.elided }
      if (!(suspects[at] ? /^(?: |- ?)$/ : /^ $/).test(text.slice(left.end, right.start))) continue
      if (!isKnownAs(whole, form, dictionary)) continue
      // Every rival leaves the other half standing as a word, and would pay for that.
      let spared = Math.min(FRAGMENT, rarityAs(words[other], words[other].form, dictionary))
      if (!suspects[at]) {
        if ([left, right].every((half) => dictionary.vouchesFor(half.form)) || right.exempt) continue
        if (/^\p{Lu}\p{Ll}/u.test(text.slice(right.start, right.end))) continue
        if (dictionary.company!.hasSeen(withApostrophes(left, left.form), withApostrophes(right, right.form))) continue
        spared +=
          this.#company(this.#sound(line, last).concat(this.#sound(line, last + 1))) - MARGINS.halves + MARGINS.known
      }
      const rarity = rarityAs(whole, form, dictionary) - spared
      joinings.push(this.#weighed(line, { form, distance, misreading: SPACING, rarity }, first, last))
    }
    return joinings
  }

  /** In place of the words from `first` to `last`. */
  #weighed(line: ReadLine, candidate: Candidate, first: number, last: number): Weighed {
    const span = { start: line.words[first].start, end: line.words[last].end }
    const cost = this.#cost(candidate) + this.#companyAt(line, candidate.form, first, last)
    const text = inPlaceOf(line.text, span, candidate.form, first === 0 && line.opensWithCapital)
    return { ...span, text, distance: candidate.distance, regular: null, rhymesWith: null, cost }
  }

  #companyAt(line: ReadLine, form: string, first: number, last: number): number {
    const [{ clipped }, { elided }] = [line.words[first], line.words[last]]
    const marked = withApostrophes({ clipped, elided }, form.replace(/(?<=.)'(?=.)/, "' "))
    return this.#company([...this.#sound(line, first - 1), ...marked.split(' '), ...this.#sound(line, last + 1)])
  }

  /** A neighbour that is itself suspect is no witness. */
  #sound({ words, suspects }: ReadLine, at: number): string[] {
    return words[at] && !suspects[at] ? [withApostrophes(words[at], words[at].form)] : []
  }

  #company(forms: readonly string[]): number {
    const { company } = this.#dictionary
    if (company === undefined || this.#options.plain) return 0
    return forms.slice(1).reduce((sum, form, at) => sum + company.cost(forms[at], form, this.#dictionary), 0)
  }

  #candidatesFor(word: WrittenWord, isKnown: boolean): Candidate[] {
    const key = withApostrophes(word, word.form) + (isKnown ? ' known' : '')
    let kept = this.#candidates.get(key)
    if (kept === undefined) {
      if (this.#candidates.size >= CACHED_WORDS) this.#candidates.clear()
      const all = candidatesFor(word, this.#dictionary, isKnown).sort((a, b) => this.#cost(a) - this.#cost(b))
      const rival = isKnown ? rarityAs(word, word.form, this.#dictionary) + HOPELESS / 2 : Infinity
      const likely = all
        .filter((one) => this.#cost(one) <= Math.min(rival, this.#cost(all[0]) + HOPELESS))
        .slice(0, isKnown ? GIVEN : HEARD)
      kept = likely.filter(({ form }, index) => likely.findIndex((other) => other.form === form) === index)
      this.#candidates.set(key, kept)
    }
    return kept
  }

  #cost({ misreading, distance, rarity }: Candidate): number {
    return rarity + (this.#options.plain ? PLAIN_EDIT * distance : MISREADING_WEIGHT * misreading)
  }
}

/** From 0, for a text in the language of the first centuries, to 1. */
function latenessOf(words: readonly WrittenWord[], dictionary: Dictionary): number {
  const early = words.filter((word) => dictionary.isEarly(withApostrophes(word, word.form))).length
  const share = (early + (EARLY.prior * EARLY.share) / 2) / (words.length + EARLY.prior)
  return Math.max(0, 1 - share / EARLY.share)
}

/** The words that come more than once, and always with a capital. A misreading seldom does. */
function recurringNames(text: string, words: readonly WrittenWord[]): Set<string> {
  const hasCapital = ({ start }: WrittenWord): boolean => /\p{Lu}/u.test(text[start])
  const recurring = [...groupBy(words, ({ form }) => form)].filter(([, all]) => all.length > 1 && all.every(hasCapital))
  return new Set(recurring.map(([form]) => form))
}

/** Many editions open every verse with a capital. */
function opensVersesWithCapitals(text: string, { lines }: Section): boolean {
  const verses = lines.filter(({ kind }) => kind === 'verse')
  return verses.filter(({ start }) => /\p{Ll}/u.test(text[start])).length < verses.length / 10
}

/** The two halves of a split word are one finding. */
function findingsOf(doubts: readonly Doubt[]): Finding[] {
  const findings: Finding[] = []
  for (const doubt of doubts) {
    const { form, line, asWritten, isKnown } = doubt
    const stands = doubt.suggestions.length === 0 || doubt.suggestions[0] === asWritten
    if (stands && isKnown) continue
    const before = findings.at(-1)
    if (before && before.end > doubt.start) continue
    // A word that may stand does not take its neighbour with it.
    const others = doubt.suggestions.filter((one) => one !== asWritten && (!stands || isAlone(one, doubt)))
    if (before && before.start >= (others[0] ?? doubt).start) findings.pop()
    const free = findings.at(-1)?.end ?? 0
    const possible = others.filter((suggestion) => suggestion.start >= free).slice(0, GIVEN)
    const suggestions = possible.map(({ cost, ...suggestion }) => suggestion)
    const { start, end } = suggestions[0] ?? doubt
    findings.push({ form, line, start, end, likely: !stands && suggestions.length > 0, suggestions })
  }
  return findings
}

function isAlone(suggestion: Span, word: Span): boolean {
  return suggestion.start === word.start && suggestion.end === word.end
}
