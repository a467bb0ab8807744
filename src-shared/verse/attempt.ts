// Compares a student's division and stresses with the scanner's.
import type { Explanation } from './explanation.ts'
import type { Reading, Scansion } from './scansion.ts'

export interface Attempt {
  /** The verse's letters, divided. Spaces and signs do not count. */
  syllables: string[]
  /** Counted from 1. */
  stresses: number[]
}

export interface Difference {
  kind: 'join' | 'split' | 'move' | 'noVowel' | 'lastStress' | 'ictus' | 'wordStress' | 'weakWord' | 'noWordStress'
  /** The student's syllables there, and the scanner's; for a stress, the syllable and its word. */
  yours: string
  ours: string
  /** The figure or the rule of division behind it, with a word that shows the rule. */
  rule?: string
  example?: string
}

export interface Comparison {
  differences: Difference[]
  /** The division is that of the rival reading, which is as good. */
  isRival: boolean
}

const LETTER = /\p{L}/gu
const lettersIn = (text: string): string[] => text.normalize().match(LETTER) ?? []
const isVowel = (letter: string): boolean => /^[aeiouy]/i.test(letter.normalize('NFD'))

/** How many letters stand before the end of each syllable. */
function endsOf(syllables: readonly string[]): number[] {
  let count = 0
  return syllables.map((syllable) => (count += lettersIn(syllable).length))
}

const syllableAt = (ends: readonly number[], letter: number): number => ends.findIndex((end) => end > letter)

function shown(syllables: readonly string[], from: number, to: number): string {
  return syllables
    .slice(from, to + 1)
    .map((syllable) => syllable.replace(/^[^\p{L}’']+|[^\p{L}’']+$/gu, ''))
    .join(' | ')
}

function divisionDifferences(verse: Scansion, { boundaries, meetings }: Explanation, attempt: Attempt): Difference[] {
  const letters = [...verse.text.matchAll(LETTER)]
  const vowels = [...letters.keys()].filter((at) => isVowel(letters[at][0]))
  const [ours, yours] = [endsOf(verse.syllables), endsOf(attempt.syllables)]
  const found: (Difference & { at: number })[] = []
  for (const [at, syllable] of attempt.syllables.entries())
    if (!lettersIn(syllable).some(isVowel))
      found.push({ kind: 'noVowel', yours: syllable.trim(), ours: '', at: yours[at] })
  for (const [index, second] of vowels.slice(1).entries()) {
    const first = vowels[index]
    const [[ourLeft, ourRight], [left, right]] = [ours, yours].map((ends) => [
      syllableAt(ends, first),
      syllableAt(ends, second),
    ])
    const place = {
      yours: shown(attempt.syllables, left, right),
      ours: shown(verse.syllables, ourLeft, ourRight),
      at: second,
    }
    const { rule, example } = boundaries.at(ourLeft) ?? {}
    if (ourLeft === ourRight && left !== right) {
      const meeting = meetings.find(({ start, end }) => start <= letters[first].index && letters[second].index < end)
      const isOneWord = !/\s/.test(verse.text.slice(letters[first].index, letters[second].index))
      found.push({ ...place, kind: 'join', rule: meeting?.name ?? (isOneWord ? 'diphthong' : 'synalepha') })
    } else if (ourLeft !== ourRight && left === right) found.push({ ...place, kind: 'split', rule, example })
    else if (right === left + 1 && ours[ourLeft] !== yours[left]) found.push({ ...place, kind: 'move', rule, example })
  }
  return found.sort((a, b) => a.at - b.at).map(({ at, ...difference }) => difference)
}

/** A stress is judged by the vowels that it is on, so that a slip in the division is not counted again. */
function stressDifferences(verse: Scansion, reading: Reading, main: readonly number[], attempt: Attempt): Difference[] {
  const letters = [...verse.text.matchAll(LETTER)]
  const [ours, yours] = [endsOf(reading.syllables), endsOf(attempt.syllables)]
  const vowelsOf = (syllable: number): number[] =>
    [...letters.keys()].filter((at) => isVowel(letters[at][0]) && syllableAt(yours, at) === syllable - 1)
  const meant = attempt.stresses.map((syllable) => vowelsOf(syllable).map((at) => syllableAt(ours, at) + 1))
  const allowed = [
    ...reading.stresses,
    ...(verse.alternative?.syllables.join() === reading.syllables.join() ? verse.alternative.stresses : []),
  ]
  const written = (word?: Scansion['words'][0]): string => (word ? verse.text.slice(word.start, word.end) : '')
  const missing = main
    .filter((position) => !meant.flat().includes(position))
    .map((position): Difference => ({
      kind: position === reading.stresses.at(-1) ? 'lastStress' : 'ictus',
      yours: shown(reading.syllables, position - 1, position - 1),
      ours: written(
        verse.words.filter((word) => word.position === position).sort((a, b) => b.letters.length - a.letters.length)[0],
      ),
    }))
  const extra = attempt.stresses.flatMap((syllable, at): Difference | [] => {
    if (meant[at].length === 0 || meant[at].some((position) => allowed.includes(position))) return []
    const offsets = vowelsOf(syllable).map((letter) => letters[letter].index)
    const words = verse.words.filter(({ start, end }) => offsets.some((offset) => start <= offset && offset < end))
    const isLong = ({ letters }: (typeof words)[0]): boolean => /[aeiou][^aeiou]+[aeiou]/.test(letters)
    const word = words.find(isLong) ?? words.at(0)
    const kind = !word || !isLong(word) ? 'weakWord' : meant[at].includes(word.position) ? 'wordStress' : 'noWordStress'
    return { kind, yours: shown(attempt.syllables, syllable - 1, syllable - 1), ours: written(word) }
  })
  return [...missing, ...extra]
}

/** `main` are the stresses that may not be left out. Null if the attempt has other letters than the verse. */
export function compareAttempt(
  verse: Scansion,
  explanation: Explanation,
  main: readonly number[],
  attempt: Attempt,
): Comparison | null {
  if (lettersIn(attempt.syllables.join('')).join() !== lettersIn(verse.text).join()) return null
  const isDividedAs = ({ syllables }: Reading): boolean => endsOf(syllables).join() === endsOf(attempt.syllables).join()
  const { alternative } = verse
  if (alternative && isDividedAs(alternative) && !isDividedAs(verse)) {
    const words = verse.words.map((word) => ({ ...word, position: positionIn(alternative, verse, word.position) }))
    const kept = main
      .map((position) => positionIn(alternative, verse, position))
      .filter((one) => alternative.stresses.includes(one))
    return { differences: stressDifferences({ ...verse, words }, alternative, kept, attempt), isRival: true }
  }
  const differences = [
    ...divisionDifferences(verse, explanation, attempt),
    ...stressDifferences(verse, verse, main, attempt),
  ]
  return { differences, isRival: false }
}

/** Where a syllable of one reading ends in another. */
function positionIn(other: Reading, own: Reading, position: number): number {
  return position === 0 ? 0 : syllableAt(endsOf(other.syllables), endsOf(own.syllables)[position - 1] - 1) + 1
}
