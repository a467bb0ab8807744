import { dictionaryCuts, spellingCuts } from '../italian/dictionary.ts'
import { nameOf } from '../italian/spelling.ts'
import { isCounted, isText, type Line, type Section, type TextDocument } from '../text/document.ts'
import type { Correction } from '../verse/correction.ts'
import { wordsOf } from '../verse/anchors.ts'
import { reasonsFor } from '../verse/departures.ts'
import { chainPath, describe, figuresOf, stressesIn } from '../verse/describe.ts'
import { explain } from '../verse/explain.ts'
import type { FullExplanation } from '../verse/explanation.ts'
import { METRE_NAMES, metreAt } from '../verse/metre/metres.ts'
import { shippedModels, type Models } from '../verse/model/models.ts'
import { correctionsBetween, pinsOf } from '../verse/rival.ts'
import { Rulings } from '../verse/rulings.ts'
import { Scanner, type PlacedFit } from '../verse/scanner.ts'
import type { Figure, PlacedScansion, Reading } from '../verse/scansion.ts'
import { offsetInVerse, opensStanza } from '../verse/verse-reader.ts'
import { obey } from '../verse/verse-rulings.ts'
import { measureOf } from '../verse/verse.ts'
import { SyllableChain } from './chain.ts'
import { unify, type SyllableCounts } from './counts.ts'
import { joinedVowels } from './joined-vowels.ts'
import type { Mode } from './mode.ts'
import { WordCounter } from './word-counter.ts'
import { WordDivider } from './word-divider.ts'

/** Offsets count from the line's start. */
export interface DividedLine {
  ends: number[]
  /** Unified, one for each of `ends`. */
  syllables: string[]
  figures: Figure[]
  /** For a part of a verse that a change of scene splits: the syllables before it, and the whole verse's stresses. */
  split?: { syllablesBefore: number; stresses: number[] }
}

/** In lines, on either side. */
const NEIGHBOURS = 10

const isVerse = (line: Line): boolean => line.kind === 'verse'

/** The engine's front door. It keeps a cache of words, so one should serve many texts. */
export class Syllabifier {
  readonly #corrections: readonly Correction[]
  readonly #models: Models
  readonly #byDictionary: WordDivider
  readonly #bySpelling = new WordDivider(spellingCuts, true)
  readonly #countByDictionary: WordCounter
  /** Its vowels meet across words, so no piece of a text can be counted by itself. */
  readonly #countBySpelling = new WordCounter(this.#bySpelling, Infinity)
  readonly #scanner: Scanner
  readonly #chain = new SyllableChain()

  constructor(corrections: readonly Correction[] = [], models: Models = shippedModels()) {
    const rulings = new Rulings(corrections)
    this.#corrections = corrections
    this.#models = models
    this.#scanner = new Scanner(models, rulings)
    this.#byDictionary = new WordDivider(
      (spelling) =>
        dictionaryCuts(spelling, models.lexicon, rulings.isEmpty ? undefined : rulings.onWord(nameOf(spelling))),
      false,
    )
    this.#countByDictionary = new WordCounter(this.#byDictionary)
  }

  /** The offset after each syllable's last letter, for the whole text. What is not verse is divided word by word. */
  syllableEnds({ text, sections }: TextDocument, mode: Mode): Int32Array {
    const all = new SyllableChain(Math.ceil(text.length / 2) + 1)
    const divider = this.#divider(mode)
    let done = 0
    const addPart = (line: Line, offset: number, from: number, to: number): void => {
      if (line.start > done + 1 || text[done] !== '\n') divider.divide(text, done, line.start, all)
      for (let index = from; index < to; index++) all.push(line.start + this.#chain.ends[index] - offset)
      done = line.end
    }
    for (const section of mode === 'word' || mode === 'rules' ? [] : sections) {
      this.#eachFit(text, section, mode, true, (placed) => this.#eachPart(placed, section, addPart))
    }
    divider.divide(text, done, text.length, all)
    return all.ends.subarray(0, all.length)
  }

  /** Adds the syllables of the section's verse and prose. */
  count(text: string, section: Section, mode: Mode, counts: SyllableCounts): void {
    const chain = this.#chain
    this.#eachFit(text, section, mode, false, ({ fit, parts }) => {
      if (section.lines[parts[0]].excluded) return
      chainPath(this.#scanner.passage, fit.verse, fit.path, chain)
      counts.add(fit.verse.text, 0, chain.ends, chain.length)
    })
    const isScanned = scannedIn(mode)
    const counter = mode === 'rules' ? this.#countBySpelling : this.#countByDictionary
    for (const line of section.lines) {
      if (isCounted(line) && !isScanned(line)) counter.add(text, line.start, line.end, counts)
    }
  }

  /** One for each of the section's lines. */
  divide(text: string, section: Section, mode: Mode): DividedLine[] {
    const chain = this.#chain
    const divided = new Map<Line, DividedLine>()
    const slice = (source: string, offset: number, from: number, to: number): Omit<DividedLine, 'figures'> => {
      const ends = [...chain.ends.subarray(from, to)]
      const syllables = ends.map((end, index) =>
        unify(source.slice(from + index === 0 ? 0 : chain.ends[from + index - 1], end)),
      )
      return { ends: ends.map((end) => end - offset), syllables }
    }
    const { passage } = this.#scanner
    this.#eachFit(text, section, mode, true, (placed) => {
      const { verse, path } = placed.fit
      const figures = figuresOf(passage, verse, path)
      const isSplit = placed.parts.some(
        (part) => (section.lines[part].before ?? section.lines[part].after) !== undefined,
      )
      this.#eachPart(placed, section, (line, offset, from, to) => {
        const length = line.end - line.start
        const own = figures
          .filter(({ start }) => start >= offset && start < offset + length)
          .map(({ name, start, end }) => ({ name, start: start - offset, end: Math.min(length, end - offset) }))
        const part: DividedLine = { ...slice(verse.text, offset, from, to), figures: own }
        if (isSplit)
          part.split = { syllablesBefore: from, stresses: stressesIn(passage, verse, path, this.#models.ictus) }
        divided.set(line, part)
      })
    })
    return section.lines.map((line) => {
      const scanned = divided.get(line)
      if (scanned) return scanned
      const own = text.slice(line.start, line.end)
      chain.clear()
      this.#divider(mode).divide(own, 0, own.length, chain)
      const { ends, syllables } = slice(own, 0, 0, chain.length)
      return { ends, syllables, figures: mode === 'rules' ? joinedVowels(own) : [] }
    })
  }

  scan(text: string, section: Section): PlacedScansion[] {
    const scansions: PlacedScansion[] = []
    const { passage } = this.#scanner
    const { ictus } = this.#models
    this.#scanner.eachFit(text, section, isVerse, { withRivals: true }, (placed) => {
      const verse = describe(passage, placed, opensStanza(section.lines[placed.parts[0]]), ictus)
      scansions.push(obey(verse, placed.fit.verse.ruled))
    })
    return scansions
  }

  /** `verse` counts from 1. Null when the section has no such verse. */
  explain(text: string, section: Section, verse: number): FullExplanation | null {
    let explained = null
    this.#scanner.eachFit(text, section, isVerse, { withRivals: true, only: verse }, (placed) => {
      if (placed.number === verse) explained = this.#explain(text, section, placed)
    })
    return explained
  }

  #explain(text: string, section: Section, placed: PlacedFit): FullExplanation {
    const { passage } = this.#scanner
    const fit = passage.unpack(placed.fit)
    const { syllables, stresses, alternative } = describe(passage, placed, false, this.#models.ictus)
    const present = { ...explain(fit, stresses, this.#corrections), why: reasonsFor(passage, placed) }
    if (!alternative) return { ...present, toRival: [] }
    const path = alternative.syllables.join('|') === syllables.join('|') ? fit.path : fit.rival!
    const wanted = explain({ ...fit, path }, alternative.stresses, [])
    const metre = metreAt(measureOf(path)).name
    const ofMetre: Correction[] =
      measureOf(path) !== measureOf(fit.path) && METRE_NAMES.includes(metre)
        ? [{ scope: 'verse', words: wordsOf(fit.verse.text), action: 'metre', metre }]
        : []
    const fewest = [...correctionsBetween(present, wanted), ...ofMetre]
    const suffice = this.#yields(fewest, alternative, text, section, placed.parts)
    return { ...present, toRival: suffice ? fewest : [...pinsOf(wanted), ...ofMetre] }
  }

  /** Once a reading is ruled out a third may be the best, so corrections are tried, on the verse among its neighbours. */
  #yields(more: Correction[], wanted: Reading, text: string, section: Section, [line]: readonly number[]): boolean {
    const from = Math.max(0, line - NEIGHBOURS)
    const near = { ...section, lines: section.lines.slice(from, line + NEIGHBOURS) }
    const tried = new Syllabifier(
      [...this.#corrections.filter(({ action }) => action !== 'checked'), ...more],
      this.#models,
    )
    const found = tried.scan(text, near).find(({ parts }) => parts[0] === line - from)
    return found?.syllables.join('|') === wanted.syllables.join('|') && found.stresses.join() === wanted.stresses.join()
  }

  #divider(mode: Mode): WordDivider {
    return mode === 'rules' ? this.#bySpelling : this.#byDictionary
  }

  #eachFit(
    text: string,
    section: Section,
    mode: Mode,
    withUnfinished: boolean,
    visit: (placed: PlacedFit) => void,
  ): void {
    if (mode !== 'word' && mode !== 'rules')
      this.#scanner.eachFit(text, section, scannedIn(mode), { withUnfinished }, visit)
  }

  /** Chains the verse, and visits each of its lines with its offset in the verse and the range of its syllables. */
  #eachPart(
    { fit, parts }: PlacedFit,
    section: Section,
    visit: (line: Line, offset: number, from: number, to: number) => void,
  ): void {
    const chain = this.#chain
    chainPath(this.#scanner.passage, fit.verse, fit.path, chain)
    let offset = offsetInVerse(section.lines[parts[0]])
    let to = 0
    while (to < chain.length && chain.ends[to] < offset) to++
    for (const part of parts) {
      const line = section.lines[part]
      const from = to
      const end = offset + line.end - line.start
      while (to < chain.length && chain.ends[to] <= end) to++
      visit(line, offset, from, to)
      offset = fit.verse.text[end] === ' ' ? end + 1 : end
    }
  }
}

function scannedIn(mode: Mode): (line: Line) => boolean {
  return mode === 'verse' ? isText : mode === 'auto' ? isVerse : () => false
}
