/** A score is a sum of these and of each shared word's rarity, all in bits: one more is half as likely by chance. */
export const WEIGHTS = {
  /** Taken from each lemma's rarity, so that two rare ones outweigh three common ones. */
  lemma: 4,
  cognate: 3,
  sameForm: 2,
  /** The share of its rarity that a word of grammar is given. */
  grammar: 0.4,
  repeated: 2,
  /** What parts two stretches of shared words costs this, and the logarithm of its length in each passage. */
  gap: 2,
  reversed: 1,
  overSentence: 1.5,
  overVerse: 1,
  /** The share of a pair's association in the tradition that is taken away. */
  formula: 0.5,
  /** For each doubling of the passages at hand that share as much. */
  rival: 1,
  inRhyme: 1.5,
  /** The share of its rarity for another word that rhymes with that one in both poems. */
  rhymePartner: 0.15,
  samePlace: 1.5,
  sameRhythm: 1,
}

/** Below this, two passages have no more in common than any two. */
export const LEAST_SCORE = 13
