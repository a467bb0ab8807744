// A scholar's corrections. Each is tied to words and not to a place in a file, so it outlives edits elsewhere, and holds
// wherever the same words come again. Of two on the same thing, the later wins.
import type { EnjambementType } from './enjambement/types.ts'
import type { Form } from './form/names.ts'

export const CORRECTION_ACTIONS = ['join', 'split', 'stress', 'unstress'] as const
export const CORRECTION_SCOPES = ['verse', 'word'] as const

interface Anchored<Scope, Action> {
  scope: Scope
  /** In lower case, without punctuation, with one space between words: see `wordsOf`. */
  words: string
  action: Action
}

/** `verse`: in the verse made of these words. `word`: in this word, or this pair of words, everywhere. */
export interface VowelCorrection extends Anchored<
  (typeof CORRECTION_SCOPES)[number],
  (typeof CORRECTION_ACTIONS)[number]
> {
  /** An index into `words`: the vowel to stress or unstress, or the second vowel of the meeting to join or split. */
  at: number
}

/** `verse`: in the verse, or the sentence of prose, made of these words. `word`: everywhere. */
export interface LemmaCorrection extends Anchored<'verse' | 'word', 'lemma'> {
  /** An index into `words`: the word's first letter. */
  at: number
  lemma: string
  /** A Universal Dependencies tag. Without it the tagger's stands. */
  pos?: string
}

/** One form, put under a head of the user's own. */
export interface GroupCorrection extends Anchored<'word', 'group'> {
  head: string
}

/** Of the verse that runs on. */
export interface EnjambementCorrection extends Anchored<'verse', 'enjambement'> {
  strength: 'none' | 'weak' | 'strong'
  type?: EnjambementType
}

export interface MetreCorrection extends Anchored<'verse', 'metre'> {
  /** Its name. */
  metre: string
}

export interface CaesuraCorrection extends Anchored<'verse', 'caesura'> {
  /** An index into `words`: the first letter after the caesura. Null for a verse that has none. */
  at: number | null
}

export interface RhymeCorrection extends Anchored<'verse', 'rhyme'> {
  /** In upper case, since the metre gives the case. Null for an unrhymed verse. */
  letter: string | null
}

export interface CheckedMark extends Anchored<'verse', 'checked'> {
  /** Those that the user saw. The mark does not vouch for another reading. */
  stresses?: number[]
}

/** `words` are those of the poem's first verse. */
export interface PoemAnchor {
  scope: 'poem'
  words: string
  /** The words of its last verse. */
  last: string
  /** How many it had, which tells the last verse from a refrain. */
  verses: number
}

export interface FormCorrection extends PoemAnchor {
  action: 'form'
  form: Form | null
}

export interface ExpectedMetres extends PoemAnchor {
  action: 'expect'
  /** Their names. */
  metres: string[]
}

export const SHEET_PARTS = ['form', 'rhyme', 'metrical', 'enjambements', 'sound', 'notes'] as const
export type SheetPartName = (typeof SHEET_PARTS)[number]

export const LONGEST_SHEET_ITEM = 2000

/** A teacher's change to a poem's sheet: an item struck, by its key, or one added to a part. */
export type SheetEdit = PoemAnchor &
  ({ action: 'strike'; item: string } | { action: 'add'; part: SheetPartName; text: string })

export type Correction =
  | VowelCorrection
  | LemmaCorrection
  | GroupCorrection
  | EnjambementCorrection
  | MetreCorrection
  | CaesuraCorrection
  | RhymeCorrection
  | CheckedMark
  | FormCorrection
  | ExpectedMetres
  | SheetEdit

/** What a layer may need. Plain `corrections` are those of the scansion. */
export const TOPICS = ['corrections', 'lemma corrections', 'enjambement corrections', 'sheet corrections'] as const

export type Topic = (typeof TOPICS)[number]

export function topicOf({ action }: Pick<Correction, 'action'>): Topic {
  if (action === 'lemma' || action === 'group') return 'lemma corrections'
  if (action === 'strike' || action === 'add') return 'sheet corrections'
  return action === 'enjambement' ? 'enjambement corrections' : 'corrections'
}

export function onTopics(corrections: readonly Correction[], topics: readonly Topic[]): Correction[] {
  return corrections.filter((correction) => topics.includes(topicOf(correction)))
}

export function isOnVowel(correction: Correction): correction is VowelCorrection {
  return CORRECTION_ACTIONS.some((action) => action === correction.action)
}

/** The same for corrections that rule on the same thing. */
export function subjectOf(correction: Correction): string {
  const { scope, words, action } = correction
  if (isOnVowel(correction)) return [scope, words, correction.at, action.endsWith('stress')].join()
  if (correction.action === 'lemma') return [scope, words, correction.at, action].join()
  if (correction.action === 'strike') return [scope, words, correction.last, action, correction.item].join()
  if (correction.action === 'add')
    return [scope, words, correction.last, action, correction.part, correction.text].join()
  return [scope, words, correction.scope === 'poem' ? correction.last : '', action].join()
}
