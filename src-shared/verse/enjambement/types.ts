export const ENJAMBEMENT_TYPES = [
  'noun and adjective',
  'article and noun',
  'noun and complement',
  'preposition',
  'auxiliary',
  'split word',
  'subject and verb',
  'verb and object',
  'verb and complement',
  'conjunction',
] as const

export type EnjambementType = (typeof ENJAMBEMENT_TYPES)[number]

/** The sentence runs over the end of a verse. */
export interface Enjambement {
  /** Null only where the user has marked one without naming its type. */
  type: EnjambementType | null
  strength: 'strong' | 'weak'
  /** The two that belong together, as printed: one of this verse, and one of the next. */
  words: [string, string]
}

/** Those of a section, by the first line of the verse that runs on. Null where the user has said that there is none. */
export type Enjambements = Record<number, (Enjambement & { corrected?: true }) | null>
