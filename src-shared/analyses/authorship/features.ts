// What is counted in a verse. Punctuation, capitals and accents are the editor's, and are no part of any feature.
import type { Pos } from '../../italian/words/analysis.ts'
import type { TaggedWord } from '../../layers/tags.ts'
import type { ScannedVerse } from '../../verse/poem.ts'
import type { Family } from './families.ts'
import { soundsOf } from './sounds.ts'

/** `first` and `last` are the words that show the feature, unless the verse as a whole does. */
export type Found = (family: Family, feature: string, first?: number, last?: number) => void

/** These stand for themselves in a frame. Other words tell of the subject, so they stand as their part of speech. */
const GRAMMAR_WORDS: ReadonlySet<Pos> = new Set(['ADP', 'ADV', 'AUX', 'CCONJ', 'DET', 'PART', 'PRON', 'SCONJ'])
const VERSE_EDGE = '|'
const SYNALEPHA = /[aeiouàèéìòù]\P{L}*\s\P{L}*h?[aeiouàèéìòù]/iu

interface HeardWord {
  sounds: string
  triples: string[]
  ending: string
}

function hear({ word, normal }: TaggedWord): HeardWord {
  const [sounds, modern] = [soundsOf(word), soundsOf(normal)]
  const triples = Array.from({ length: sounds.length }, (_, at) => `_${sounds}_`.slice(at, at + 3))
  let shared = 0
  while (shared < sounds.length && sounds[shared] === modern[shared]) shared++
  const ending = sounds === modern ? '=' : `…${sounds.slice(shared)} < …${modern.slice(shared)}`
  return { sounds, triples, ending }
}

function hearSyllable(text: string): { sounds: string; vowels: string | null } {
  const sounds = text.split(/\s+/).map(soundsOf).join('')
  return { sounds, vowels: SYNALEPHA.test(text) ? sounds.replace(/[^aeiou]/g, '') : null }
}

function remembered<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>()
  return (key) => known.get(key) ?? known.set(key, make(key)).get(key)!
}

function findWords(words: readonly TaggedWord[], found: Found): void {
  const posAt = (at: number): string => words[at]?.pos ?? VERSE_EDGE
  let before = VERSE_EDGE
  found('opening', words[0].normal, 0)
  for (const [at, { normal, lemma, pos }] of words.entries()) {
    const frame = GRAMMAR_WORDS.has(pos) ? normal : pos
    found('word', normal, at)
    found('lemma', lemma, at)
    found('frame', `${before} ${frame}`, at - 1, at)
    found('grammar', `${posAt(at - 1)} ${pos} ${posAt(at + 1)}`, at - 1, at + 1)
    before = frame
  }
  found('frame', `${before} ${VERSE_EDGE}`, words.length - 1)
}

function findSounds(words: readonly HeardWord[], found: Found): void {
  for (const [at, { sounds, triples, ending }] of words.entries()) {
    for (const triple of triples) found('sounds', triple, at)
    if (at > 0) found('sounds', `${words[at - 1].sounds.slice(-1)}_${sounds.charAt(0)}`, at - 1, at)
    found('ending', ending, at)
  }
}

/** The finder is for verses that have words. */
export function featureFinder(): (verse: ScannedVerse, words: readonly TaggedWord[], found: Found) => void {
  const [heardWord, heardSyllable] = [remembered(hear), remembered(hearSyllable)]
  return ({ syllables, stresses, metreName, irregular, rhymeKey }, words, found) => {
    const last = words.length - 1
    findWords(words, found)
    findSounds(words.map(heardWord), found)
    found('rhyme', `-${rhymeKey}`, last)
    found('rhyme word', words[last].normal, last)
    if (!irregular) found('rhythm', `${metreName} ${stresses.join('-')}`)
    for (const [at, text] of syllables.entries()) {
      const { sounds, vowels } = heardSyllable(text)
      found('syllable', sounds)
      if (vowels !== null) {
        found('synalepha', vowels)
        found('break', `${metreName} ${at + 1}‿`)
      } else if (text.endsWith(' ') && at < syllables.length - 1) {
        const stress = stresses.includes(at + 1) ? '+' : stresses.includes(at) ? '+-' : '-'
        found('break', `${metreName} ${at + 1} ${stress}|`)
      }
    }
  }
}
