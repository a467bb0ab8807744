/** Words of the later verse, and words of the earlier. Case, accents and punctuation do not matter. */
export type KnownEcho = readonly [text: string, source: string]

export interface Borrowings {
  name: string
  /** Files of `tei/`. */
  text: string
  source: string
  echoes: readonly KnownEcho[]
}

export const FIVE_OF_LEOPARDI: Borrowings = {
  name: 'Leopardi from Petrarca',
  text: 'leopardi-canti',
  source: 'petrarca-canzoniere',
  echoes: [
    ['vecchierel bianco', 'movesi il vecchierel'],
    ['passero solitario', 'passer mai solitario'],
    ['latte si scompagni', 'latte si scompagne'],
    ['noverar le stelle', 'annoverar le stelle'],
    ['combattuta e vinta', 'combattuta et vinta'],
  ],
}

/** Model-labelled. Most were recalled before any search was run, and some are only a turn of phrase. */
export const OTHER_BORROWINGS: readonly Borrowings[] = [
  {
    name: 'Petrarca from Dante',
    text: 'petrarca-canzoniere',
    source: 'dante-commedia',
    echoes: [
      ['bel paese', 'bel paese'],
      ['del tuo parto gentil figliuola', 'figlia del tuo figlio'],
      ['ambe le chiavi', 'ambo le chiavi'],
      ['di lei sterpi', 'fatti sterpi'],
      ['ultima sera', 'ultima sera'],
      ['dolci rime', 'dolci e leggiadre'],
      ['neve sotto al sol', 'neve al sol'],
      ['terzo ciel', 'terzo ciel'],
      ['rime aspre', 'rime aspre'],
      ['mentite larve', 'sotto larve'],
    ],
  },
  {
    name: 'Ariosto from Dante',
    text: 'ariosto-furioso-1532',
    source: 'dante-commedia',
    echoes: [
      ['le donne i cavallier', 'le donne e cavalier'],
      ['come corpo morto', 'come corpo morto'],
      ['di qua di la di su di giu', 'di qua di la di giu di su'],
      ['fiero pasto', 'fiero pasto'],
      ['selva oscura', 'selva oscura'],
      ['aer nero', 'aere nero'],
      ['prima radice', 'prima radice'],
      ['gran vermo', 'gran vermo'],
      ['primi parenti', 'primi parenti'],
      ['morta gora', 'morta gora'],
      ['sommo giove', 'sommo giove'],
    ],
  },
  {
    name: 'Ariosto from Petrarca',
    text: 'ariosto-furioso-1532',
    source: 'petrarca-canzoniere',
    echoes: [
      ['giovenil furori', 'giovenile errore'],
      ['da l indo al mauro', 'dal mar indo al mauro'],
      ['fior vermigli', 'fior vermigli'],
      ['nido voto', 'voto et freddo l nido'],
    ],
  },
  {
    name: 'Poliziano from Petrarca',
    text: 'poliziano-stanze',
    source: 'petrarca-canzoniere',
    echoes: [
      ['bella vendetta', 'leggiadra sua vendetta'],
      ['cervia altera', 'candida cerva'],
      ['amoroso nembo', 'amoroso nembo'],
      ['lampeggio', 'lampeggiar de l angelico'],
      ['dolce parla', 'dolce parla'],
    ],
  },
  {
    name: 'Gozzano from Dante',
    text: 'gozzano-colloqui',
    source: 'dante-commedia',
    echoes: [
      ['la bocca e mi bacio', 'la bocca mi bascio'],
      ['non son colui', 'non son colui'],
      ['ogni cosa diletta', 'ogne cosa diletta'],
    ],
  },
  {
    name: 'Leopardi from Dante',
    text: 'leopardi-canti',
    source: 'dante-commedia',
    echoes: [
      ['intenerisce il core', 'ntenerisce il core'],
      ['vedova e sola', 'vedova e sola'],
    ],
  },
]
