// Rhyme as evidence for a reading. It compares letters only; `verse/rhyme` judges the finished verses.
import type { PackedFit, Passage } from '../packed/passage.ts'

const REACH = 4
/** The share of the verses near by that must rhyme, for a lone ending to be taken for a misread one. */
const RHYMED = 0.7

/** The indexes of the other verses within reach, the nearest first. */
export function neighbours(index: number, reach: number, count: number): number[] {
  const near: number[] = []
  for (let step = 1; step <= reach; step++) near.push(index - step, index + step)
  return near.filter((other) => other >= 0 && other < count)
}

/** A passage's verses as they are read so far. */
export class FittedVerses {
  readonly passage: Passage
  readonly fits: PackedFit[]

  constructor(passage: Passage, fits: PackedFit[]) {
    this.passage = passage
    this.fits = fits
  }

  /** The word with the last stress, which the verse must have. */
  lastWord(index: number): number {
    const { verse, path } = this.fits[index]
    return this.passage.words[verse.from + path.last]
  }

  rhymeOf(index: number): string {
    const { path } = this.fits[index]
    return path.last < 0
      ? ''
      : this.passage.table.rhymeOf(this.lastWord(index), this.passage.variantAt(path, path.last))
  }

  hasRhyme(index: number, rhyme: string = this.rhymeOf(index)): boolean {
    for (let other = Math.max(0, index - REACH); other <= index + REACH && other < this.fits.length; other++) {
      if (other !== index && this.rhymeOf(other) === rhyme) return true
    }
    return false
  }

  /** Those that wait for this verse's `rhyme` count as rhymed. */
  isAmongRhymed(index: number, rhyme: string): boolean {
    const near = neighbours(index, REACH, this.fits.length)
    const rhymed = near.filter((other) => this.rhymeOf(other) === rhyme || this.hasRhyme(other))
    return rhymed.length >= RHYMED * near.length
  }
}
