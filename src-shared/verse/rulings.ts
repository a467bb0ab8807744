import type { WordRulings } from '../italian/dictionary.ts'
import { vowelsOf } from '../italian/spelling.ts'
import type { Correction } from './correction.ts'
import type { Token, Verse } from './verse.ts'
import type { Word } from './word.ts'

/** A correction with its place found: a token of the verse, and a letter of that word. */
interface Placed {
  token: number
  letter: number
  correction: Correction
}

/** A scholar's corrections, indexed by the words that they are about. */
export class Rulings {
  readonly isEmpty: boolean
  readonly #byWords = new Map<string, Correction[]>()

  constructor(corrections: readonly Correction[]) {
    this.isEmpty = corrections.length === 0
    for (const correction of corrections) {
      const key = `${correction.scope} ${correction.words}`
      if (!this.#byWords.get(key)?.push(correction)) this.#byWords.set(key, [correction])
    }
  }

  /** What holds for a word wherever it stands. */
  onWord(name: string): WordRulings | undefined {
    const corrections = this.#byWords.get(`word ${name}`)
    return (
      corrections &&
      wordRulings(
        corrections.map((correction) => ({ token: 0, letter: correction.at, correction })),
        null,
      )
    )
  }

  /** Changes the verse to obey. `remake` gives a word under other rulings. A ruling on the verse beats one on a word. */
  apply(verse: Verse, remake: (word: Word, rulings: WordRulings) => Word): void {
    const { tokens } = verse
    const names = tokens.map(({ word }) => word.name)
    const placed: Placed[] = []
    for (let token = 0; token < tokens.length; token++) {
      placed.push(...this.#place('word', names, token, token + 1))
      if (token > 0) placed.push(...this.#place('word', names, token - 1, token + 1))
    }
    placed.push(...this.#place('verse', names, 0, names.length))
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

  #place(scope: Correction['scope'], names: readonly string[], from: number, to: number): Placed[] {
    return (this.#byWords.get(`${scope} ${names.slice(from, to).join(' ')}`) ?? []).map((correction) => {
      let [token, letter] = [from, correction.at]
      while (token < to - 1 && letter > names[token].length) letter -= names[token++].length + 1
      return { token, letter, correction }
    })
  }
}

function isOnMeeting({ action }: Correction): boolean {
  return action === 'join' || action === 'split'
}

function ruleOnMeeting(token: Token, { action }: Correction): void {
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
