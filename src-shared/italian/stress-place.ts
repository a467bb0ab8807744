import { isVowelAt } from './spelling.ts'

/**
 * Where a stress falls, told so that it carries over between words that end alike: ten times the group of vowels,
 * counted from the word's end, plus 5, plus the distance from that group's usual vowel. `casa` and `causa` are both 15,
 * `paura` is 16, `farmacia` 4.
 */
export type StressPlace = number

export const ON_LAST_GROUP: StressPlace = 5
export const ON_PENULTIMATE_GROUP: StressPlace = 15
export const ON_ANTEPENULTIMATE_GROUP: StressPlace = 25

interface VowelGroup {
  first: number
  last: number
  /** The last of a, e and o, or else the last vowel. */
  usual: number
}

function groupsFromEnd(letters: string): VowelGroup[] {
  const groups: VowelGroup[] = []
  for (let at = letters.length - 1; at >= 0; at--) {
    if (!isVowelAt(letters, at)) continue
    const last = at
    let usual = -1
    for (; at >= 0 && isVowelAt(letters, at); at--) {
      if (usual < 0 && letters[at] !== 'i' && letters[at] !== 'u') usual = at
    }
    groups.push({ first: at + 1, last, usual: usual < 0 ? last : usual })
  }
  return groups
}

export function placeOfStress(letters: string, stress: number): StressPlace {
  const groups = groupsFromEnd(letters)
  const index = groups.findIndex(({ first }) => first <= stress)
  return 10 * index + 5 + stress - groups[index].usual
}

/** The stressed letter: the nearest vowel that the word has, or -1 when it has none. */
export function stressAtPlace(letters: string, place: StressPlace): number {
  const groups = groupsFromEnd(letters)
  if (groups.length === 0) return -1
  const { first, last, usual } = groups[Math.min(Math.floor(place / 10), groups.length - 1)]
  return Math.max(first, Math.min(last, usual + (place % 10) - 5))
}
