// Verse shows where a word is stressed: by rhyme and count when it ends a line, and by the rhythm when it does not.
import { syllableAt } from '../../src-shared/italian/division.ts'
import { movedStress } from '../../src-shared/italian/known-stresses.ts'
import type { Attested, Lexicon } from '../../src-shared/italian/lexicon.ts'
import { isVowel, isVowelAt } from '../../src-shared/italian/spelling.ts'
import { hasLightPenult } from '../../src-shared/italian/stress-guess.ts'
import type { Word } from '../../src-shared/verse/word.ts'
import type { SaidVerse, SaidWord } from '../fit-poem.ts'

/** A poem is heard if this share of its verses are regular hendecasyllables or settenari. */
const REGULAR = 0.8
/** A reading that is more strained than this may be a misreading. */
const EASY = 2
/** How many verses away a rhyme is sought. */
const REACH = 4
/** Any verse may be corrupt or misread, so this share of its testimony is taken for chance. */
const NOISE = 0.08
/** Each word has its favourite places, so rhythm says nothing until one stress is this many times likelier than another. */
const TASTE = 3
/** How much likelier a verse's end makes the stress that it speaks for. */
const ODDS = { rhyme: 12, count: 4, tooShort: 8, tooLong: 3 }
/** In natural logarithms: what a stress that no source offers must overcome, by what is known of the word. */
const DOUBT = { listed: 6, derived: 4, guessed: 1.5 }
/** What a second stress must add to the likelihood of a word's verses, and the least share that it must have. */
const SECOND = { evidence: 4, share: 0.12 }
const MOST_LETTERS = 6
const CONTEXT_BITS = 13

/** What the verses say of one word. */
interface Testimony {
  word: Word
  /** The letters that could bear its stress. The first is the lexicon's choice. */
  letters: number[]
  /** For each time that it stands inside a verse, its context in the low bits, then each letter's distance from its end. */
  inner: number[]
  /** For each time that it ends a verse, the likelihood of each letter. */
  final: number[][]
}

/** The lexicon's stresses, then the fullest vowel of each of the last syllables, and an i before a last vowel. */
function possibleStresses({ spelling: { letters }, stresses }: Word): number[] {
  const runs = [...letters.matchAll(/[aeiou]+/g)].map(({ 0: run, index }) => index + run.search(/[aeo]|.$/))
  const endsInVowel = isVowel(letters.at(-1))
  const isProparoxytone = hasLightPenult(letters) || /[ie][aeo]l[aeio]$|[eo][aeio]$/.test(letters)
  const others = endsInVowel ? runs.slice(isProparoxytone ? -3 : -2, -1) : runs.slice(-2)
  if (endsInVowel && isVowel(letters.at(-2))) others.push(letters.length - 2)
  const own = stresses.map(({ at }) => at)
  return [...new Set([...own, ...others])].filter((at) => isVowelAt(letters, at)).slice(0, MOST_LETTERS)
}

/** Syllables after the stress, up to 3. */
function tailOf({ syllables, cuts }: SaidWord, letter: number): number {
  return Math.min(3, syllables - 1 - syllableAt(cuts, letter))
}

/** Where a word ends in a hendecasyllable, and where the stresses of the others lie about it. */
function contextOf({ words }: SaidVerse, index: number): number {
  const { word, start, syllables } = words[index]
  const isTruncated = Number(!isVowel(word.spelling.letters.at(-1)))
  const end = start + syllables
  let beats = 0
  for (const [other, { word, start, cuts, stress }] of words.entries()) {
    const isBeat = stress >= 0 && (word.prominence > 1 || other === words.length - 1)
    if (other !== index && isBeat) beats |= 2 << (start + syllableAt(cuts, stress))
  }
  const beatAt = (position: number): number => (beats >> position) & 1
  const next = beatAt(end) ? 0 : beatAt(end + 1) ? 1 : beatAt(end + 2) ? 2 : 3
  const isJoined = Number(words[index + 1].start < end)
  return (
    (end << 9) |
    (isTruncated << 8) |
    (Math.min(syllables - 1, 3) << 6) |
    (next << 4) |
    (isJoined << 3) |
    (beatAt(4) << 2) |
    (beatAt(6) << 1) |
    beatAt(start)
  )
}

function sharedEnding(a: string, b: string): number {
  let length = 0
  while (length < a.length && length < b.length && a[a.length - 1 - length] === b[b.length - 1 - length]) length++
  return length
}

function isSure({ parts, stresses }: Word): boolean {
  return parts.length > 0 && parts[0] !== 'name' && (stresses.length === 1 || stresses[1].cost > 2)
}

/** What rhyme and count say of the last word of a verse. */
function finalOdds(poem: readonly SaidVerse[], index: number, letters: readonly number[], elevens: boolean): number[] {
  const { words, position, isRegular, strain } = poem[index]
  const last = words[words.length - 1]
  const own = last.word.spelling.letters
  const near = poem.slice(Math.max(0, index - REACH), index + REACH + 1).flatMap((verse) => verse.words.slice(-1))
  return letters.map((letter) => {
    const length = own.length - letter
    const rhymes = near.some(({ word, stress }) => {
      const other = word.spelling.letters
      if (other === own || sharedEnding(own, other) < length) return false
      // A partner that may be misread alike counts only where the two words part just before this letter.
      if (isSure(word) || word.spelling.accent >= 0) return other.length - stress === length
      return length > 2 && !/[aeiou]/.test(own.slice(own.length - sharedEnding(own, other), letter))
    })
    const shift = syllableAt(last.cuts, letter) - syllableAt(last.cuts, last.stress)
    let count = isRegular && strain < EASY && shift === 0 && last.stress === letters[0] ? ODDS.count : 1
    if (elevens && position + shift === 10)
      count = shift > 0 ? ODDS.tooShort : shift < 0 ? ODDS.tooLong : strain < EASY ? ODDS.count : 1
    return count * (rhymes ? ODDS.rhyme : 1)
  })
}

class Witness {
  readonly testimonies = new Map<string, Testimony>()
  /** How often the words whose stress is sure stand in each context, by their syllables after the stress. */
  readonly #counts = new Float64Array(4 << CONTEXT_BITS)

  hear(poem: readonly SaidVerse[]): void {
    const share = (positions: number[]): number =>
      poem.filter(({ position, isRegular }) => isRegular && positions.includes(position)).length / poem.length
    if (share([6, 10]) < REGULAR) return
    const elevens = share([10]) > 0.9
    for (const [index, verse] of poem.entries()) {
      for (const [token, said] of verse.words.entries()) {
        const testimony = verse.isDouble ? null : this.#testimonyOf(said.word)
        if (testimony === null) continue
        if (token === verse.words.length - 1) testimony.final.push(finalOdds(poem, index, testimony.letters, elevens))
        else if (verse.position === 10 && said.syllables > 1) {
          const context = contextOf(verse, token)
          if (isSure(said.word)) this.#counts[4 * context + tailOf(said, said.stress)]++
          const tails = testimony.letters.reduceRight((packed, letter) => 4 * packed + tailOf(said, letter), 0)
          testimony.inner.push((tails << CONTEXT_BITS) | context)
        }
      }
    }
  }

  /** The chance of each context, given a word's length and its syllables after the stress. */
  rhythms(): Float64Array {
    const shapeAt = (at: number): number => 4 * ((at >> 8) & 7) + (at & 3)
    const totals = new Float64Array(32).fill(1000)
    for (const [at, count] of this.#counts.entries()) totals[shapeAt(at)] += count
    return this.#counts.map((count, at) => count / totals[shapeAt(at)] + 0.00003)
  }

  #testimonyOf(word: Word): Testimony | null {
    const { accent, apostrophe } = word.spelling
    if (!word.hasVowel || word.wordClass !== null || accent >= 0 || apostrophe) return null
    if (!/[aeioulmnr]$|[aeo]s$/.test(word.name)) return null
    let testimony = this.testimonies.get(word.name)
    if (testimony === undefined) {
      testimony = { word, letters: possibleStresses(word), inner: [], final: [] }
      this.testimonies.set(word.name, testimony)
    }
    return testimony
  }
}

function withNoise(odds: readonly number[]): number[] {
  const total = odds.reduce((sum, each) => sum + each, 0)
  return odds.map((each) => (1 - NOISE) * (each / total) + NOISE / odds.length)
}

function logLikelihood(heard: readonly number[][], first: number, second: number = first, share: number = 0): number {
  return heard.reduce((sum, odds) => sum + Math.log((1 - share) * odds[first] + share * odds[second]), 0)
}

/** The share of a word's uses that have the second of two stresses, by expectation and maximisation. */
function shareOf(heard: readonly number[][], first: number, second: number): number {
  let share = 0.3
  for (let round = 0; round < 20; round++) {
    const posterior = (odds: number[]): number =>
      (share * odds[second]) / (share * odds[second] + (1 - share) * odds[first])
    share = heard.reduce((sum, odds) => sum + posterior(odds), 0) / (heard.length + 0.5)
  }
  return share
}

function verdict({ word, letters, inner, final }: Testimony, rhythms: Float64Array, lexicon: Lexicon): Attested | null {
  const modern = word.name.replace(/^h/, '')
  const isListed = lexicon.entriesOf(modern).length > 0
  const inside = inner.map((packed) => {
    const context = packed & ((1 << CONTEXT_BITS) - 1)
    const chances = letters.map((_, at) => rhythms[4 * context + ((packed >> (CONTEXT_BITS + 2 * at)) & 3)])
    const enough = Math.max(...chances) / TASTE
    return withNoise(chances.map((chance) => Math.min(chance, enough)))
  })
  // Poets move a stress for the rhyme's sake (umìle), so the ends of verses may not outvote their insides.
  const step = Math.max(1, final.length / Math.max(6, inside.length / 6))
  const heard = [...inside, ...final.filter((_, at) => at % step < 1).map(withNoise)]
  const doubt = isListed ? DOUBT.listed : word.parts.length > 0 ? DOUBT.derived : DOUBT.guessed
  const scores = letters.map((letter, at) => {
    const offered = word.stresses.find((stress) => stress.at === letter)?.cost ?? Infinity
    return logLikelihood(heard, at) - (at === 0 ? 0 : Math.min(doubt, offered + 1))
  })
  const [best, next] = [...letters.keys()].sort((a, b) => scores[b] - scores[a])
  const share = shareOf(heard, best, next)
  const isMixed =
    share >= SECOND.share && logLikelihood(heard, best, next, share) - logLikelihood(heard, best) >= SECOND.evidence
  const isOffered = word.stresses.some(({ at, cost }) => at === letters[next] && cost <= 2)
  // A final accent that a printer left out makes another word.
  const isFinal = (at: number): boolean => letters[at] === word.name.length - 1
  if (isFinal(best) || isFinal(0) || (best === 0 && (!isMixed || isOffered || isFinal(next)))) return null
  // The poets' serìa and umìle must not change how a dictionary's seria and umile are said.
  const isForRhyme =
    logLikelihood(inside, best) < logLikelihood(inside, 0) + 1 &&
    word.parts.length > 0 &&
    final.length < 3 * inside.length
  const isLicence =
    movedStress.has(modern) || (isListed && (/i[aeo]$/.test(word.name) || isForRhyme || (isMixed && next === 0)))
  if (best !== 0 && isLicence) return { usual: letters[0], other: letters[best] }
  return { usual: letters[best], other: isMixed && !isFinal(next) ? letters[next] : -1 }
}

/** The words that these poems stress otherwise than the lexicon does, or in a second way. */
export function attestedStresses(poems: Iterable<SaidVerse[]>, lexicon: Lexicon): Map<string, Attested> {
  const witness = new Witness()
  for (const poem of poems) witness.hear(poem)
  const rhythms = witness.rhythms()
  const attested = new Map<string, Attested>()
  for (const [name, testimony] of witness.testimonies) {
    const found = testimony.letters.length > 1 ? verdict(testimony, rhythms, lexicon) : null
    if (found !== null) attested.set(name, found)
  }
  return attested
}
