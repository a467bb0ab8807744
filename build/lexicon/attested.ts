// Verse shows where a word is stressed: by the count when it ends a line, and by the rhythm when it does not.
import { vowelsOf } from '../../src-shared/italian/spelling.ts'
import { hasLightPenult } from '../../src-shared/italian/stress-guess.ts'
import { Search } from '../../src-shared/verse/metre/search.ts'
import { Rulings } from '../../src-shared/verse/rulings.ts'
import type { Pronouncing } from '../../src-shared/verse/variants.ts'
import { VerseReader } from '../../src-shared/verse/verse-reader.ts'
import { syllableStarts, type Fit, type Habits } from '../../src-shared/verse/verse.ts'
import { Word } from '../../src-shared/verse/word.ts'
import { fitPoem } from '../fit-poem.ts'

/** Evidence is in natural logarithms. A word's stress is overruled when its verses give this much against it. */
const OVERRULES = { listed: 5.5, guessed: 2.5 }
/** No one verse gives more than this, since it may be corrupt. */
const MOST_FROM = { ending: 4, rhythm: 1.2 }
/** Rhythm says nothing until one stress is this much likelier than the other: a sdrucciolo sits where a piano would not. */
const TASTE = 1.3
const HABITS: Habits = { manner: 0, unmarkedDieresis: 0, missingAccent: 6 }

function beatsOf({ verse, path }: Fit): number {
  const starts = syllableStarts(path)
  return verse.tokens.reduce((mask, { word }, token) => {
    const isBeat = word.hasVowel && word.wordClass === null && token !== path.last
    return isBeat ? mask | (2 << (starts[token] + path.variants[token].stressed)) : mask
  }, 0)
}

/** The letters that could bear the stress: the fullest vowel of each of the last three syllables, and an i before a last vowel. */
function possibleStresses(word: Word): number[] {
  const { letters, apostrophe } = word.spelling
  const vowels = vowelsOf(letters)
  const runs = [...letters.matchAll(/[aeiou]+/g)]
    .slice(-3)
    .map(({ 0: run, index }) => index + Math.max(0, run.search(/[aeo]|.$/)))
  const endsInVowel = /[aeiou]$/.test(letters) && !apostrophe
  // Poets often set a truncated word against the next stress (maggior pena), so rhythm cannot draw its own back.
  const stresses = endsInVowel
    ? runs.slice(hasLightPenult(letters) ? -3 : -2, -1)
    : runs.slice(word.parts.length > 0 ? -1 : -2)
  if (endsInVowel && vowels.includes(letters.length - 2)) stresses.push(letters.length - 2)
  return stresses.filter((at) => vowels.includes(at) && at !== word.stresses[0].at)
}

/** From a word to its stressed letter, for the words that these poems stress otherwise than the lexicon. */
export function attestedStresses(poems: readonly string[][], pronouncing: Pronouncing): Record<string, number> {
  const reader = new VerseReader(pronouncing, new Rulings([]))
  const search = new Search()
  const poemFits = poems.map((poem) => fitPoem(poem, reader, false))
  const isHendecasyllable = ({ path, reason }: Fit): boolean => reason === null && path.position === 10
  const fits = poemFits.flatMap((poem) =>
    poem.filter(isHendecasyllable).length > 0.9 * poem.length ? poem : poem.filter(isHendecasyllable),
  )
  const rhythms = new Float64Array(1 << 11).fill(2)
  for (const fit of fits.filter(isHendecasyllable)) rhythms[beatsOf(fit)]++

  const restressed = new Map<string, Word>()
  function stressedOn({ name, spelling }: Word, stress: number): Word {
    const key = `${name} ${stress} ${spelling.diereses.join()}`
    const word = restressed.get(key) ?? new Word(spelling, pronouncing, { joined: new Map(), stress })
    restressed.set(key, word)
    return word
  }

  const evidence = new Map<string, { word: Word; byLetter: Map<number, number> }>()
  for (const fit of fits) {
    const { tokens } = fit.verse
    for (const [index, token] of tokens.entries()) {
      const { word } = token
      if (!word.hasVowel || word.wordClass !== null || word.spelling.accent >= 0 || word.spelling.apostrophe) continue
      const costWith = (stress: number): number => {
        search.open(tokens.with(index, { ...token, word: stressedOn(word, stress) }), fit.path.last, HABITS)
        const [path] = search.readings(10, false)
        if (path === undefined) return 20
        if (index === fit.path.last) return path.cost
        return path.cost - Math.log(rhythms[beatsOf({ ...fit, path })])
      }
      const rivals = possibleStresses(word)
      if (rivals.length === 0) continue
      const entry = evidence.get(word.name) ?? { word, byLetter: new Map<number, number>() }
      evidence.set(word.name, entry)
      const own = costWith(word.stresses[0].at)
      for (const rival of rivals) {
        const gain = own - costWith(rival)
        const weight =
          index === fit.path.last
            ? Math.min(MOST_FROM.ending, Math.abs(gain))
            : Math.min(MOST_FROM.rhythm, Math.max(0, Math.abs(gain) - TASTE))
        entry.byLetter.set(rival, (entry.byLetter.get(rival) ?? 0) + Math.sign(gain) * weight)
      }
    }
  }
  const attested: Record<string, number> = {}
  for (const [name, { word, byLetter }] of [...evidence].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const [letter, weight] = [...byLetter].reduce((best, next) => (next[1] > best[1] ? next : best))
    const isListed = pronouncing.lexicon.entriesOf(name).length > 0
    // The poets' serìa must not change how a dictionary divides seria.
    if (isListed && /i[aeo]$/.test(name)) continue
    // A verse that is one syllable too long would draw its last stress back, so that takes more than one verse.
    const isDrawnBack = letter < word.stresses[0].at
    if (weight >= (isListed || isDrawnBack ? OVERRULES.listed : OVERRULES.guessed)) attested[name] = letter
  }
  return attested
}
