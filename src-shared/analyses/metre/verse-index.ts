import type { Span } from '../../text/document.ts'
import type { ScannedVerse } from '../../verse/poem.ts'
import { countBy } from '../count-by.ts'
import { choice, list, optional, text, toggle, whole, type Givens, type Values } from '../parameters.ts'

const FLAGS = ['irregular', 'doubtful', 'corrected', 'checked'] as const
const position = whole(1, 1000)

/** A verse must meet all that is given. As in the tables, a question about rhythm takes regular verses only. */
export const VERSE_FILTER = {
  metreName: optional(text({ flag: '--metre <NAME>', help: 'such as endecasillabo or settenario' })),
  stressed: optional(
    list(position, { flag: '--stressed <LIST>', help: 'positions that must be stressed, such as 4,7' }),
  ),
  unstressed: list(position, { flag: '--unstressed <LIST>', help: 'positions that must not be' }),
  pattern: optional(list(position, { flag: '--pattern <LIST>', help: 'these stresses and no others' })),
  stressCount: optional(whole(1, 1000, { flag: '--stresses <N>', help: 'how many stresses it has' })),
  adjacent: toggle({ flag: '--adjacent', help: 'two of its stresses stand side by side' }),
  type: optional(choice(['a maiore', 'a minore'], { flag: '--type <TYPE>', help: 'of hendecasyllable' })),
  ending: optional(choice(['tronco', 'piano', 'sdrucciolo'], { flag: '--ending <ENDING>', help: 'of the verse' })),
  form: optional(text({ flag: '--form <FORM>', help: 'of its poem, such as sonnet' })),
  figure: optional(
    choice(['synalepha', 'dialepha', 'syneresis', 'dieresis'], { flag: '--figure <NAME>', help: 'that it has' }),
  ),
  enjambement: optional(choice(['strong', 'weak', 'any'], { flag: '--enjambement <KIND>', help: 'at its end' })),
  italian: toggle({ flag: '--italian', help: 'leave out other languages, as the tables of metre do' }),
  rhymeKey: optional(text({ flag: '--rhyme <KEY>', help: 'its rhyme, as the rimario spells it' })),
  rhymeWord: optional(text({ flag: '--rhyme-word <WORD>', help: 'its last word' })),
  countBy: { ...countBy, help: 'take --rhyme-word as written, as a normal spelling, or as a lemma' },
  flags: optional(list(choice(FLAGS), { flag: '--flagged <LIST>', help: `any of ${FLAGS.join(', ')}` })),
  unchecked: toggle({ flag: '--unchecked', help: 'leave out those that are marked as checked' }),
}

export type VerseFilter = Givens<typeof VERSE_FILTER>
export type Filter = Values<typeof VERSE_FILTER>

type Kept =
  | 'line'
  | 'text'
  | 'metreName'
  | 'stresses'
  | 'type'
  | 'ending'
  | 'form'
  | 'figures'
  | 'reason'
  | 'rhymeKey'
  | 'rhymeWord'

/** As much of a scanned verse as it takes to find it and to cite it. The span is its first part's. */
export interface IndexedVerse extends Pick<ScannedVerse, Kept>, Span {
  ref: string
  foreign: boolean
  flags: (typeof FLAGS)[number][]
  /** Of each syllable, in `text`. */
  lengths: number[]
  lastWord: Span | null
}

export function indexEntry(verse: ScannedVerse, { start, end }: Span, ref: string, foreign: boolean): IndexedVerse {
  const { line, text, metreName, stresses, type, ending, form, figures, reason, rhymeKey, rhymeWord } = verse
  const last = verse.words.at(-1)
  return {
    ...{ line, text, metreName, stresses, type, ending, form, figures, reason, rhymeKey, rhymeWord, start, end },
    ref,
    foreign,
    flags: FLAGS.filter((flag) => verse[flag]),
    lengths: verse.syllables.map(({ length }) => length),
    lastWord: last ? { start: last.start, end: last.end } : null,
  }
}

/** What the filter asked about, in the verse's text. */
export function spansFor({ text, figures, lastWord, lengths, stresses }: IndexedVerse, filter: Filter): Span[] {
  if (filter.rhymeKey !== null || filter.enjambement !== null) return lastWord ? [lastWord] : []
  if (filter.figure !== null) {
    const named = figures.filter(({ name }) => name === filter.figure)
    // Two synalephas may share a vowel.
    return named.map(({ start, end }, index) => ({ start: Math.max(start, named[index - 1]?.end ?? 0), end }))
  }
  const shown = filter.adjacent
    ? stresses.filter((position) => stresses.includes(position - 1) || stresses.includes(position + 1))
    : filter.pattern === null && filter.stressCount === null
      ? []
      : stresses
  const positions = filter.stressed?.length ? filter.stressed.toSorted((a, b) => a - b) : shown
  return positions.map((position) => {
    const start = lengths.slice(0, position - 1).reduce((sum, length) => sum + length, 0)
    const { 0: letters, index } = /\p{L}(?:.*[\p{L}\p{M}])?|$/su.exec(text.slice(start, start + lengths[position - 1]))!
    return { start: start + index, end: start + index + letters.length }
  })
}
