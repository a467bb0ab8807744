// A metrist's signs for verses: `AbC AbC c deeDfF`, `a₈a₄b₈`, `sasast`, `A(a)B`.
import type { Ending } from '../scansion.ts'

export interface NotedVerse {
  /** Any number that is the same for the verses that rhyme. Null for one that nothing answers. */
  rhyme: number | null
  metre: number
  ending: Ending
  /** It takes up, inside, the rhyme of the verse before. */
  echoes: boolean
}

/** S and T stand for endings, and W to Z for the rhymes of a ripresa. */
const LETTERS = 'ABCDEFGHIJKLMNOPQRUV'
const SUBSCRIPTS = '₀₁₂₃₄₅₆₇₈₉'

/** A sign for each verse. `given` has the letters of rhymes that are named already. */
export function signsOf(verses: readonly NotedVerse[], given: ReadonlyMap<number, string> = new Map()): string[] {
  const letters = new Map(given)
  const letterOf = (rhyme: number): string => {
    const count = letters.size - given.size
    const primes = '′'.repeat(Math.floor(count / LETTERS.length))
    if (!letters.has(rhyme)) letters.set(rhyme, LETTERS[count % LETTERS.length] + primes)
    return letters.get(rhyme)!
  }
  // The case tells a hendecasyllable from a settenario, and no other two metres. A syllable more or fewer is early verse's way.
  const metres = new Set(verses.map(({ metre }) => metre))
  const showsLength =
    Math.max(...metres) - Math.min(...metres) > 1 && [...metres].some((metre) => metre !== 7 && metre !== 11)
  const isPlain = (metre: number): boolean => !showsLength || (metres.has(11) && (metre === 11 || metre === 7))
  return verses.map(({ rhyme, metre, ending, echoes }, at) => {
    const before = verses[at - 1]?.rhyme ?? null
    const inner = echoes && before !== null ? `(${letterOf(before).toLowerCase()})` : ''
    const letter = rhyme !== null ? letterOf(rhyme) : ending === 'piano' ? '_' : ending === 'tronco' ? 't' : 's'
    const length = isPlain(metre) ? '' : [...String(metre)].map((digit) => SUBSCRIPTS[Number(digit)]).join('')
    return inner + (rhyme === null ? letter : metre < 11 ? letter.toLowerCase() : letter) + length
  })
}
