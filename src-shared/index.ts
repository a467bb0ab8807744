// What `import … from 'terzina'` gives. It is a contract, like the command line's flags.
import { frequencyTable, type FrequencyRow } from './analyses/syllables/frequency.ts'
import { fieldsOf, printedWord, type WordRecord } from './analyses/tag/records.ts'
import { shippedTagger } from './italian/words/shipped.ts'
import { tokensOf } from './layers/tokens.ts'
import { SyllableCounts } from './syllables/counts.ts'
import { checkSeparator, insertMarks } from './syllables/marks.ts'
import { MODES, type Mode } from './syllables/mode.ts'
import { Syllabifier } from './syllables/syllabifier.ts'
import type { TextDocument } from './text/document.ts'
import { layOut } from './text/layout/lay-out.ts'
import { PlaceFinder } from './text/places/place-finder.ts'
import { enjambementsIn } from './verse/enjambement/in-section.ts'
import { shippedEnjambementFinder } from './verse/enjambement/shipped.ts'
import { Vocabulary } from './text/vocabulary.ts'
import { readPoem } from './verse/poem.ts'
import { scanRecords, type ScanRecord } from './verse/record.ts'

export type { FrequencyRow, Mode }

/** A record of `terzina scan`, without the name of a file. */
export type Verse = Omit<ScanRecord, 'document'>

/** A row of `terzina tag`, with where the word stands in the text. */
export type Word = WordRecord & { start: number; end: number }

export interface ScanOptions {
  /** Takes every line but the headings as verse, or as prose. It is detected unless given. */
  as?: 'verse' | 'prose'
}

export interface CountOptions extends ScanOptions {
  /** `auto` unless given. */
  mode?: Mode
}

export interface SyllabifyOptions extends CountOptions {
  /** `#` unless given. */
  separator?: string
}

let kept: Syllabifier | undefined
const syllabifier = (): Syllabifier => (kept ??= new Syllabifier())

/** The text, with the separator after each syllable but the last. Its own separators and backslashes are escaped. */
export function syllabify(text: string, { mode = 'auto', separator = '#', as }: SyllabifyOptions = {}): string {
  checkChoice('mode', mode, MODES)
  const fault = typeof separator === 'string' ? checkSeparator(separator) : 'The separator must be a string.'
  if (fault) throw new RangeError(fault)
  return insertMarks(text, syllabifier().syllableEnds(read(text, as), mode).subarray(0, -1), separator)
}

/** A record for each verse. Give it whole poems, since metre and rhyme depend on a verse's neighbours. */
export function scan(text: string, { as }: ScanOptions = {}): Verse[] {
  const whole = read(text, as)
  new PlaceFinder().add(whole, false)
  return whole.sections.flatMap((section) => {
    const verses = readPoem(syllabifier().scan(text, section), section.lines)
    const details = { enjambements: enjambementsIn(text, section, shippedEnjambementFinder()) }
    const records = scanRecords(section, verses, { document: '', author: null, work: null }, details)
    return records.map(({ document, ...record }) => record)
  })
}

/** How often each syllable stands in the verse and the prose, by falling count. Headings are not counted. */
export function countSyllables(text: string, { mode = 'auto', as }: CountOptions = {}): FrequencyRow[] {
  checkChoice('mode', mode, MODES)
  const counts = new SyllableCounts()
  for (const section of read(text, as).sections) syllabifier().count(text, section, mode, counts)
  return frequencyTable(counts.toMap())
}

/** Each word of the verse and the prose, with its normal spelling, its lemma and its part of speech. */
export function tag(text: string, { as }: ScanOptions = {}): Word[] {
  const vocabulary = new Vocabulary()
  return read(text, as).sections.flatMap((section) => {
    const { words, tokens, printed } = tokensOf({ ...section, text }, vocabulary)
    const { starts, ends } = printed!
    return shippedTagger()
      .tag(text, words, tokens, starts, ends)
      .map((analysis, at) => {
        const [start, end] = [starts[at], ends[at]]
        return { word: printedWord(text, start, end), ...fieldsOf(analysis), start, end }
      })
  })
}

function read(text: string, kind: ScanOptions['as']): TextDocument {
  if (typeof text !== 'string') throw new TypeError("The text must be a string. Read a file with the encoding 'utf8'.")
  if (kind !== undefined) checkChoice('as', kind, ['verse', 'prose'])
  return layOut(text, { kind })
}

function checkChoice(option: string, given: string, choices: readonly string[]): void {
  if (!choices.includes(given))
    throw new RangeError(`"${option}" is ${given}, but must be one of ${choices.join(', ')}.`)
}
