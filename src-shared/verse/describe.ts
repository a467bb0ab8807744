import { SyllableChain } from '../syllables/chain.ts'
import { classOf, DIACRITIC, isLetterClass, SPACE } from '../text/characters.ts'
import { figuresOf } from './figures.ts'
import { metreAt } from './metre/metres.ts'
import type { IctusModel } from './model/ictus-model.ts'
import type { PlacedFit } from './scanner.ts'
import type { PlacedScansion, Reading, Scansion, VerseWord } from './scansion.ts'
import { measureOf, metreOf, pauseIn, syllableStarts, type Path, type Verse } from './verse.ts'

/** A runner-up is shown when it has at least this share of the best reading's chance. */
const WORTH_SHOWING = 0.3
/** The labels hold stresses that no reading of ours offers, and slips. This is the share of verses free of them. */
const WITHIN_REACH = 0.95

const chain = new SyllableChain()

/** Leaves the ends of a reading's syllables in `into`. */
export function chainPath({ tokens }: Verse, path: Path, into: SyllableChain): void {
  for (let index = 0; index < tokens.length; index++) {
    into.add(tokens[index].start, tokens[index].gap, path.variants[index].division, 0, path.joined[index])
  }
  into.closeLine()
}

/** Signs go with the syllable before them, except those that follow the last space, such as an opening quote. */
export function syllablesOf(verse: Verse, path: Path): string[] {
  const { text } = verse
  chain.clear()
  chainPath(verse, path, chain)
  const syllables: string[] = []
  let start = 0
  for (let index = 0; index < chain.length - 1; index++) {
    let next = chain.ends[index]
    let cut = -1
    for (; next < chain.ends[index + 1]; next++) {
      const kind = classOf[text.charCodeAt(next)]
      if (isLetterClass(kind) || kind === DIACRITIC) break
      if (kind === SPACE) cut = next + 1
    }
    syllables.push(text.slice(start, (start = cut < 0 ? next : cut)))
  }
  syllables.push(text.slice(start))
  return syllables
}

function wordsOf({ tokens }: Verse, path: Path, starts: readonly number[]): VerseWord[] {
  const words = tokens.map(({ word, start }, index): VerseWord => {
    const { letters, ends } = word.spelling
    const { stress, stressed } = path.variants[index]
    const position = stress < 0 ? 0 : starts[index] + stressed + 1
    return {
      start,
      end: start + ends[ends.length - 1],
      letters,
      rhyme: stress < 0 ? '' : letters.slice(stress),
      position,
    }
  })
  if (path.last >= 0 && path.last < words.length - 1) {
    const leaning = words.slice(path.last + 1).map(({ letters }) => letters.replace(/^h/, ''))
    words[words.length - 1].rhyme = words[path.last].rhyme + leaning.join('')
  }
  return words
}

/** The caesura follows the word that has the main stress. With both the 4th and the 6th, punctuation decides. */
function caesuraOf(
  { tokens }: Verse,
  path: Path,
  starts: readonly number[],
  words: readonly VerseWord[],
  stresses: readonly number[],
): Pick<Scansion, 'type' | 'caesura'> {
  if (path.halves) return { type: null, caesura: starts[path.halves.second] }
  if (path.position !== 10) return { type: null, caesura: null }
  const bearer = (position: number): number =>
    stresses.includes(position) ? words.findLastIndex((word) => word.position > 0 && word.position <= position) : -1
  const weight = (token: number): number =>
    token < 0 ? -1 : 2 * pauseIn(tokens[token + 1]?.gap ?? 0) + (tokens[token].word.wordClass === null ? 1 : 0)
  const [fourth, sixth] = [bearer(4), bearer(6)]
  if (fourth < 0 && sixth < 0) return { type: null, caesura: null }
  const isMinor = weight(fourth) > weight(sixth)
  const token = isMinor ? fourth : sixth
  const caesura = Math.max(starts[token] + path.variants[token].syllables, isMinor ? 4 : 6)
  return { type: isMinor ? 'a minore' : 'a maiore', caesura }
}

export function describe({ fit, number, parts }: PlacedFit, opensStanza: boolean, model: IctusModel): PlacedScansion {
  const { verse, path, rival, reason, doubtful, licence } = fit
  const patterns = model.patterns(verse, path)
  const { stresses, probability } = patterns[0]
  const nextPattern = patterns.at(1)
  const syllables = syllablesOf(verse, path)
  const figures = figuresOf(verse, path)
  const starts = syllableStarts(path)
  const words = wordsOf(verse, path, starts)
  const rivalShare = rival === null ? 0 : reason !== null ? 1 : Math.exp(path.cost - rival.cost)
  const patternShare = nextPattern === undefined ? 0 : nextPattern.probability / probability
  let alternative: Reading | null = null
  if (rival !== null && rivalShare >= Math.max(WORTH_SHOWING, patternShare)) {
    const [pattern] = model.patterns(verse, rival)
    alternative = { syllables: syllablesOf(verse, rival), stresses: pattern.stresses, figures: figuresOf(verse, rival) }
  } else if (nextPattern && patternShare >= WORTH_SHOWING) {
    alternative = { syllables, stresses: nextPattern.stresses, figures }
  }
  const metre = metreOf(path)
  const afterStress = syllables.length - path.position
  const { type, caesura } = caesuraOf(verse, path, starts, words, stresses)
  return {
    text: verse.text,
    syllables,
    stresses,
    figures,
    metre,
    metreName: metreAt(measureOf(path)).name,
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
    words,
    line: number,
    parts,
    opensStanza,
  }
}
