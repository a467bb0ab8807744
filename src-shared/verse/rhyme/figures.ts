// What two words that rhyme share beyond their rhyme.
import type { Span } from '../../text/document.ts'
import type { ScannedVerse } from '../poem.ts'
import { REACH_THROUGH_POEM } from './pairing.ts'

export interface RhymeWord {
  /** Lower case, a to z only. */
  letters: string
  /** The letters from the stressed vowel on. */
  rhyme: string
  /** With those of the word before it. */
  joined: string
  lemma: string
  pos: string
  /** Its rhyme runs over several words. */
  isComposite: boolean
}

interface RhymeFigureRule {
  name: string
  example: readonly [string, string]
  holds(a: RhymeWord, b: RhymeWord): boolean
}

/** A pair of words has the first that holds. A word that rhymes with itself in one sense has none: it is `identical`. */
export const RHYME_FIGURES = [
  {
    name: 'equivocal',
    example: ['luce (noun)', 'luce (verb)'],
    holds: (a, b) => (a.letters === b.letters ? a.lemma !== b.lemma : a.joined === b.letters || b.joined === a.letters),
  },
  { name: 'composite', example: ['pur lì', 'urli'], holds: (a, b) => a.isComposite || b.isComposite },
  { name: 'derivative', example: ['degna', 'disdegna'], holds: (a, b) => a.letters !== b.letters && shareBase(a, b) },
  {
    name: 'inclusive',
    example: ['arte', 'parte'],
    holds: (a, b) => a.letters !== b.letters && (a.letters.endsWith(b.letters) || b.letters.endsWith(a.letters)),
  },
  {
    name: 'rich',
    example: ['regi', 'fregi'],
    holds: (a, b) => a.letters !== b.letters && onsetOf(a) !== '' && onsetOf(a) === onsetOf(b),
  },
] as const satisfies readonly RhymeFigureRule[]

export type RhymeFigureName = (typeof RHYME_FIGURES)[number]['name']

export interface RhymeFigure {
  name: RhymeFigureName
  /** The other verse, and its last word. */
  line: number
  word: string
}

/** The sound before the stressed vowel, with any glide. */
function onsetOf({ letters, rhyme }: RhymeWord): string {
  return /(?:ch|gh|sc(?=i$)|gl(?=i$)|gn|[^aeiou])[iu]?$/.exec(letters.slice(0, -rhyme.length))?.[0] ?? ''
}

/** `ad`, `sub` and `in` double the consonant that follows. A bare `a` would make `amare` of `mare`. */
const PREFIX =
  /^(?:dis|di|de|ri|re|rin|rim|in|im|con|com|co|s|es|pre|per|pro|tra|tras|sor|sovra|sopra|sotto|contra|inter|mis|(?:a|ra|so|su|o|co|i)([bcdfglmnprstvz]))$/

/** The word and its lemma without each prefix that they may have, and as they are. */
function basesOf({ letters, lemma, rhyme }: RhymeWord): { word: string; lemma: string; prefix: string }[] {
  const bases = [{ word: letters, lemma, prefix: '' }]
  // A base has a consonant of its own before the rhyme.
  for (let length = 1; length <= 6 && length < letters.length - rhyme.length; length++) {
    const [prefix, word] = [letters.slice(0, length), letters.slice(length)]
    const doubled = PREFIX.exec(prefix)
    if (doubled === null || (doubled[1] !== undefined && doubled[1] !== word[0]) || !lemma.startsWith(prefix)) continue
    bases.push({ word, lemma: lemma.slice(length), prefix })
  }
  return bases
}

const stemOf = (lemma: string): string => lemma.replace(/(?:[aei]re|[aeio])$/, '')
/** These open many a noun that is no compound: `diletto` does not come from `letto`. */
const OF_VERBS = /^(?:di|de|re|co|es|pre|per|pro|tra)$/

function shareBase(a: RhymeWord, b: RhymeWord): boolean {
  const areVerbs = a.pos === 'VERB' && b.pos === 'VERB'
  return basesOf(a).some((first) =>
    basesOf(b).some((second) => {
      if (first.word !== second.word || stemOf(first.lemma) !== stemOf(second.lemma)) return false
      if (areVerbs) return true
      // A verb in s- is seldom heard as made from a noun: `scampi` and `campi`.
      if (first.prefix + second.prefix === 's' && [a.pos, b.pos].sort().join() === 'NOUN,VERB') return false
      return stemOf(first.lemma).length > 3 && !OF_VERBS.test(first.prefix) && !OF_VERBS.test(second.prefix)
    }),
  )
}

/** A section's words, in order: where each ends in its text, and what it is. */
export interface Tagged {
  ends: ArrayLike<number>
  at(word: number): { lemma: string; pos: string }
}

/** No rhyme is heard from further away. */
const REACH = 24

/** By each verse's first line in its section. Verses with none are left out. */
export type RhymeFigures = Record<number, RhymeFigure[]>

export function rhymeFiguresOf(verses: readonly ScannedVerse[], lines: readonly Span[], tagged: Tagged): RhymeFigures {
  let last = -1
  const words = verses.map((verse) => {
    const { start, end } = lines[verse.parts[verse.parts.length - 1]]
    while (last + 1 < tagged.ends.length && tagged.ends[last + 1] <= end) last++
    return verse.rhyme !== null && tagged.ends[last] > start ? rhymeWordOf(verse, tagged.at(last)) : null
  })
  const letters = verses.map(({ rhyme }) => rhyme?.toUpperCase())
  const found: RhymeFigures = {}
  const add = (verse: ScannedVerse, name: RhymeFigureName, other: ScannedVerse): void =>
    void (found[verse.parts[0]] ??= []).push({ name, line: other.line, word: other.rhymeWord })
  for (const [at, verse] of verses.entries()) {
    const word = words[at]
    if (word === null) continue
    for (let other = Math.max(0, at - REACH); other < at; other++) {
      if (letters[other] !== letters[at] || words[other] === null || verses[other].rhymeKey !== verse.rhymeKey) continue
      if (!isSameRhyme(verses, other, at)) continue
      const figure = RHYME_FIGURES.find(({ holds }) => holds(words[other]!, word))
      if (figure === undefined) continue
      add(verses[other], figure.name, verse)
      add(verse, figure.name, verses[other])
    }
  }
  return found
}

/** The other verses of a verse's rhyme. */
export function partnersOf(verses: readonly ScannedVerse[], at: number): ScannedVerse[] {
  const [from, letter] = [Math.max(0, at - REACH), verses[at].rhyme?.toUpperCase()]
  return verses.slice(from, at + REACH + 1).filter(({ rhyme }, place) => {
    const other = from + place
    return (
      other !== at && rhyme?.toUpperCase() === letter && isSameRhyme(verses, Math.min(at, other), Math.max(at, other))
    )
  })
}

/** From a tagger's words, where there is no layer of lemmas. */
export function asTagged(words: readonly { end: number; lemma: string; pos: string }[]): Tagged {
  return { ends: words.map(({ end }) => end), at: (word) => words[word] }
}

/** Letters start again at most stanzas, so one letter in two of them is one rhyme only if it stands alone in its own. */
function isSameRhyme(verses: readonly ScannedVerse[], first: number, second: number): boolean {
  const [a, b] = [verses[first], verses[second]]
  if (a.poem !== b.poem || a.form !== b.form) return false
  if (a.stanza === b.stanza || (a.form !== null && a.form in REACH_THROUGH_POEM)) return true
  const isAlone = ({ scheme, rhyme }: ScannedVerse): boolean =>
    scheme?.toUpperCase().split(rhyme!.toUpperCase()).length === 2
  return a.stanza + 1 === b.stanza && (isAlone(a) || isAlone(b))
}

function rhymeWordOf(verse: ScannedVerse, { lemma, pos }: Pick<RhymeWord, 'lemma' | 'pos'>): RhymeWord | null {
  const { words } = verse
  const at = words.findLastIndex(({ rhyme }) => rhyme !== '')
  if (at < 0) return null
  const { letters, rhyme } = words[at]
  return {
    letters,
    rhyme,
    joined: (words[at - 1]?.letters ?? '') + letters,
    lemma,
    pos,
    isComposite: rhyme.length > letters.length,
  }
}
