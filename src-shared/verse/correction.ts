export const CORRECTION_ACTIONS = ['join', 'split', 'stress', 'unstress'] as const
export const CORRECTION_SCOPES = ['verse', 'word'] as const

/**
 * A scholar's ruling on one vowel. It is tied to words and not to a place in a file, so it outlives edits elsewhere,
 * and holds wherever the same verse comes again. Of two rulings on the same thing, the later wins.
 */
export interface Correction {
  /** `verse`: the verse made of these words. `word`: this word, or this pair of words, everywhere. */
  scope: (typeof CORRECTION_SCOPES)[number]
  /** In lower case, without punctuation, with one space between words. */
  words: string
  /** An index into `words`: the vowel to stress or unstress, or the second vowel of the meeting to join or split. */
  at: number
  action: (typeof CORRECTION_ACTIONS)[number]
}
