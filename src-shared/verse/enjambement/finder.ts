import { fitsItsName, isPossible, neighbourLink, withPerson } from './agreement.ts'
import { RELATIONS } from './relations.ts'
import type { Link, SyntaxModel } from './syntax-model.ts'
import { syntaxWords, type TaggedWord } from './syntax-words.ts'
import type { Enjambement } from './types.ts'

/** How likely it must be that some link of the kind crosses the verse's end. Chosen on the Inferno. */
const LEAST_CHANCE = { any: 0.42, strong: 0.36 }

/** After the last letter there may be an apostrophe, or an editor's bracket. */
const RUNS_ON = /[\p{L}\p{M}]['’‘`´ʼ\]>›⟩〉]*$/u
const BREAKS_A_WORD = /\p{L}[-‐‑¬]$/u
const STOPS = /[.;:?!…]\P{L}*$/u
/** Bounds the work on verse that has no punctuation. */
const MOST_VERSES = 200

export class EnjambementFinder {
  readonly #tag: (text: string) => TaggedWord[]
  readonly #model: SyntaxModel

  constructor(tag: (text: string) => TaggedWord[], model: SyntaxModel) {
    this.#tag = tag
    this.#model = model
  }

  /** One for each verse of a poem or a speech. A verse that ends in punctuation has none. */
  find(verses: readonly string[]): (Enjambement | null)[] {
    const found: (Enjambement | null)[] = verses.map(() => null)
    for (let from = 0, to = 1; to <= verses.length; to++) {
      const isFull = to - from === MOST_VERSES
      if (to < verses.length && !isFull && !STOPS.test(verses[to - 1])) continue
      for (const [at, one] of this.#inSentence(verses.slice(from, to))) found[from + at] = one
      from = isFull ? to - 1 : to
    }
    for (const [at, verse] of verses.slice(0, -1).entries()) {
      if (verse.length > 1 && BREAKS_A_WORD.test(verse.slice(-2)) && /^\p{Ll}/u.test(verses[at + 1]))
        found[at] = { type: 'split word', strength: 'strong', words: wordsAtEnd(verse, verses[at + 1]) }
    }
    return found
  }

  *#inSentence(verses: readonly string[]): Generator<[number, Enjambement]> {
    const isOpen = verses.map((verse, at) => at < verses.length - 1 && RUNS_ON.test(verse.slice(-8)))
    if (!isOpen.includes(true)) return
    // A hyphen before the line end would join two verses' words into one.
    const text = verses.map((verse) => verse.replaceAll('\n', ' ').replace(/[-‐‑¬]$/, ',')).join('\n')
    const words = this.#tag(text)
    const verseOf: number[] = []
    let [verse, end] = [0, verses[0].length]
    for (const { start } of words) {
      while (start > end) end += verses[++verse].length + 1
      verseOf.push(verse)
    }
    const crossing = verses.map((): Link[] => [])
    for (const link of this.#model.linksAcrossVerses(syntaxWords(text, words))) {
      const [one, other] = [verseOf[link.dependent], verseOf[link.head]]
      if (Math.abs(one - other) === 1 && isPossible(link, words))
        crossing[Math.min(one, other)].push(withPerson(link, words))
    }
    for (const [at, links] of crossing.entries()) {
      if (!isOpen[at]) continue
      const neighbours = neighbourLink(words, verseOf.lastIndexOf(at))
      const link = chosenLink(neighbours ? [neighbours, ...links] : links, words)
      if (!link) continue
      const [first, second] = [Math.min(link.dependent, link.head), Math.max(link.dependent, link.head)].map((word) =>
        text.slice(words[word].start, words[word].end),
      )
      const { type, strength } = RELATIONS[link.relation].cut!
      const isArticle = type === 'noun and adjective' && ['il', 'uno'].includes(words[link.dependent].lemma)
      yield [at, { type: isArticle ? 'article and noun' : type, strength, words: [first, second] }]
    }
  }
}

/** The likeliest of the strongest kind that is likely enough. Of links about as likely, the shorter is more felt. */
function chosenLink(links: readonly Link[], words: readonly TaggedWord[]): Link | null {
  const cut = links.filter(({ relation }) => RELATIONS[relation].cut)
  const strong = cut.filter(({ relation }) => RELATIONS[relation].cut!.strength === 'strong')
  const isStrong = chanceOfAny(strong) >= LEAST_CHANCE.strong
  if (!isStrong && chanceOfAny(cut) < LEAST_CHANCE.any) return null
  const weak = cut.filter((link) => !strong.includes(link))
  const merit = (link: Link): number =>
    (link.chance * (fitsItsName(link, words) ? 1 : 0.1)) / (3 + Math.abs(link.dependent - link.head))
  return (isStrong ? strong : weak).reduce((best, link) => (merit(link) > merit(best) ? link : best))
}

/** One word's links exclude each other. Different words' are taken as independent. */
function chanceOfAny(links: readonly Link[]): number {
  const ofWord = new Map<number, number>()
  for (const { dependent, chance } of links) ofWord.set(dependent, (ofWord.get(dependent) ?? 0) + chance)
  return 1 - [...ofWord.values()].reduce((none, chance) => none * Math.max(0, 1 - chance), 1)
}

/** The last word of a verse, and the first of the next. */
export function wordsAtEnd(verse: string, next: string): [string, string] {
  const [before, after] = [verse, next].map((text) => text.match(/[\p{L}\p{M}]+['’-]?/gu) ?? [''])
  return [before[before.length - 1], after[0]]
}
