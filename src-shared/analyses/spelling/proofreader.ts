import type { Section, Span } from '../../text/document.ts'
import type { Correction } from '../../verse/correction.ts'
import { candidatesFor, rarityAs, type Candidate } from './candidates.ts'
import { SPACING } from './confusions.ts'
import type { Dictionary } from './dictionary.ts'
import type { Finding, Totals } from './finding.ts'
import { isKnownAs, isSuspect } from './verdict.ts'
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
    for (const [index, line] of section.lines.entries()) {
      if (!selected.has(line)) continue
      const words = wordsOf(text, line)
      if (isCut && words.length > 0) words[0].exempt = true
      isCut = /\p{L}[-¬\u00ad]$/u.test(text.slice(Math.max(line.start, line.end - 2), line.end))
      const opensWithCapital = line.kind !== 'verse' || capitals
      const suspects = words.map((word, at) => isSuspect(word, words[at + 1], this.#dictionary))
      for (const [at, word] of words.entries()) {
        if (!word.exempt) checked++
        if (!suspects[at] || options.isSettled?.(word) || this.#isWholeListed(words, at)) continue
        const suggestions = this.#suggestions({ text, words, suspects, opensWithCapital }, at).filter(
          (one) => !options.isSettled?.(one),
        )
        doubts.push({ form: word.form, line: index, start: word.start, end: word.end, suggestions })
      }
    }
    if (options.witness ?? true) {
      rankByVerse(text, section, doubts, (this.#witness ??= new Witness(this.#options.corrections ?? [])))
    }
    const findings = findingsOf(doubts)
    const errors = findings.filter(({ suggestions }) => suggestions.length > 0).length
    return { findings, totals: { checked, errors, unknown: findings.length - errors } }
  }

  /** `o'clock`, in a list that has it whole. */
  #isWholeListed(words: readonly WrittenWord[], at: number): boolean {
    return words[at].attached && at > 0 && this.#dictionary.lists(`${words[at - 1].form}'${words[at].form}`)
  }

  #suggestions({ text, words, suspects, opensWithCapital }: ReadLine, at: number): Weighed[] {
    const dictionary = this.#dictionary
    /** In place of the words from `first` to `last`. */
    const placed = (candidate: Candidate, first: number, last: number): Weighed => {
      const [{ start, clipped }, { end, elided }] = [words[first], words[last]]
      const marked = withApostrophes({ clipped, elided }, candidate.form.replace(/(?<=.)'(?=.)/, "' "))
      const sound = (index: number): string[] =>
        words[index] && !suspects[index] ? [withApostrophes(words[index], words[index].form)] : []
      const cost =
        this.#cost(candidate) + this.#company([...sound(first - 1), ...marked.split(' '), ...sound(last + 1)])
      const cased = inPlaceOf(text, { start, end }, candidate.form, first === 0 && opensWithCapital)
      return { start, end, text: cased, distance: candidate.distance, regular: null, rhymesWith: null, cost }
    }

    const weighed = this.#candidatesFor(words[at]).map((candidate) => placed(candidate, at, at))
    for (const other of dictionary.distance > 0 ? [at - 1, at + 1] : []) {
      const [first, last] = [Math.min(at, other), Math.max(at, other)]
      const [left, right] = [words[first], words[last]]
      if (!left || !right || !/^(?: |- ?)$/.test(text.slice(left.end, right.start))) continue
      const whole = { ...left, form: left.form + right.form, elided: right.elided }
      const distance = right.start - left.end
      if (distance > dictionary.distance || !isKnownAs(whole, whole.form, dictionary)) continue
      // Every rival leaves the other half standing as a word, and would pay for that.
      const spared = Math.min(FRAGMENT, rarityAs(words[other], words[other].form, dictionary))
      const rarity = rarityAs(whole, whole.form, dictionary) - spared
      weighed.push(placed({ form: whole.form, distance, misreading: SPACING, rarity }, first, last))
    }
    return weighed.sort((a, b) => a.cost - b.cost)
  }

  #company(forms: readonly string[]): number {
    const { company } = this.#dictionary
    if (company === undefined || this.#options.plain) return 0
    return forms.slice(1).reduce((sum, form, at) => sum + company.cost(forms[at], form, this.#dictionary), 0)
  }

  #candidatesFor(word: WrittenWord): Candidate[] {
    const key = withApostrophes(word, word.form)
    let kept = this.#candidates.get(key)
    if (kept === undefined) {
      if (this.#candidates.size >= CACHED_WORDS) this.#candidates.clear()
      const all = candidatesFor(word, this.#dictionary).sort((a, b) => this.#cost(a) - this.#cost(b))
      const likely = all.filter((one) => this.#cost(one) <= this.#cost(all[0]) + HOPELESS).slice(0, HEARD)
      kept = likely.filter(({ form }, index) => likely.findIndex((other) => other.form === form) === index)
      this.#candidates.set(key, kept)
    }
    return kept
  }

  #cost({ misreading, distance, rarity }: Candidate): number {
    return rarity + (this.#options.plain ? PLAIN_EDIT * distance : MISREADING_WEIGHT * misreading)
  }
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
    const before = findings.at(-1)
    if (before && before.end > doubt.start) continue
    if (before && before.start >= (doubt.suggestions[0] ?? doubt).start) findings.pop()
    const free = findings.at(-1)?.end ?? 0
    const possible = doubt.suggestions.filter((suggestion) => suggestion.start >= free).slice(0, GIVEN)
    const suggestions = possible.map(({ cost, ...suggestion }) => suggestion)
    const { start, end } = suggestions[0] ?? doubt
    findings.push({ form: doubt.form, line: doubt.line, start, end, suggestions })
  }
  return findings
}
