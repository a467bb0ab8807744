import { ruleForConsonants } from '../italian/consonants.ts'
import { syllableAt } from '../italian/division.ts'
import { isVowelAt, vowelsOf } from '../italian/spelling.ts'
import { PAIR_KINDS } from '../italian/vowel-pairs.ts'
import { isOnVowel, type Correction, type VowelCorrection } from './correction.ts'
import type { Boundary, Explanation, Meeting, Remedies, SyllableStress } from './explanation.ts'
import { meetingsOf, type VowelMeeting } from './figures.ts'
import { syllableStarts, type Fit } from './verse.ts'

interface Vowel {
  token: number
  letter: number
}

/** `stresses` are the verse's, and `corrections` all of the scholar's. */
export function explain(fit: Fit, stresses: readonly number[], corrections: readonly Correction[]): Explanation {
  const names = fit.verse.tokens.map(({ word }) => word.name)
  const remedies = ({ token, letter }: Vowel, action: VowelCorrection['action'], withWordBefore = false): Remedies => {
    const on = (scope: VowelCorrection['scope'], from: number, to: number): VowelCorrection => {
      const at = names.slice(from, token).reduce((sum, name) => sum + name.length + 1, letter)
      return { scope, words: names.slice(from, to).join(' '), at, action }
    }
    return {
      inThisVerse: on('verse', 0, names.length),
      everywhere: on('word', withWordBefore ? token - 1 : token, token + 1),
    }
  }
  const onVowels = corrections.filter(isOnVowel)
  const isRuled = ({ inThisVerse, everywhere }: Remedies): boolean =>
    onVowels.some((made) =>
      [inThisVerse, everywhere].some(
        ({ scope, words, at, action }) =>
          made.scope === scope && made.words === words && made.at === at && made.action === action,
      ),
    )
  const found = meetingsOf(fit.verse, fit.path)
  const meetings = found.map((meeting): Meeting => {
    const { name, joined, start, end, kind } = meeting
    const byUser = isRuled(remedies(meeting, joined ? 'join' : 'split', kind === null))
    return { name, joined, start, end, byUser, remedies: remedies(meeting, joined ? 'split' : 'join', kind === null) }
  })
  const syllables = vowelsBySyllable(fit)
  return {
    boundaries: syllables.slice(1).map(([first], index) => ({ after: index + 1, ...ruleBefore(fit, first, found) })),
    meetings,
    stresses: syllables.map((vowels, index): SyllableStress => {
      const stressed = stresses.includes(index + 1)
      const vowel =
        vowels.findLast(({ token, letter }) => fit.path.variants[token].stress === letter) ?? fullest(fit, vowels)
      const byUser = vowels.some((any) => isRuled(remedies(any, stressed ? 'stress' : 'unstress')))
      return { stressed, byUser, remedies: remedies(vowel, stressed ? 'unstress' : 'stress') }
    }),
  }
}

function vowelsBySyllable({ verse, path }: Fit): Vowel[][] {
  const starts = syllableStarts(path)
  const syllables: Vowel[][] = []
  for (const [token, { word }] of verse.tokens.entries()) {
    for (const letter of vowelsOf(word.spelling.letters)) {
      ;(syllables[starts[token] + syllableAt(path.variants[token].cuts, letter)] ??= []).push({ token, letter })
    }
  }
  return syllables
}

function fullest({ verse }: Fit, vowels: readonly Vowel[]): Vowel {
  const isStrong = ({ token, letter }: Vowel): boolean =>
    'aeo'.includes(verse.tokens[token].word.spelling.letters[letter])
  return vowels.find(isStrong) ?? vowels[vowels.length - 1]
}

/** Why a syllable ends before the one whose first vowel is given. */
function ruleBefore(
  { verse }: Fit,
  { token, letter }: Vowel,
  meetings: readonly VowelMeeting[],
): Omit<Boundary, 'after'> {
  const meeting = meetings.find((other) => other.token === token && other.letter === letter)
  if (meeting?.name === 'dialepha') return { rule: 'dialepha', example: 'via | era' }
  if (meeting?.name === 'dieresis') return { rule: 'dieresis', example: 'vi-si-o-ne' }
  if (meeting?.kind) {
    const endsVerse = PAIR_KINDS[meeting.kind].joined
    return endsVerse
      ? { rule: 'end of the verse', example: 'tro-va-i' }
      : { rule: meeting.kind, example: PAIR_KINDS[meeting.kind].example }
  }
  const { letters } = verse.tokens[token].word.spelling
  let from = letter
  while (from > 0 && !isVowelAt(letters, from - 1)) from--
  if (from > 0) {
    const { name, example } = ruleForConsonants(letters.slice(from, letter))
    return { rule: name, example }
  }
  const elides = verse.tokens[token - 1]?.word.spelling.apostrophe && verse.tokens[token].word.opening !== null
  return elides ? { rule: 'elision', example: 'tan-t’è' } : { rule: 'end of a word', example: 'nel | mezzo' }
}
