// Alliteration, assonance and consonance: words that are more alike than chance would make them.
import rates from '../../../resources/verse/sounds.json' with { type: 'json' }
import { soundOf } from '../rhyme/sound.ts'
import { chanceOf } from './chance.ts'
import { isFullWord, type PoemWord, type SoundFigure, type SoundFigureName, type WordedVerse } from './figure.ts'
import { RAREST, SOUNDS, spoken, type SoundKind, type SoundRates } from './sounds.ts'

/** The most chance that a figure may have to be listed, and to be stated without a doubt. */
const [LISTED, SURE] = [0.02, 0.01]
/** Two words side by side alliterate if they open with this many of the same sounds: `selva selvaggia`. */
const LONG_OPENING = 4
/** A line of more words is no verse. */
const MOST_WORDS = 30

/** Grammar alone would make `che` and `come` alliterate, but `me medesmo meco mi` is heard. */
const isHeard = (word: PoemWord): boolean => isFullWord(word) || /^(?:[mt][ei]|[mts]eco|medes.*|più)$/.test(word.normal)
const rhymeOf = ({ rhyme }: PoemWord): string => soundOf(rhyme).key

/** The first word for each value. */
function distinct(words: readonly PoemWord[], valueOf: (word: PoemWord) => string): PoemWord[] {
  return words.filter((word, at) => words.findIndex((other) => valueOf(other) === valueOf(word)) === at)
}

/** The groups of at least `fewest` words that share a sound, where they stand out. */
function sharing(name: SoundFigureName, kind: SoundKind, words: readonly PoemWord[], fewest: number): SoundFigure[] {
  const sounds = words.map(SOUNDS[kind])
  return [...new Set(sounds)].flatMap((sound) => {
    const members = words.filter((_, at) => sounds[at] === sound).map((word) => [word])
    if (sound === '' || members.length < fewest) return []
    const chance = chanceOf(members.length, words.length, (rates as SoundRates)[kind][sound] ?? RAREST)
    return chance <= LISTED ? { name, members, doubtful: chance > SURE } : []
  })
}

/** A word said twice is a repetition, and counts once. */
function alliterations({ words }: WordedVerse): SoundFigure[] {
  const heard = distinct(words.filter(isHeard), ({ letters }) => letters)
  const found = (['consonant', 'opening'] as const).flatMap((kind) => sharing('alliteration', kind, heard, 3))
  if (found.length > 0) return [{ ...found[0], doubtful: found.every(({ doubtful }) => doubtful) }]
  const openingOf = (word: PoemWord): string => spoken(word.letters).slice(0, LONG_OPENING)
  return heard.slice(1).flatMap((word, at) => {
    const before = heard[at]
    const isAlike = openingOf(word).length === LONG_OPENING && openingOf(word) === openingOf(before)
    const isPair = isAlike && word.lemma !== before.lemma && isFullWord(word) && isFullWord(before)
    return isPair ? { name: 'alliteration', members: [[before], [word]], doubtful: false } : []
  })
}

/** Words that rhyme count once. */
function nearRhymes(words: readonly PoemWord[], fewest: number): SoundFigure[] {
  const heard = distinct(words, rhymeOf)
  return [...sharing('assonance', 'vowels', heard, fewest), ...sharing('consonance', 'close', heard, fewest)]
}

/** Where the scheme asks for a rhyme and gets less, no chance is at work. */
function inPlaceOfRhyme(verses: readonly WordedVerse[], ends: readonly (PoemWord | undefined)[]): SoundFigure[] {
  return verses.flatMap(({ rhyme, rhymeKind: name, stanza }, at) => {
    if (name !== 'assonance' && name !== 'consonance') return []
    const sound = SOUNDS[name === 'assonance' ? 'vowels' : 'close']
    const [own, letter] = [ends[at], rhyme?.toUpperCase()]
    const other = ends.find((end, place) => {
      if (!end || !own || verses[place].stanza !== stanza || verses[place].rhyme?.toUpperCase() !== letter) return false
      return rhymeOf(end) !== rhymeOf(own) && sound(end) === sound(own)
    })
    if (!own || !other) return []
    return { name, members: [[own], [other]].sort(([a], [b]) => a.verse - b.verse), doubtful: false }
  })
}

export function likenessesIn(verses: readonly WordedVerse[]): SoundFigure[] {
  const ends = verses.map(({ words }) => words.findLast(({ position }) => position > 0))
  const endsFrom = (at: number, count: number): PoemWord[] =>
    ends.slice(at, at + count).filter((end) => end && verses[end.verse].stanza === verses[at].stanza) as PoemWord[]
  // Two rhymes of a stanza meet again and again, and are told once.
  const atEnds = new Map<string, SoundFigure>()
  const near = verses.flatMap((_, at) => [...nearRhymes(endsFrom(at, 4), 3), ...nearRhymes(endsFrom(at, 2), 2)])
  for (const figure of [...inPlaceOfRhyme(verses, ends), ...near]) {
    const keys = figure.members.map(([word]) => `${figure.name} ${verses[word.verse].stanza} ${rhymeOf(word)}`)
    if (!keys.every((key) => atEnds.has(key))) for (const key of keys) atEnds.set(key, atEnds.get(key) ?? figure)
  }
  const inside = verses
    .filter(({ words }) => words.length <= MOST_WORDS)
    .flatMap((verse) => [...alliterations(verse), ...nearRhymes(verse.words.filter(isFullWord), 3)])
  return [...inside, ...new Set(atEnds.values())]
}
