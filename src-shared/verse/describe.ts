import { SyllableChain } from '../syllables/chain.ts'
import { classOf, DIACRITIC, isLetterClass, SPACE } from '../text/characters.ts'
import { caesuraOf } from './caesura.ts'
import { figuresOf } from './figures.ts'
import { metreAt } from './metre/metres.ts'
import { fillInput } from './model/fill-input.ts'
import { IctusInput } from './model/ictus-input.ts'
import type { IctusModel } from './model/ictus-model.ts'
import type { PlacedFit } from './scanner.ts'
import type { PlacedScansion, Reading, VerseWord } from './scansion.ts'
import { measureOf, metreOf, syllableStarts, type Path, type Verse } from './verse.ts'

/** A runner-up is shown when it has at least this share of the best reading's chance. */
const WORTH_SHOWING = 0.3
/** The labels hold stresses that no reading of ours offers, and slips. This is the share of verses free of them. */
const WITHIN_REACH = 0.95

const chain = new SyllableChain()
const input = new IctusInput()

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

export function stressesIn(verse: Verse, path: Path, model: IctusModel): number[] {
  fillInput(verse, path, model, input)
  model.choose(input)
  return model.best.toArray()
}

export function describe({ fit, number, parts }: PlacedFit, opensStanza: boolean, model: IctusModel): PlacedScansion {
  const { verse, path, rival, reason, doubtful, licence } = fit
  const stresses = stressesIn(verse, path, model)
  const { probability } = model.best
  const { type, caesura } = caesuraOf(input, model.best)
  const syllables = syllablesOf(verse, path)
  const figures = figuresOf(verse, path)
  const starts = syllableStarts(path)
  const words = wordsOf(verse, path, starts)
  const rivalShare = rival === null ? 0 : reason !== null ? 1 : Math.exp(path.cost - rival.cost)
  const patternShare = model.next.probability / probability
  let alternative: Reading | null = null
  if (rival !== null && rivalShare >= Math.max(WORTH_SHOWING, patternShare)) {
    alternative = {
      syllables: syllablesOf(verse, rival),
      stresses: stressesIn(verse, rival, model),
      figures: figuresOf(verse, rival),
    }
  } else if (patternShare >= WORTH_SHOWING) {
    alternative = { syllables, stresses: model.next.toArray(), figures }
  }
  const metre = metreOf(path)
  const afterStress = syllables.length - path.position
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
