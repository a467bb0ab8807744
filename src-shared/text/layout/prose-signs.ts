// What an editor, a printer or a transcriber writes, and a poet hardly ever.

export interface ProseSign {
  name: string
  pattern: RegExp
  /** Roughly in log odds against the row's being a verse. */
  weight: number
  example: string
}

const anyWord = (words: string): RegExp => new RegExp(`(?<![a-zà-ÿ])(?:${words})(?![a-zà-ÿ])`, 'i')
const MONTH = 'gennaio|febbraio|marzo|aprile|maggio|giugno|luglio|agosto|settembre|ottobre|novembre|d[ie]cembre'

export const PROSE_SIGNS: readonly ProseSign[] = [
  { name: 'address', pattern: /https?:|www\.|\w@\w|©/, weight: 8, example: 'www.esempio.it' },
  { name: 'year', pattern: /\b(?:1[2-9]|20)\d\d\b|\bM\.?[DC][DCLXVI. ]{2,}$/, weight: 4, example: 'Milano, 1827' },
  {
    name: 'date',
    pattern: new RegExp(`\\d[°º]? (?:d[ie][’'´]? ?)?(?:${MONTH})|(?:${MONTH}),? (?:del )?[’'´]?\\d\\d`, 'i'),
    weight: 4,
    example: 'Recanati, 3 maggio',
  },
  { name: 'figure', pattern: /[\p{L}.,] \(?\d+[-.,;:)]? [\p{L}\d]/u, weight: 2, example: 'in 34 canti' },
  {
    name: 'book trade',
    pattern: anyWord(
      'edizion[ei]|editor[ei]|editrice|tipograf\\w+|stamperia|ristampa|libra[ij]o|libreria|a cura d\\w+|isbn|' +
        'copyright|diritti riservati|proprietà letteraria|prefazione|introduzione|comm?entat[aoei]|commento|' +
        'annotat[aoei]|traduzione|tradott[aoei] da|rivedut[aoei]|illustrazioni|licenza de\\S* superiori|biblioteca|collana|' +
        'collezione|coi tipi|pei tipi',
    ),
    weight: 3,
    example: 'Seconda edizione',
  },
  {
    name: 'transcription',
    pattern: anyWord(
      'trascri(?:zion|ttor)[ei]|digital\\w+|elettronic[ao]|e-?book|file|refus[oi]|(?:orto)?grafi[ae]|punteggiatura|' +
        'corsivo|maiuscole|abbrevia(?:zioni|ture)|(?:numer[oi] d[ie]\\S*|a piè di) pagin[ae]|manoscritt[oi]|variant[ei]|endecasillab[oi]|terzin[ae]|quartin[ae]|metafora|allegori\\w+|cioè',
    ),
    weight: 3,
    example: 'La punteggiatura è quella originale',
  },
  {
    name: 'abbreviation',
    pattern: /\b(?:cfr|pagg?|vv|ecc|cap|vol|cit|sec|mss?|ediz|lat|prof|inf|purg|tip)\.(?!\.)(?= ?\S)|\s=\s/i,
    weight: 3,
    example: 'cfr. sopra',
  },
  {
    name: 'rubric',
    pattern: /^\W*(?:Sonett[oi]|Canzon(?:e|etta)|Ballata|Madrigale|Capitolo|Risposta) (?:d[ie]l?|a[dl]?|per) /,
    weight: 2,
    example: 'Sonetto di Guido a Dante',
  },
  {
    name: 'web page',
    pattern: /\b(?:wiki\w+|navigazione|categori[ae]:|altri progetti)|\w\/\w+\/\w|\b[IVX]+ secolo/i,
    weight: 4,
    example: 'Categorie: Sonetti',
  },
  { name: 'citation', pattern: /[.,] ?[IVXLC]+[,.] ?(?:v\. ?)?\d+/, weight: 4, example: 'Orazio, Odi, I, 11' },
  {
    name: 'dedication',
    pattern: /^A(?:lla)? (?:\S+ )?memoria|\bdedic(?:o|a|at[oi]|ano)\W*$|\bquest[oe] (?:volume|pagine)\b/i,
    weight: 2,
    example: 'Alla memoria di mia madre',
  },
  {
    name: 'list of topics',
    pattern: /^\p{L}[^-–—]*\p{L} [-–—] \p{Lu}/u,
    weight: 3,
    example: 'La selva - Le tre fiere',
  },
  { name: 'whole sentence', pattern: /^\p{Lu}.*[^.]\.$/u, weight: 1, example: 'Il testo è stato riletto.' },
  { name: 'English', pattern: anyWord('the|of|and|with|this|by|from|was'), weight: 3, example: 'End of the poem' },
  {
    name: 'colophon',
    pattern:
      /^\W*(?:(?:il )?fine(?:\W*$| de[il])|finis\W*$|explicit|incipit|finito di stampare|qui (?:finisce|comincia))/i,
    weight: 5,
    example: 'Fine del canto primo',
  },
  {
    name: 'name',
    pattern: /^(?:[—–-] ?|\(|di |DI )?\p{Lu}[\p{L}.’']+(?: (?:d[aei]l? )?\p{Lu}[\p{L}.’']+){1,2}\)?$/u,
    weight: 2,
    example: 'di Torquato Tasso',
  },
  {
    name: 'mark of a note',
    pattern: /^(?:[[(]\w{1,3}[\])]|\d{1,3}[.)]?|[*†]) +\S/,
    weight: 2,
    example: '(1) Il sole.',
  },
  {
    name: 'leaning word',
    pattern: /.{24}\s(?:il|lo|la|i|gli|le|un|una|di|a|ad|da|in|con|per|ed?|(?:de|a|da|ne|su)(?:l|lla|lle|llo|gli))$/,
    weight: 3,
    example: 'il poeta scende nel cerchio con la',
  },
  { name: 'broken word', pattern: /\p{Ll}{2}[-¬\u00ad]$/u, weight: 3, example: 'scende nel se-' },
]
