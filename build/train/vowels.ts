// Learns when two vowels are said apart: from Dante's labelled syllables, then from what the metre shows in other verse.
import { lexicalPairs } from '../../src-shared/italian/dictionary.ts'
import type { Lexicon } from '../../src-shared/italian/lexicon.ts'
import { letterStart } from '../../src-shared/verse/figures.ts'
import { plainSyllables } from '../../src-shared/verse/testing/plain-reading.ts'
import {
  closingFeatures,
  CLOSINGS,
  meetingFeatures,
  openingFeatures,
  OPENINGS,
  pairFeatures,
} from '../../src-shared/verse/model/vowel-features.ts'
import { VowelModel, type VowelModelFile } from '../../src-shared/verse/model/vowel-model.ts'
import { Rulings } from '../../src-shared/verse/rulings.ts'
import { settled } from '../../src-shared/verse/variants.ts'
import { VerseReader } from '../../src-shared/verse/verse-reader.ts'
import { lastSounded, pauseIn, type Fit, type Path, type Verse } from '../../src-shared/verse/verse.ts'
import { fitPoem } from '../fit-poem.ts'
import { withoutDiereses } from '../gold.ts'
import { seeded, shuffled } from '../random.ts'
import { vowelPriors } from './vowel-priors.ts'

const CREDIT =
  'Trained on the syllabification of Inferno I-XXIV by the program of Andrea Asperti and Stefano Dal Bianco (2021), ' +
  'and on unlabelled verse from Biblioteca Italiana, Sapienza University of Rome.'

const EPOCHS = 25
const RATE = 0.25
/** Pulls each weight toward its prior. */
const SHRINKAGE = 0.6
/** No meeting is taken for more certain than this, since poets other than ours exist. */
const SMOOTHING = 0.0007
const ROUNDS = 3
const SMALLEST_WEIGHT = 0.06

type Weights = Map<string, number>

interface Example {
  features: string[]
  /** The chance that the vowels are apart. */
  apart: number
}

interface Choices {
  stressOf(token: number): number
  /** `first` is -1 when that vowel ends the word before. */
  isApart(token: number, first: number, second: number): number
}

function examplesOf({ tokens }: Verse, lexicon: Lexicon, { stressOf, isApart }: Choices): Example[] {
  const examples: Example[] = []
  for (const [index, { word, gap, meeting }] of tokens.entries()) {
    const before = tokens[index - 1]?.word
    if (meeting !== null && before.closing && word.opening) {
      const [closing, opening] = [CLOSINGS[before.closing.kind], OPENINGS[word.opening.kind]]
      const vowels = 'aeiou'[before.closing.vowel] + 'aeiou'[word.opening.vowel]
      const features = [
        ...closingFeatures(before.spelling, closing),
        ...openingFeatures(word.spelling, opening),
        ...meetingFeatures(closing, opening, vowels, pauseIn(gap)),
      ]
      examples.push({ features, apart: isApart(index, -1, word.opening.letter) })
    }
    if (!word.hasVowel) continue
    const stress = stressOf(index)
    for (const pair of lexicalPairs(word.spelling, stress, lexicon)) {
      if (settled(word.spelling, pair, stress, index === lastSounded(tokens)) !== null) continue
      examples.push({
        features: pairFeatures(word.spelling, pair, stress),
        apart: isApart(index, pair.first, pair.second),
      })
    }
  }
  return examples
}

function fit(examples: readonly Example[], priors: Weights): Weights {
  const slots = new Map<string, { weight: number; prior: number; count: number; squares: number }>()
  const rows = examples.map(({ features, apart }) => ({
    target: SMOOTHING + apart * (1 - 2 * SMOOTHING),
    slots: features.map((feature) => {
      const prior = priors.get(feature) ?? 0
      const slot = slots.get(feature) ?? { weight: prior, prior, count: 0, squares: 0.1 }
      slots.set(feature, slot)
      slot.count++
      return slot
    }),
  }))
  const random = seeded(1)
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    for (const row of shuffled(rows, random)) {
      const error = 1 / (1 + Math.exp(-row.slots.reduce((sum, { weight }) => sum + weight, 0))) - row.target
      for (const slot of row.slots) {
        const gradient = error + (SHRINKAGE * (slot.weight - slot.prior)) / slot.count
        slot.squares += gradient * gradient
        slot.weight -= (RATE * gradient) / Math.sqrt(slot.squares)
      }
    }
  }
  return new Map([...priors, ...[...slots].map(([feature, { weight }]) => [feature, weight] as const)])
}

function fileOf(early: Weights, classical: Weights): VowelModelFile {
  const weights: VowelModelFile['weights'] = {}
  for (const feature of [...new Set([...early.keys(), ...classical.keys()])].sort()) {
    const both = [early, classical].map((manner) => Math.round(100 * (manner.get(feature) ?? 0)) / 100)
    if (both.some((weight) => Math.abs(weight) >= SMALLEST_WEIGHT)) weights[feature] = both
  }
  return { credit: CREDIT, weights }
}

function readerFor(lexicon: Lexicon, early: Weights, classical: Weights): VerseReader {
  return new VerseReader({ lexicon, vowels: new VowelModel(fileOf(early, classical)) }, new Rulings([]))
}

function labelledExamples(labelled: readonly string[][], reader: VerseReader, lexicon: Lexicon): Example[] {
  return labelled.flatMap((marked) => {
    const syllables = marked.map(withoutDiereses)
    const verse = reader.read(syllables.join(''))
    const syllableAt = syllables.flatMap((syllable, index) => new Array<number>(syllable.length).fill(index))
    const { tokens } = verse
    const of = (token: number, letter: number): number => syllableAt[letterStart(tokens[token], letter)]
    return examplesOf(verse, lexicon, {
      stressOf: (token) => tokens[token].word.stresses[0].at,
      isApart: (token, first, second) =>
        Number(
          of(token, second) !==
            (first < 0 ? of(token - 1, tokens[token - 1].word.closing?.letter ?? 0) : of(token, first)),
        ),
    })
  })
}

/** The metre is the teacher: it leaves most verses one reading, and the model's own guess shares out the rest. */
function guessedExamples(poems: readonly string[][], reader: VerseReader, lexicon: Lexicon, manner: number): Example[] {
  const habits = { manner, unmarkedDieresis: 0, missingAccent: 4 }
  return poems.flatMap((poem) => {
    const fits = fitPoem(poem.map(withoutDiereses), reader, true, habits)
    return fits.flatMap(({ verse, path, rival, reason }) => {
      if (reason !== null || (path.position !== 10 && path.position !== 6)) return []
      const share = rival === null ? 0 : 1 / (1 + Math.exp(rival.cost - path.cost))
      const apartIn = ({ joined, variants }: Path, token: number, first: number, second: number): number =>
        Number(first < 0 ? !joined[token] : variants[token].apart.includes(second))
      return examplesOf(verse, lexicon, {
        stressOf: (token) => path.variants[token].stress,
        isApart: (...place) => (1 - share) * apartIn(path, ...place) + share * apartIn(rival ?? path, ...place),
      })
    })
  })
}

/** The hendecasyllables that have one reading, as syllables. The dieresis signs help here, and are stripped afterwards. */
function sureDivisions(poem: readonly string[], reader: VerseReader): string[][] {
  const fits = fitPoem(poem, reader, true)
  const isSure = ({ path, rival, reason }: Fit): boolean => reason === null && rival === null && path.position === 10
  return fits.filter(isSure).map(({ verse, path }) => plainSyllables(verse, path))
}

export function trainVowels(
  lexicon: Lexicon,
  labelled: readonly string[][],
  earlyPoems: readonly string[][],
  laterPoems: readonly string[][],
): VowelModelFile {
  const priors = [vowelPriors(0), vowelPriors(1)]
  const examples = labelledExamples(labelled, readerFor(lexicon, priors[0], priors[1]), lexicon)
  let early = fit(examples, priors[0])
  // How a word divides is much the same in both manners, so each starts from what the other knows of words.
  const withWordsOf = (own: Weights, other: Weights): Weights =>
    new Map([...own, ...[...other].filter(([feature]) => feature.startsWith('pair '))])
  const start = withWordsOf(priors[1], early)
  let classical = start
  for (let round = 0; round < ROUNDS; round++) {
    classical = fit(guessedExamples(laterPoems, readerFor(lexicon, early, classical), lexicon, 1), start)
  }
  const reader = readerFor(lexicon, early, classical)
  const dividedByMetre = labelledExamples(
    earlyPoems.flatMap((poem) => sureDivisions(poem, reader)),
    reader,
    lexicon,
  )
  early = fit([...examples, ...dividedByMetre], withWordsOf(priors[0], classical))
  return fileOf(early, classical)
}
