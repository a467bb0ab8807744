// Puts a reading into the strings and objects of a `Scansion`.
import { SyllableChain } from '../syllables/chain.ts'
import { END } from '../italian/division.ts'
import { classOf, DIACRITIC, isLetterClass, SPACE } from '../text/characters.ts'
import { caesuraOf } from './caesura.ts'
import { metreAt, simpleMetre } from './metre/metres.ts'
import { fillInput } from './model/fill-input.ts'
import { IctusInput } from './model/ictus-input.ts'
import type { IctusModel } from './model/ictus-model.ts'
import { joinedIn, NO_MEETING, variantIn, type PackedPath, type PackedVerse, type Passage } from './packed/passage.ts'
import {
  CLOSING,
  DIVISION,
  EDGE_OFFSET,
  FIGURE_COUNT,
  figuresAt,
  OPENING,
  STRESSED,
  SYLLABLES,
} from './packed/word-table.ts'
import type { ScannedVerse } from './poem.ts'
import type { PlacedFit } from './scanner.ts'
import type { Figure, PlacedScansion, Reading, VerseWord } from './scansion.ts'
import { metreOf } from './verse.ts'

/** A runner-up is shown when it has at least this share of the best reading's chance. */
const WORTH_SHOWING = 0.3
/** The labels hold stresses that no reading of ours offers, and slips. This is the share of verses free of them. */
const WITHIN_REACH = 0.95

const chain = new SyllableChain()
const input = new IctusInput()

/** Leaves the ends of a reading's syllables in `into`. */
export function chainPath(passage: Passage, { from, to }: PackedVerse, { at }: PackedPath, into: SyllableChain): void {
  const { starts, gaps, choices, table } = passage
  into.clear()
  for (let token = from; token < to; token++) {
    const choice = choices[at + token - from]
    into.add(starts[token], gaps[token], table.variants, variantIn(choice) + DIVISION, joinedIn(choice) === 1)
  }
  into.closeLine()
}

/** Signs go with the syllable before them, except those that follow the last space, such as an opening quote. */
export function syllablesAt(text: string, { ends, length }: SyllableChain): string[] {
  const syllables = new Array<string>(Math.max(1, length))
  let start = 0
  for (let index = 0; index < length - 1; index++) {
    let next = ends[index]
    let cut = -1
    for (; next < ends[index + 1]; next++) {
      const kind = classOf[text.charCodeAt(next)]
      if (isLetterClass(kind) || kind === DIACRITIC) break
      if (kind === SPACE) cut = next + 1
    }
    syllables[index] = text.slice(start, (start = cut < 0 ? next : cut))
  }
  syllables[syllables.length - 1] = text.slice(start)
  return syllables
}

function syllablesOf(passage: Passage, verse: PackedVerse, path: PackedPath): string[] {
  chainPath(passage, verse, path, chain)
  return syllablesAt(verse.text, chain)
}

/** In the verse's order. */
export function figuresOf(passage: Passage, { from, to }: PackedVerse, path: PackedPath): Figure[] {
  const { starts, words, odds, choices, table } = passage
  let count = 0
  for (let token = from; token < to; token++) {
    count +=
      table.variants[passage.variantAt(path, token - from) + FIGURE_COUNT] + (odds[2 * token] === NO_MEETING ? 0 : 1)
  }
  // An array that is pushed to takes room for sixteen more.
  const figures = new Array<Figure>(count)
  for (let token = from, next = 0; next < count; token++) {
    const choice = choices[path.at + token - from]
    if (odds[2 * token] !== NO_MEETING) {
      const start = starts[token - 1] + table.words[words[token - 1] + CLOSING + EDGE_OFFSET]
      const end = starts[token] + table.words[words[token] + OPENING + EDGE_OFFSET]
      figures[next++] = { name: joinedIn(choice) ? 'synalepha' : 'dialepha', start, end }
    }
    const { variants } = table
    for (
      let left = variants[variantIn(choice) + FIGURE_COUNT], at = figuresAt(variants, variantIn(choice));
      left > 0;
      left--, at += 3
    ) {
      const name = variants[at] ? 'syneresis' : 'dieresis'
      figures[next++] = { name, start: starts[token] + variants[at + 1], end: starts[token] + variants[at + 2] }
    }
  }
  return figures
}

function wordsOf(passage: Passage, { from, to }: PackedVerse, { at, last }: PackedPath): VerseWord[] {
  const { table, choices } = passage
  const { variants } = table
  const words = new Array<VerseWord>(to - from)
  for (let token = 0, count = 0; token < words.length; token++) {
    const word = passage.words[from + token]
    const start = passage.starts[from + token]
    const variant = variantIn(choices[at + token])
    const stressed = variants[variant + STRESSED]
    count -= joinedIn(choices[at + token])
    words[token] = {
      start,
      end: start + variants[variant + DIVISION + END],
      letters: table.lettersOf(word),
      rhyme: table.rhymeOf(word, variant),
      position: stressed < 0 ? 0 : count + stressed + 1,
    }
    count += variants[variant + SYLLABLES]
  }
  if (last >= 0 && last < words.length - 1) {
    const leaning = words.slice(last + 1).map(({ letters }) => letters.replace(/^h/, ''))
    words[words.length - 1].rhyme = words[last].rhyme + leaning.join('')
  }
  return words
}

export function stressesIn(passage: Passage, verse: PackedVerse, path: PackedPath, model: IctusModel): number[] {
  fillInput(passage, verse, path, model, input)
  model.choose(input)
  return model.best.toArray()
}

export function describe(passage: Passage, placed: PlacedFit, opensStanza: boolean, model: IctusModel): PlacedScansion {
  const { verse, path, rival, reason, doubtful, licence } = placed.fit
  const stresses = stressesIn(passage, verse, path, model)
  const { probability } = model.best
  const { type, caesura } = caesuraOf(input, model.best)
  const syllables = syllablesOf(passage, verse, path)
  const figures = figuresOf(passage, verse, path)
  const rivalShare = rival === null ? 0 : reason !== null ? 1 : Math.exp(path.cost - rival.cost)
  const patternShare = model.next.probability / probability
  let alternative: Reading | null = null
  if (rival !== null && rivalShare >= Math.max(WORTH_SHOWING, patternShare)) {
    alternative = {
      syllables: syllablesOf(passage, verse, rival),
      stresses: stressesIn(passage, verse, rival, model),
      figures: figuresOf(passage, verse, rival),
    }
  } else if (patternShare >= WORTH_SHOWING) {
    alternative = { syllables, stresses: model.next.toArray(), figures }
  }
  const afterStress = syllables.length - path.position
  const scansion: PlacedScansion & Partial<ScannedVerse> = {
    text: verse.text,
    syllables,
    stresses,
    figures,
    metre: metreOf(path),
    metreName: (path.halves ? metreAt(path.halves.measure) : simpleMetre(metreOf(path))).name,
    ending: afterStress <= 0 ? 'tronco' : afterStress === 1 ? 'piano' : 'sdrucciolo',
    type,
    caesura,
    irregular: reason !== null,
    reason,
    doubtful,
    licence,
    confidence: Math.round((100 * WITHIN_REACH * probability) / (1 + (reason !== null ? 1 : rivalShare))) / 100,
    alternative,
    corrected: verse.corrected,
    words: wordsOf(passage, verse, path),
    line: placed.number,
    parts: placed.parts,
    opensStanza,
    // Room for what `readPoem` adds, since an object that grows is copied again and again.
    rhyme: undefined,
    rhymeKey: undefined,
    rhymeWord: undefined,
    rhymeKind: undefined,
    internalRhymes: undefined,
    form: undefined,
    variety: undefined,
    formConfidence: undefined,
    formReason: undefined,
    structure: undefined,
    part: undefined,
    scheme: undefined,
    poem: undefined,
    stanza: undefined,
  }
  return scansion
}
