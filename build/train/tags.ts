// Teaches the scanner's tag guesser to imitate the tagger, on unlabelled verse.
import { spell } from '../../src-shared/italian/spelling.ts'
import { featuresOf, type Analysis, type Pos } from '../../src-shared/italian/words/analysis.ts'
import { tokenise, type Tagger } from '../../src-shared/italian/words/tagger.ts'
import { IctusInput, withType } from '../../src-shared/verse/model/ictus-input.ts'
import {
  backwards,
  PAIRS,
  ROWS_OF_A_WORD,
  rowsOf,
  TAG_ROWS,
  TAGS,
  TYPES,
  WordTypes,
  type TagGuesserFile,
} from '../../src-shared/verse/model/tag-guesser.ts'
import { wordKey } from '../../src-shared/verse/model/vowel-features.ts'
import { usualKey } from '../../src-shared/verse/word-classes.ts'
import { packAutomaton } from '../lexicon/automaton.ts'
import { learnRules } from '../lexicon/train.ts'
import { seeded, shuffled } from '../random.ts'
import { signedBytes } from './signed-bytes.ts'

const CREDIT =
  "Learnt from what Terzina's tagger, whose own files name its sources, makes of verse from Biblioteca Italiana, " +
  'Sapienza University of Rome.'

const RATES = [0.1, 0.03]
/** A word has a second tag if this share of its uses have it. */
const SECOND_TAG = 0.12

type Tag = (typeof TAGS)[number]

const TAG_OF: Readonly<Partial<Record<Pos, Tag>>> = {
  ADJ: 'adjective',
  ADP: 'preposition',
  ADV: 'adverb',
  AUX: 'auxiliary',
  CCONJ: 'conjunction',
  DET: 'determiner',
  INTJ: 'conjunction',
  NUM: 'determiner',
  PART: 'adverb',
  PRON: 'pronoun',
  SCONJ: 'subordinator',
}

function tagOf(analysis: Analysis): number {
  if (analysis.pos !== 'VERB') return TAGS.indexOf(TAG_OF[analysis.pos] ?? 'noun')
  const form = featuresOf(analysis).verbForm ?? 'finite'
  return TAGS.indexOf(form === 'finite' ? 'finite verb' : form === 'participle' ? form : 'infinitive or gerund')
}

interface TaggedWord {
  key: string
  tag: number
  followsPause: boolean
}

function taggedVerses(poem: readonly string[], tagger: Tagger): TaggedWord[][] {
  const text = poem.join('\n')
  const { words, tokens, starts, ends } = tokenise(text)
  const keys = words.map((word) => usualKey(wordKey(spell(word))))
  const verses: TaggedWord[][] = []
  for (const [at, analysis] of tagger.tag(text, words, tokens, starts, ends).entries()) {
    const gap = at === 0 ? '\n' : text.slice(ends[at - 1], starts[at])
    if (gap.includes('\n')) verses.push([])
    verses[verses.length - 1].push({ key: keys[tokens[at]], tag: tagOf(analysis), followsPause: /[,;:.!?]/.test(gap) })
  }
  return verses
}

function typesOf(verses: readonly TaggedWord[][]): Omit<TagGuesserFile, 'rows'> {
  const counts = new Map<string, number[]>()
  for (const { key, tag } of verses.flat()) {
    const byTag = counts.get(key) ?? TAGS.map(() => 0)
    byTag[tag]++
    counts.set(key, byTag)
  }
  const words = [...counts].map(([key, byTag]) => {
    const [first, second] = [...byTag.keys()].sort((a, b) => byTag[b] - byTag[a])
    const uses = byTag.reduce((sum, count) => sum + count)
    return { key, uses, first, pair: first * TAGS.length + (byTag[second] >= SECOND_TAG * uses ? second : first) }
  })
  words.sort((a, b) => b.uses - a.uses)
  const common = words.splice(0, TYPES - PAIRS)
  const pairs = words.filter(({ uses }) => uses > 1).map(({ key, pair }) => [backwards(key), pair] as const)
  return {
    commonWords: common.map(({ key }) => key),
    commonTags: common.map(({ first }) => first),
    endings: packAutomaton(learnRules(pairs, 1)),
  }
}

/** One step of softmax regression. Returns the tag that the weights chose before it. */
function learn(weights: Float32Array, rows: Int32Array, right: number, rate: number): number {
  const odds = TAGS.map((_, tag) => {
    let score = 0
    for (const row of rows) score += weights[row * TAGS.length + tag]
    return Math.exp(score)
  })
  const total = odds.reduce((sum, each) => sum + each)
  for (let tag = 0; tag < TAGS.length; tag++) {
    const step = rate * (odds[tag] / total - Number(tag === right))
    if (Math.abs(step) > 1e-4) for (const row of rows) weights[row * TAGS.length + tag] -= step
  }
  return odds.indexOf(Math.max(...odds))
}

export function trainTags(poems: Iterable<readonly string[]>, tagger: Tagger): TagGuesserFile & { credit: string } {
  const verses = Array.from(poems, (poem) => taggedVerses(poem, tagger)).flat()
  const file = typesOf(verses)
  const types = new WordTypes(file)
  const weights = new Float32Array(TAG_ROWS * TAGS.length)
  const [input, rows, random] = [new IctusInput(), new Int32Array(ROWS_OF_A_WORD), seeded(1)]
  for (const rate of RATES) {
    for (const verse of shuffled(verses, random)) {
      input.open(verse.length)
      for (const [token, { key, followsPause }] of verse.entries()) {
        input.words[token] = withType(0, types.typeOf(key))
        input.pauses[token] = Number(followsPause)
      }
      for (const [token, { tag }] of verse.entries()) {
        rowsOf(input, token, types.likeliest, rows)
        input.tags[token] = learn(weights, rows, tag, rate)
      }
    }
  }
  return { credit: CREDIT, ...file, rows: signedBytes(weights).base64 }
}
