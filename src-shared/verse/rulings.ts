import type { WordRulings } from '../italian/dictionary.ts'
import { vowelsOf } from '../italian/spelling.ts'
import { isOnVowel, type Correction, type VowelCorrection } from './correction.ts'
import { VerseRulings } from './verse-rulings.ts'
import type { Token, Verse } from './verse.ts'
import type { Word } from './word.ts'

/** A correction with its place found: a token of the verse, and a letter of that word. */
interface Placed {
  token: number
  letter: number
  correction: VowelCorrection
}

/** A scholar's corrections, indexed by the letters of the words that they are about. */
export class Rulings {
  /** None is on a vowel. */
  readonly isEmpty: boolean
  readonly onVerses: VerseRulings
  readonly #byLetters = new Map<string, VowelCorrection[]>()

  constructor(all: readonly Correction[]) {
    const corrections = all.filter(isOnVowel)
    this.onVerses = new VerseRulings(all)
    this.isEmpty = corrections.length === 0
    for (const correction of corrections) {
      const key = `${correction.scope} ${correction.words.replaceAll(' ', '')}`
      if (!this.#byLetters.get(key)?.push(correction)) this.#byLetters.set(key, [correction])
    }
  }

  /** What holds for a word wherever it stands. */
  onWord(name: string): WordRulings | undefined {
    const placed = (this.#byLetters.get(`word ${name}`) ?? [])
      .filter(({ words }) => words === name)
      .map((correction) => ({ token: 0, letter: correction.at, correction }))
    return placed.length > 0 ? wordRulings(placed, null) : undefined
  }

  /** Whether any has the letters of one of a verse's words, of two together, or of all. */
  mayBearOn(names: readonly string[]): boolean {
    const has = (key: string): boolean => this.#byLetters.has(key)
    const isNamed = (name: string, at: number): boolean =>
      has(`word ${name}`) || (at > 0 && has(`word ${names[at - 1]}${name}`))
    return has(`verse ${names.join('')}`) || names.some(isNamed)
  }

  /** Changes the verse to obey. `remake` gives a word under other rulings. A ruling on the verse beats one on a word. */
  apply(verse: Verse, remake: (word: Word, rulings: WordRulings) => Word): void {
    const { tokens } = verse
    const placed: Placed[] = []
    for (let token = 0; token < tokens.length; token++) {
      placed.push(...this.#place('word', verse, token, token + 1))
      if (token > 0) placed.push(...this.#place('word', verse, token - 1, token + 1))
    }
    placed.push(...this.#place('verse', verse, 0, tokens.length))
    if (placed.length === 0) return
    verse.corrected = true
    for (const [index, token] of tokens.entries()) {
      const own = placed.filter((ruling) => ruling.token === index)
      const isBetweenWords = ({ letter, correction }: Placed): boolean =>
        isOnMeeting(correction) && letter === token.word.opening?.letter
      for (const { correction } of own.filter(isBetweenWords)) ruleOnMeeting(token, correction)
      const within = own.filter((ruling) => !isBetweenWords(ruling))
      if (within.length > 0) token.word = remake(token.word, wordRulings(within, token.word))
    }
    verse.ictusRulings = placed
      .filter(({ correction }) => !isOnMeeting(correction))
      .map(({ token, letter, correction }) => ({ token, letter, stressed: correction.action === 'stress' }))
  }

  #place(scope: VowelCorrection['scope'], verse: Verse, from: number, to: number): Placed[] {
    let key = `${scope} `
    for (let token = from; token < to; token++) key += verse.tokens[token].word.name
    return (this.#byLetters.get(key) ?? []).flatMap((correction) => placeOf(correction, verse, from, to) ?? [])
  }
}

/**
 * The correction has the letters of these tokens. Null unless its spaces fall between them too, except that one may
 * stand for a sign inside a word (`dante s`), and may be missing where only a bracket parts two.
 */
function placeOf(correction: VowelCorrection, { text, tokens }: Verse, from: number, to: number): Placed | null {
  let placed: Placed | null = null
  let at = 0
  for (let token = from; token < to; token++) {
    const { word, start } = tokens[token]
    const { ends } = word.spelling
    for (let letter = 0; letter < ends.length; letter++, at++) {
      if (correction.words[at] === ' ') {
        if (letter > 0 && ends[letter] - ends[letter - 1] === 1) return null
        at++
      } else if (letter === 0 && token > from && !/\S[(){}›]/.test(text.slice(start - 2, start))) return null
      if (at <= correction.at) placed = { token, letter, correction }
    }
  }
  return placed
}

function isOnMeeting({ action }: VowelCorrection): boolean {
  return action === 'join' || action === 'split'
}

function ruleOnMeeting(token: Token, { action }: VowelCorrection): void {
  const odds = action === 'split' ? Infinity : -Infinity
  if (token.meeting !== null) token.meeting = [odds, odds]
}

function wordRulings(placed: readonly Placed[], word: Word | null): WordRulings {
  const joined = new Map<number, boolean>()
  let stress: number | null = null
  for (const { letter, correction } of placed) {
    if (isOnMeeting(correction)) joined.set(letter, correction.action === 'join')
    else if (correction.action === 'unstress') stress = stress === letter ? null : stress
    else if (correction.scope === 'word' || word === null || isBesideStress(word, letter)) stress = letter
  }
  return { joined, stress }
}

/** An ictus next to a word's stress moves it (umìle). One further off is a second stress, and leaves it alone. */
function isBesideStress({ spelling, stresses }: Word, letter: number): boolean {
  if (!vowelsOf(spelling.letters).includes(letter)) return false
  const [from, to] = [Math.min(letter, stresses[0].at), Math.max(letter, stresses[0].at)]
  return (spelling.letters.slice(from, to).match(/[^aeiou]+/g) ?? []).length <= 1
}
