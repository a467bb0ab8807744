/** The words by which heads and TEI's `type` name a division. One of a lower rank holds those of a higher. */
const TYPES: readonly { type: string; rank: number; words: string }[] = [
  { type: 'volume', rank: 0, words: 'volume tomo' },
  { type: 'cantica', rank: 1, words: 'cantica' },
  { type: 'part', rank: 2, words: 'parte part pars giornata' },
  { type: 'book', rank: 2, words: 'libro liber book' },
  { type: 'section', rank: 2, words: 'sezione sezioni section' },
  { type: 'act', rank: 3, words: 'atto act actus' },
  { type: 'canto', rank: 5, words: 'canto cantare cantico cantus' },
  { type: 'chapter', rank: 5, words: 'capitolo capitulo capo cap chapter novella' },
  { type: 'scene', rank: 5, words: 'scena scene quadro' },
  {
    type: 'poem',
    rank: 6,
    words:
      'poem poesia lirica poemetto sonetto sonnet canzone canzona canzonetta ballata madrigale ode inno satira ' +
      'egloga ecloga elegia epigramma epistola lettera sermone idillio lauda carme',
  },
  { type: 'stanza', rank: 8, words: 'stanza ottava strofa' },
  { type: 'argument', rank: 8, words: 'argomento argument argumento argumentum' },
]

export const LEAF_RANK = 5
export const POEM_RANK = 6
/** Of a number with no word. */
export const BARE_RANK = 7

const BY_WORD = new Map(TYPES.flatMap((row) => row.words.split(' ').map((word) => [word, row])))

export function typeNamed(word: string | undefined): string | null {
  return BY_WORD.get(word?.toLowerCase() ?? '')?.type ?? null
}

export function rankOf(word: string): number {
  return word === '' ? BARE_RANK : (BY_WORD.get(word)?.rank ?? POEM_RANK)
}

/** Italianists give these in Roman numerals. */
export const IN_ROMAN: ReadonlySet<string> = new Set('volume cantica part book section act canto chapter'.split(' '))

/** What stands before or after a work's poems, and takes no number among them. */
export const PARATEXT =
  /^\W*(?:proemio|prologo|prologue|epilogo|epilogue|introduzione|prefazione|premessa|preludio|dedica|dedication|epigrafe|epigraph|argomento|avvert|appendice|indice|not[ae]\b|licenza|personaggi|interlocutori)/i
