import { movedStress } from './known-stresses.ts'
import { FINAL_ACCENT, type Lexicon } from './lexicon.ts'
import { isElided, isVowel, isVowelAt, lastVowelOf, type Spelling } from './spelling.ts'
import { guessed } from './stress-guess.ts'
import { completed, listed, recognised } from './stress-lookup.ts'
import { ON_LAST_GROUP, ON_PENULTIMATE_GROUP, stressAtPlace } from './stress-place.ts'
import { HOMOGRAPH, stress, type Stress } from './stress.ts'

const MOVED_BY_CUSTOM = 1.5
const MOVED = 6
const IMPERATIVE = 3
const ELIDED_VOWELS = ['o', 'e', 'a', 'i']

/** Without its accent such a word is no other word: `virtu`, `andra`. But `trovo` is not `trovò`. */
const ONLY_OXYTONE = /(?:ta|u|che|r[ao])$/

/** The likeliest first. Empty for a word with no vowel. */
export function stressesOf(spelling: Spelling, lexicon: Lexicon): Stress[] {
  const { letters, accent, apostrophe } = spelling
  const last = lastVowelOf(letters)
  if (last < 0) return []
  const isWritten = accent >= 0 && isVowelAt(letters, accent)
  if (isWritten || (apostrophe && !isElided(spelling) && !/[aeiou].*(?:(?:ch|gl|cc|gg)i|qu)$/.test(letters))) {
    const at = isWritten ? accent : last
    return [stress(at, 0, listed(at === letters.length - 1 ? letters + FINAL_ACCENT : letters, lexicon).at(0)?.parts)]
  }
  const stresses: Stress[] = []
  for (const found of apostrophe ? completed(letters, ELIDED_VOWELS, lexicon) : recognised(letters, lexicon)) {
    if (isVowelAt(letters, found.at)) add(stresses, found)
  }
  if (lastVowelOf(letters, last - 1) < 0) return stresses.length > 0 ? stresses : [stress(last, 0)]

  const oxytone = apostrophe || last < letters.length - 1 ? undefined : lexicon.entriesWithFinalAccent(letters).at(0)
  if (stresses.length === 0 && !(oxytone && ONLY_OXYTONE.test(letters))) {
    for (const guess of guessed(apostrophe ? `${letters}o` : letters, last, lexicon)) {
      if (!(oxytone && guess.accentless)) add(stresses, guess)
    }
  }
  if (oxytone) add(stresses, stress(last, 0, oxytone.parts, stresses.length > 0))
  addMoved(stresses, letters)
  addImperative(stresses, letters, lexicon)
  return stresses
}

/** The first of `stressesOf`, without the work of finding the others where the word is listed. */
export function likeliestStress(spelling: Spelling, lexicon: Lexicon): number {
  const { letters, accent, apostrophe } = spelling
  const found = accent < 0 && !apostrophe && isVowelAt(letters, letters.length - 1) ? listed(letters, lexicon) : []
  return (found.length > 0 && isVowelAt(letters, found[0].at) ? found : stressesOf(spelling, lexicon))[0].at
}

/** The stress of the adjective inside an adverb in -mente, or -1. */
export function adverbStress(letters: string, lexicon: Lexicon): number {
  const stem = /^(.{2,}[aelr])mente$/.exec(letters)?.[1]
  if (stem === undefined) return -1
  return recognised(stem, lexicon).at(0)?.at ?? (stem.length > 4 ? guessed(stem, stem.length - 1, lexicon)[0].at : -1)
}

/** Poets may move any stress toward the word's end. */
function addMoved(stresses: Stress[], letters: string): void {
  const { at: usual, parts } = stresses[0]
  const silent = letters[0] === 'h' ? 1 : 0
  const byCustom = movedStress.get(silent ? letters.slice(1) : letters)
  if (byCustom !== undefined) return add(stresses, stress(byCustom + silent, MOVED_BY_CUSTOM, parts))
  const end = letters.length - 1
  const endsInVowel = isVowel(letters[end])
  const endsInPair = endsInVowel && isVowel(letters[end - 1]) && /[^aeiouq][ie][aeo]$/.test(letters)
  const at = endsInPair ? end - 1 : stressAtPlace(letters, endsInVowel ? ON_PENULTIMATE_GROUP : ON_LAST_GROUP)
  if (at <= usual || at === end) return
  // The lexicon is least sure of names, and of the words whose class it does not know.
  const isSure = parts.length > 0 && parts[0] !== 'name'
  add(stresses, stress(at, isSure ? MOVED : endsInVowel ? 2 * HOMOGRAPH : HOMOGRAPH, parts))
}

/** A participle in -ati or -iti is spelt as an imperative with its pronoun is: mostràti, mòstrati. */
function addImperative(stresses: Stress[], letters: string, lexicon: Lexicon): void {
  if (!stresses[0].parts.includes('participle') || !/[ai]ti$/.test(letters)) return
  const verb = listed(letters.slice(0, -2), lexicon).find(({ parts }) => parts.includes('verb'))
  if (verb !== undefined) add(stresses, stress(verb.at, IMPERATIVE, verb.parts))
}

/** Keeps one stress for each letter, the cheapest. */
function add(stresses: Stress[], next: Stress): void {
  if (stresses.length === 0) next.cost = 0
  let index = 0
  while (index < stresses.length && stresses[index].at !== next.at) index++
  if (index === stresses.length || (!next.accentless && next.cost < stresses[index].cost)) stresses[index] = next
}
