import { CLITIC, FULL_WORD, FUNCTION_WORD, LIGHT_WORD, weightIn, type IctusInput } from './ictus-input.ts'

/** Whose stress a candidate is: its word's own, the first of an adverb in -mente, or one that the metre lends. */
export const [OWN, ADVERBIAL, LENT] = [0, 1, 2]

/** The syllables of a reading that hold a word's stress, and so may be an ictus. They are in order. */
export class Candidates {
  count = 0
  positions = new Int32Array(0)
  tokens = new Int32Array(0)
  weights = new Int32Array(0)
  origins = new Int32Array(0)
  /** The position of the last stress; 0 for a double verse, whose positions are no metre's. */
  measure = 0
  /** A bit for each position up to the 30th that holds a candidate of `LIGHT_WORD` or more. */
  #borne = 0

  /** A clitic is one only in a verse that has no other main stress. Of words that share a syllable, the heaviest is. */
  find(input: IctusInput): void {
    if (this.positions.length <= 2 * input.count) {
      for (const field of ['positions', 'tokens', 'weights', 'origins'] as const) {
        this[field] = new Int32Array(4 * input.count + 1)
      }
    }
    this.measure = input.count === 0 || input.secondHalf >= 0 ? 0 : input.positionOf(input.count - 1)
    this.#gather(input, false)
    if (this.measure !== 10 || this.bears(4) || this.bears(6)) return
    this.#gather(input, true)
    if (!this.#lend(input, 6)) this.#lend(input, 4)
  }

  bears(position: number): boolean {
    return ((this.#borne >> position) & 1) === 1
  }

  /** It stands on a hendecasyllable's 4th or 6th, and no word bears the other. */
  isOnlyMainStress(index: number): boolean {
    const position = this.positions[index]
    return this.measure === 10 && (position === 4 || position === 6) && !this.bears(10 - position)
  }

  /** A full word with room on both sides is nearly always an ictus, so the network is spared it. */
  isPlain(input: IctusInput, index: number): boolean {
    const { positions, weights } = this
    if (weights[index] !== FULL_WORD || this.origins[index] !== OWN) return false
    if (input.syllables[this.tokens[index]] < 2) return false
    if (index > 0 && positions[index - 1] === positions[index] - 1 && weights[index - 1] >= FUNCTION_WORD) return false
    return positions[index + 1] > positions[index] + 1 || weights[index + 1] < FUNCTION_WORD
  }

  #gather(input: IctusInput, withClitics: boolean): void {
    const { words, starts, stressed, seconds, count, secondHalf } = input
    this.count = this.#borne = 0
    for (let token = 0; token < count; token++) {
      if (stressed[token] < 0) continue
      const closes = token === count - 1 || token + 1 === secondHalf
      const weight = closes ? FULL_WORD : weightIn(words[token])
      // Before a pause it leans on nothing, and is another word: Ai, lasso!
      if (weight === CLITIC && !withClitics && input.pauses[token + 1] === 0) continue
      const second = seconds[token]
      if (second >= 0 && second < stressed[token]) this.#add(starts[token] + second + 1, token, weight, ADVERBIAL)
      this.#add(starts[token] + stressed[token] + 1, token, weight, OWN)
    }
  }

  #add(position: number, token: number, weight: number, origin: number): void {
    const isShared = this.count > 0 && this.positions[this.count - 1] === position
    if (isShared && weight < this.weights[this.count - 1]) return
    this.#put(isShared ? this.count - 1 : this.count++, position, token, weight, origin)
    if (weight >= LIGHT_WORD && position < 31) this.#borne |= 1 << position
  }

  #put(index: number, position: number, token: number, weight: number, origin: number): void {
    this.positions[index] = position
    this.tokens[index] = token
    this.weights[index] = weight
    this.origins[index] = origin
  }

  /** Where no word is stressed on the 4th or 6th, a long word lends a second stress: la Pàntasilèa. */
  #lend({ starts, stressed }: IctusInput, position: number): boolean {
    const index = this.positions.findIndex((other) => other >= position)
    const token = this.tokens[index]
    if (this.positions[index] === position || starts[token] >= position) return false
    if (starts[token] + stressed[token] <= position) return false
    for (const field of [this.positions, this.tokens, this.weights, this.origins]) {
      field.copyWithin(index + 1, index, this.count)
    }
    this.count++
    this.#put(index, position, token, LIGHT_WORD, LENT)
    return true
  }
}
