// A file is known by its name, and by a few passages that most edits leave alone: those with the lowest hashes.
import { fileOf, namesFile, type LayoutRuling } from './ruling.ts'

const PASSAGES = 16
/** In letters. */
const PASSAGE_LENGTH = 40
const BASE = 0x01000193

export class FileSample {
  /** Of every passage, in rising order. */
  readonly #hashes: Uint32Array
  readonly #held = new Map<string, number>()

  constructor(letters: string) {
    this.#hashes = new Uint32Array(Math.max(0, letters.length - PASSAGE_LENGTH + 1))
    let [hash, leaving] = [0, 1]
    for (let count = 0; count < PASSAGE_LENGTH; count++) leaving = Math.imul(leaving, BASE)
    for (let at = 0; at < letters.length; at++) {
      const left = at < PASSAGE_LENGTH ? 0 : Math.imul(letters.charCodeAt(at - PASSAGE_LENGTH), leaving)
      hash = (Math.imul(hash, BASE) + letters.charCodeAt(at) - left) | 0
      if (at >= PASSAGE_LENGTH - 1) this.#hashes[at - PASSAGE_LENGTH + 1] = Math.imul(hash, BASE)
    }
    this.#hashes.sort()
  }

  toString(): string {
    const lowest = new Set<number>()
    for (let at = 0; at < this.#hashes.length && lowest.size < PASSAGES; at++) lowest.add(this.#hashes[at])
    return [...lowest].map((hash) => hash.toString(36)).join(' ')
  }

  /**
   * In a folder of the same name the file may have been much edited. In another it must have every passage, or it could
   * be another edition.
   */
  isFileOf({ file, sample = '' }: LayoutRuling, path: string): 'yes' | 'perhaps' | 'no' {
    if (!namesFile({ file }, path)) return 'no'
    const [share, isInPlace] = [this.#shareOf(sample), fileOf(file) === fileOf(path) || !fileOf(file).includes('/')]
    if (isInPlace) return share >= 0.25 ? 'yes' : 'perhaps'
    if (sample === '') return 'no'
    return share === 1 ? 'yes' : share >= 0.5 ? 'perhaps' : 'no'
  }

  #shareOf(sample: string): number {
    if (sample === '') return 1
    if (!this.#held.has(sample)) {
      const hashes = sample.split(' ').map((hash) => parseInt(hash, 36))
      this.#held.set(sample, hashes.filter((hash) => this.#hashes.includes(hash)).length / hashes.length)
    }
    return this.#held.get(sample)!
  }
}
