import type { PartOfSpeech } from '../italian/lexicon.ts'

/** The closed classes of Italian, old forms included. A word that is in two stands with its commoner use. */
const CLASSES = {
  article: 'il lo la i gli le li un el',
  'long article': "una uno un'",
  clitic: 'mi ti si ci vi ne men ten sen mel tel sel vel gliel glie cen',
  preposition:
    "di a ad da in con per tra fra del dei de' al ai a' dal dai da' nel nei ne' col coi co co' sul sui pel pei de " +
    "dell' all' dall' nell' sull' coll' degl' agl' dagl' negl'",
  'long preposition':
    'della dello delle degli delli alla allo alle agli alli dalla dallo dalle dagli nella nello nelle negli nelli ' +
    'sulla sullo sulle sugli colla cogli',
  'stressed preposition':
    'sopra sovra sotto senza sanza verso dopo contra contro oltre oltra entro infra intra presso lungo ' +
    "sopr' sovr' sott' senz' sanz' vers' ver ver' inver inver' fin fino infin insin sin sino su",
  conjunction: 'e ed et o od ma nè ned se sed',
  che: 'che chè ched',
  subordinator:
    "come quando dove ove onde donde mentre perchè poichè benchè finchè acciò com' quand' dov' ov' ond' mentr' " +
    "perch' poich' siccome quasi anzi dunque però",
  negation: 'non nol',
  relative: "chi cui qual quale quali quai quanto quanta quanti quante quant' qualche qualunque",
  subject: "io i' tu ei egli elli ella esso essa essi noi voi ell' eo",
  'tonic pronoun': 'me te sè lui lei ciò meco teco seco altrui costui colui colei costei',
  possessive: "mio mia miei mie tuo tua tuoi tue suo sua suoi sue lor loro mie' tuo' suo' mi'",
  'long possessive': "nostro nostra nostri nostre vostro vostra vostri vostre nostr' vostr'",
  demonstrative: "quel quei que' quell' tal tai",
  'long demonstrative':
    "questo questa questi queste quest' quello quella quelli quelle quegli esto esta esti este cotal",
  quantifier:
    "ogni ogne ogn' tutto tutta tutti tutte tutt' tanto tanta tanti tante tant' altro altra altri altre altr' " +
    'molto molta molti molte poco poca alcun alcuna ciascun ciascuna nessun troppo',
  numeral: 'due duo tre sei',
  auxiliary: "è son sono se' fu fui fur sia sie fia fian sian siam ho hai ha han fuor",
  'long auxiliary':
    "era eran erano er' fosse fossi foss' sarà saria avea avean ebbe ebbi hanno avrà avria abbia avesse avessi fuoro furo",
  'short verb':
    "fa fan fè fe' fo va van vo vo' sta stan sto sa so san dà dan do può puoi vuol vuoi vuo' par far dir dar star vien tien",
  degree: 'più sì così men ben mal tan',
  'short adverb': 'già mai pur poi or qui qua là lì giù sù ancor allor pria no',
  'short adjective': 'gran bel buon san bei sol',
  interjection: 'oh ah ahi deh ohi ecco',
} as const
export type WordClass = keyof typeof CLASSES
export const WORD_CLASSES = Object.keys(CLASSES) as readonly WordClass[]

/** Classes that are not listed have a noun's, which is 2. */
const PROMINENCE: Readonly<Partial<Record<WordClass, number>>> = {
  article: 0,
  clitic: 0,
  preposition: 0,
  conjunction: 0,
  che: 1,
  negation: 1,
  'long article': 1,
  'long preposition': 1,
}

/** Each of these common words, with the early, northern and Sicilian spellings that behave in a verse as it does. */
// prettier-ignore
const OTHER_SPELLINGS = {
  con: 'cum cun', che: 'ke ca ka', chi: 'ki', cui: 'chui', non: 'nonn nom nun', nol: "no'", ne: 'nde', vi: 've', fra: "fra'",
  ho: 'ò', hai: "ài ha' à'", ha: 'à', han: 'àn', hanno: 'ànno àno', avea: 'havea', ebbe: 'hebbe ebe', avrà: 'havrà arà harà',
  fui: "fu'", fosse: 'fusse', "foss'": "fuss'", fian: 'fien', sian: 'sien', sarà: 'serà', era: 'iera',
  può: 'pò', puoi: "pòi puo'", vuol: 'vòl vol', vuoi: 'vòi', so: 'scio sò', sa: 'scia', fa: "fa'", va: "va'", fè: 'fe',
  mio: 'meo', mia: 'mea', miei: 'mei', tuoi: 'toi tui', tua: 'toa', suoi: 'soi', sua: 'soa', suo: "su'",
  noi: 'nui', voi: 'vui', io: 'eu', due: 'dui doi', quel: "quel'", quello: 'quelo', tal: "tal'", qual: "qual'",
  ogni: 'onne onni omne', tutto: 'tuto', tutta: 'tuta', tutti: 'tuti', tutte: 'tute', "tant'": "molt' null'",
  or: "hor or' hor'", ancor: 'anchor', allor: 'alor allhor alhor', poi: "po'", così: 'cusì cussì cossì', più: 'chiù plu',
  dopo: 'doppo dipo', ver: "vèr vèr'", infra: 'nfra', inver: "nver nver'", ove: "u'", dunque: 'donque dunqua', come: 'como',
  "perch'": "bench' finch' fuorch'", bei: "begli be'", bel: "bell'", buon: 'bon', gran: "grand'", oh: 'oi', deh: 'dè',
}

const usualSpellings = new Map(
  Object.entries(OTHER_SPELLINGS).flatMap(([usual, others]) => others.split(' ').map((other) => [other, usual])),
)

/** The key of a common word as it is usually spelt, and any other key as it is. */
export function usualKey(key: string): string {
  return usualSpellings.get(key) ?? key
}

const classByWord = new Map<string, WordClass>()
for (const [name, words] of Object.entries(CLASSES)) {
  for (const word of words.split(' ')) if (!classByWord.has(word)) classByWord.set(word, name as WordClass)
}
for (const [other, usual] of usualSpellings) classByWord.set(other, classByWord.get(usual) as WordClass)

/** Each is also a full word: `vel` a veil, `dei` gods, `el` he. */
const ALSO_FULL_WORDS = new Set("dei de' dai el vel mel sen men pel tel sui ve".split(' '))

/** How readily a word bears a verse's main stress, from 0 for an article to 2 for a noun. */
export function prominenceOf(key: string): number {
  const wordClass = wordClassOf(key)
  return wordClass === null ? 2 : ALSO_FULL_WORDS.has(key) ? 1 : (PROMINENCE[wordClass] ?? 2)
}

export function wordClassOf(key: string): WordClass | null {
  return classByWord.get(key) ?? null
}

/** How a word holds to its neighbours. A `leading` word always needs the next, and a `modifier` when that is its noun. */
export const TIES = { none: 0, leading: 1, modifier: 2, possessive: 3, auxiliary: 4, noun: 5, adjective: 6, verb: 7 }

const TIE_OF: Readonly<Partial<Record<WordClass | PartOfSpeech, number>>> = {
  article: TIES.leading,
  'long article': TIES.leading,
  clitic: TIES.leading,
  preposition: TIES.leading,
  'long preposition': TIES.leading,
  conjunction: TIES.leading,
  negation: TIES.leading,
  'stressed preposition': TIES.modifier,
  demonstrative: TIES.modifier,
  'long demonstrative': TIES.modifier,
  quantifier: TIES.modifier,
  numeral: TIES.modifier,
  degree: TIES.modifier,
  'short adjective': TIES.modifier,
  possessive: TIES.possessive,
  'long possessive': TIES.possessive,
  auxiliary: TIES.auxiliary,
  'long auxiliary': TIES.auxiliary,
  noun: TIES.noun,
  name: TIES.noun,
  adjective: TIES.adjective,
  participle: TIES.adjective,
  infinitive: TIES.verb,
  gerund: TIES.verb,
  verb: TIES.verb,
}

/** `sol` is mostly the sun or "only", and `ben` a noun or an adverb that stands alone. */
const UNTIED = new Set(['sol', 'ben', 'mal', 'sei', 'su', 'fin'])

/** A word of unknown class is taken for a noun. */
export function tieOf(key: string, wordClass: WordClass | null, parts: readonly PartOfSpeech[]): number {
  if (wordClass !== null && (UNTIED.has(key) || ALSO_FULL_WORDS.has(key))) return TIES.none
  return TIE_OF[wordClass ?? parts.at(0) ?? 'noun'] ?? TIES.none
}
