/** The parts of speech of Universal Dependencies that a word can have. */
// prettier-ignore
export const POS = [
  'ADJ', 'ADP', 'ADV', 'AUX', 'CCONJ', 'DET', 'INTJ', 'NOUN', 'NUM', 'PART', 'PRON', 'PROPN', 'SCONJ', 'VERB', 'X',
] as const
export type Pos = (typeof POS)[number]

/** The constant itself, which V8 compares faster than a string cut from a file. */
export function posNamed(name: string): Pos {
  return POS[POS.indexOf(name as Pos)]
}

/** A word as grammar counts them: `del` and `dissemi` have two. */
export interface Part {
  /** Its spelling today. */
  normal: string
  lemma: string
  pos: Pos
  /** `fs`, `p`, `infinitive`, `participle mp`, `past 3s`; or empty. `featuresOf` reads it. */
  inflection: string
}

/**
 * `modern` is listed as it is written, and `old` is made from a listed word by a rule or a table. `treebank` is known
 * only from the labelled Commedia. `guessed` goes by the word's ending. `user` is a correction.
 */
export type Source = 'modern' | 'old' | 'treebank' | 'guessed' | 'user'

/** One way to read a written word. `normal` is of the whole; the rest is of its first part. */
export interface Analysis extends Part {
  /** Empty unless the word holds several. */
  parts: readonly Part[]
  source: Source
}

export const NO_PARTS: readonly Part[] = []

export interface Features {
  gender: 'm' | 'f' | null
  number: 's' | 'p' | null
  person: 1 | 2 | 3 | null
  verbForm: 'finite' | 'infinitive' | 'participle' | 'gerund' | null
}

const known = new Map<string, Features>()

export function featuresOf({ inflection }: Pick<Part, 'inflection'>): Features {
  let features = known.get(inflection)
  if (!features) {
    const [, name, person, gender, number] = /^([a-z-]{3,})? ?([123])?([mf])?([sp])?$/.exec(inflection) ?? []
    const isNonFinite = name === 'infinitive' || name === 'participle' || name === 'gerund'
    features = {
      gender: (gender ?? null) as Features['gender'],
      number: (number ?? null) as Features['number'],
      person: (person ? Number(person) : null) as Features['person'],
      verbForm: isNonFinite ? name : name ? 'finite' : null,
    }
    known.set(inflection, features)
  }
  return features
}

export function isVerb({ pos }: Pick<Part, 'pos'>): boolean {
  return pos === 'VERB' || pos === 'AUX'
}

/** A word of which nothing is known, such as one of another language. */
export function asWritten(word: string): Analysis {
  return { normal: word, lemma: word, pos: 'X', inflection: '', parts: NO_PARTS, source: 'guessed' }
}
