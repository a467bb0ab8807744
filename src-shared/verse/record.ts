import { textOf, type Message } from '../language/message.ts'
import type { Level, Section } from '../text/document.ts'
import { placesOf } from '../text/places/places.ts'
import { refOf } from '../text/places/ref.ts'
import type { Enjambement, Enjambements } from './enjambement/types.ts'
import { isDoubtful } from './form/forms.ts'
import type { Form, Variety } from './form/names.ts'
import type { PartName } from './form/structure.ts'
import type { RhymeKind, ScannedVerse } from './poem.ts'
import type { Ending, Figure, FigureName, Irregularity, Licence, Reading } from './scansion.ts'

/** Where a verse stands. `place` runs from the outermost division down to the verse, and `ref` is how it is cited. */
export interface Place {
  document: string
  section: string | null
  author: string | null
  work: string | null
  ref: string
  place: Level[]
}

/** What takes more than the scansion to find, for a whole section. */
export interface VerseDetails {
  enjambements: Enjambements
}

export interface VerseEnjambement extends Enjambement {
  acrossStanza: boolean
  corrected: boolean
}

export function enjambementOf(verse: ScannedVerse, enjambements: Enjambements): VerseEnjambement | null {
  const found = enjambements[verse.parts[0]]
  return found ? { ...found, acrossStanza: verse.closesStanza, corrected: found.corrected === true } : null
}

/** What `scan` prints for a verse. Its fields and their order are a contract. */
export interface ScanRecord extends Place {
  line: number
  text: string
  syllables: string[]
  stresses: number[]
  metre: number
  irregular: boolean
  rhyme: string | null
  form: Form | null
  scheme: string | null
  poem: number
  stanza: number
  metreName: string
  ending: Ending
  type: 'a maiore' | 'a minore' | null
  caesura: number | null
  confidence: number
  reason: Irregularity | null
  doubtful: boolean
  licence: Licence | null
  corrected: boolean
  rhymeKey: string
  rhymeWord: string
  rhymeKind: RhymeKind | null
  /** `line` is the verse whose end the word echoes. */
  internalRhymes: { word: string; line: number }[]
  /** `syllable` is the one that holds the figure's second vowel, counted from 1. */
  figures: { name: FigureName; syllable: number }[]
  alternative: Pick<Reading, 'syllables' | 'stresses'> | null
  checked: boolean
  variety: Variety | null
  /** Null with no form. */
  formConfidence: number | null
  formDoubtful: boolean
  formReason: string
  structure: string | null
  part: PartName | null
  enjambement: VerseEnjambement | null
}

export function scanRecords(
  section: Section,
  verses: readonly ScannedVerse[],
  source: Pick<Place, 'document' | 'author' | 'work'>,
  details: VerseDetails,
): ScanRecord[] {
  const places = placesOf(section)
  return verses.map((verse) => {
    const place = places[verse.parts[0]]!
    return scanRecord(verse, { ...source, section: section.title, ref: refOf(place), place }, details)
  })
}

function scanRecord(
  verse: ScannedVerse,
  { document, section, author, work, ref, place }: Place,
  details: VerseDetails,
): ScanRecord {
  const { text, syllables, alternative } = verse
  return {
    document,
    section,
    line: verse.line,
    text,
    syllables,
    stresses: verse.stresses,
    metre: verse.metre,
    irregular: verse.irregular,
    rhyme: verse.rhyme,
    form: verse.form,
    scheme: verse.scheme,
    poem: verse.poem,
    stanza: verse.stanza,
    metreName: verse.metreName,
    ending: verse.ending,
    type: verse.type,
    caesura: verse.caesura,
    confidence: verse.confidence,
    reason: verse.reason,
    doubtful: verse.doubtful,
    licence: verse.licence,
    corrected: verse.corrected,
    rhymeKey: verse.rhymeKey,
    rhymeWord: verse.rhymeWord,
    rhymeKind: verse.rhymeKind,
    internalRhymes: verse.internalRhymes.map(({ start, end, offset }) => ({
      word: text.slice(start, end),
      line: verse.line + offset,
    })),
    figures: verse.figures.map((figure) => ({ name: figure.name, syllable: syllableOf(figure, syllables) })),
    alternative: alternative && { syllables: alternative.syllables, stresses: alternative.stresses },
    author,
    work,
    ref,
    place,
    checked: verse.checked ?? false,
    variety: verse.variety,
    formConfidence: verse.form && verse.formConfidence,
    formDoubtful: isDoubtful(verse.form, verse.formConfidence),
    formReason: inEnglish(verse.formReason),
    structure: verse.structure?.notation ?? null,
    part: verse.part,
    enjambement: enjambementOf(verse, details.enjambements),
  }
}

/** A poem's verses share one message, so it is worded once. */
const worded = new WeakMap<Message, string>()

function inEnglish(reason: Message): string {
  return worded.get(reason) ?? worded.set(reason, textOf(reason, 'en')).get(reason)!
}

/** The syllable that holds a figure's second vowel, counted from 1. */
export function syllableOf({ end }: Figure, syllables: readonly string[]): number {
  let count = 0
  for (let reached = 0; reached < end && count < syllables.length;) reached += syllables[count++].length
  return count
}
