import { groupLabel } from '../../../src-shared/analyses/vocabulary/columns.ts'
import type { Grouping } from '../../../src-shared/analyses/vocabulary/groups.ts'
import { inLanguage } from '../../../src-shared/language/catalogue.ts'
import { catalogue, language } from '../../language/catalogue.ts'
import { counted, number } from '../../language/numbers.ts'

export const t = catalogue({
  concordance: ['Concordance', 'Concordanza'],
  words: ['Words', 'Parole'],
  richness: ['Richness', 'Ricchezza'],
  compare: ['Compare', 'Confronto'],
  spread: ['Spread', 'Diffusione'],
  widen: [(name: string) => `Only ${name}. Show all again`, (name: string) => `Solo ${name}. Mostra di nuovo tutto`],

  withoutStopwords: ['Without stopwords', 'Senza parole vuote'],
  withStopwords: ['With stopwords', 'Con parole vuote'],
  stopwords: ['Stopwords', 'Parole vuote'],
  editStopwords: ['Edit stopwords…', 'Modifica parole vuote…'],
  stopwordsHint: [
    'A word a line. “dell” stands for “dell’” too.',
    'Una parola per riga. «dell» vale anche per «dell’».',
  ],
  noList: [
    (name: string) => `There are no stopwords for ${name}, so all of its words are counted.`,
    (name: string) => `Non ci sono parole vuote per: ${name}. Se ne contano tutte le parole.`,
  ],
  restore: ['Restore the built-in list', 'Ripristina l’elenco di serie'],
  save: ['Save', 'Salva'],
  unknownLanguage: ['an unknown language', 'lingua sconosciuta'],

  by: ['By', 'Per'],
  language: ['Language', 'Lingua'],
  unnamed: ['(none)', '(assente)'],
  rate: ['Per 10,000', 'Su 10.000'],
  quoted: [(word: string) => `“${word}”`, (word: string) => `«${word}»`],
  wordCount: [counted('word', 'words'), counted('parola', 'parole')],

  query: ['Word or phrase', 'Parola o frase'],
  find: ['Find', 'Cerca'],
  regex: ['Regular expression', 'Espressione regolare'],
  ignoreAccents: ['Ignore accents', 'Ignora gli accenti'],
  rhyme: ['In rhyme', 'In rima'],
  noQuery: ['Look for a word or a phrase', 'Cerca una parola o una frase'],
  noQueryHint: [
    '“amore” finds “l’amore” too. Use * for any letters, ? for one, and | between alternatives: amor*, stell?, sole|luna.',
    '«amore» trova anche «l’amore». Usa * per più lettere, ? per una sola e | tra le alternative: amor*, stell?, sole|luna.',
  ],
  inflectedQuery: ['[lemma=amare]', '[lemma=amare]'],
  inflected: ['every form of “amare”', 'ogni forma di «amare»'],
  beforeNounQuery: ['[lemma=dolce] [pos=noun]', '[lemma=dolce] [pos=nome]'],
  beforeNoun: ['“dolce” or “dolci” before any noun', '«dolce» o «dolci» davanti a un nome'],
  homographQuery: ['[lemma=porta pos=noun]', '[lemma=porta pos=nome]'],
  homograph: ['the door, and not the verb', 'la porta, e non il verbo'],
  asWrittenQuery: ['[written=cor]', '[forma=cor]'],
  asWritten: ['“cor” and no other spelling', '«cor» e nessun’altra grafia'],
  addTerm: ['Add a word…', 'Aggiungi una parola…'],
  lemmaTerm: ['Any form of a lemma', 'Ogni forma di un lemma'],
  normalTerm: ['Any spelling of a word', 'Ogni grafia di una parola'],
  writtenTerm: ['One spelling only', 'Una sola grafia'],
  lemmaField: ['lemma', 'lemma'],
  normalField: ['normal', 'normale'],
  writtenField: ['written', 'forma'],
  anyWord: ['Any word', 'Una parola qualsiasi'],
  anyOfKind: ['A part of speech', 'Una parte del discorso'],
  formsFound: ['Forms found', 'Forme trovate'],
  sortHint: [
    'A heading sorts the lines; a line opens in the text.',
    'Un’intestazione ordina le righe; una riga si apre nel testo.',
  ],
  dispersion: ['Dispersion', 'Dispersione'],
  place: ['Place in the work', 'Posizione nell’opera'],
  mostMatches: [
    (shown: number, all: number) => `The ${shown} works with most matches, of ${number(all)}`,
    (shown: number, all: number) => `Le ${shown} opere con più occorrenze, su ${number(all)}`,
  ],
  trend: ['Trend', 'Andamento'],
  overTime: ['Over time', 'Nel tempo'],
  trendAxis: ['Cantos, in order', 'Canti, in ordine'],
  collocates: ['Collocates', 'Collocati'],
  span: ['Words on either side', 'Parole per lato'],
  minCount: ['At least', 'Almeno'],
  collocatesHint: [
    'G² is the log-likelihood, which favours frequent words. MI is the mutual information, which favours rare ones.',
    'G² è la log-verosimiglianza, che favorisce le parole frequenti. MI è l’informazione mutua, che favorisce le rare.',
  ],
  nearTo: [
    (word: string, query: string) => `“${word}” near “${query}”`,
    (word: string, query: string) => `«${word}» vicino a «${query}»`,
  ],

  wordList: ['Word list', 'Lista delle parole'],
  size: ['Length', 'Lunghezza'],
  gram: [
    (size: number) => (size === 1 ? 'Single words' : `Runs of ${size} words`),
    (size: number) => (size === 1 ? 'Parole singole' : `Sequenze di ${size} parole`),
  ],
  show: ['Show', 'Mostra'],
  all: ['All', 'Tutte'],
  repeated: ['Repeated', 'Ripetute'],
  hapaxes: ['Hapaxes', 'Hapax'],
  filter: ['Filter', 'Filtra'],
  dpHint: [
    'The dispersion, DP, is 0 for a word that is spread evenly over the cantos, and near 1 for a word that keeps to a few.',
    'La dispersione, DP, vale 0 per una parola distribuita in modo uniforme tra i canti, e quasi 1 per una parola concentrata in pochi.',
  ],
  openConcordance: ['Open the concordance', 'Apri la concordanza'],
  everywhere: ['Show all cantos', 'Mostra tutti i canti'],

  tokens: ['Words', 'Parole'],
  types: ['Distinct', 'Distinte'],
  window: ['MATTR’s window', 'Finestra di MATTR'],
  ttrFalls: [
    'TTR and the share of hapaxes fall as a text grows. Compare texts of different lengths by MATTR, MTLD and HD-D, which are higher for a richer text, or by Yule’s K, which is lower.',
    'TTR e quota di hapax calano al crescere del testo. Per testi di lunghezza diversa usa MATTR, MTLD e HD-D, più alti in un testo più ricco, oppure la K di Yule, più bassa.',
  ],
  needs: [(words: number) => `needs ${number(words)} words`, (words: number) => `richiede ${number(words)} parole`],
  needsRepeat: ['needs a repeated word', 'richiede una parola ripetuta'],
  noWords: ['There are no words here', 'Qui non ci sono parole'],
  noWordsHint: [
    'Headings, notes and speakers’ names are not counted. Choose other texts.',
    'Titoli, note e nomi dei personaggi non si contano. Scegli altri testi.',
  ],
  growth: ['Vocabulary growth', 'Crescita del vocabolario'],
  longest: [
    (shown: number, all: number) => `The ${shown} longest, of ${number(all)}`,
    (shown: number, all: number) => `I ${shown} testi più lunghi, su ${number(all)}`,
  ],

  narrow: ['Label or author', 'Etichetta o autore'],
  anyLabel: ['Any label or author', 'Ogni etichetta o autore'],
  swap: ['Swap', 'Scambia'],
  apart: [
    'Texts that are in both sets count only in the smaller.',
    'I testi presenti nei due insiemi contano solo nel più piccolo.',
  ],
  common: ['In common', 'In comune'],
  only_a: ['Only in A', 'Solo in A'],
  only_b: ['Only in B', 'Solo in B'],
  overlap: ['Words in common', 'Parole in comune'],
  inSide: [(side: string) => `In ${side}`, (side: string) => `In ${side}`],
  keywords: ['Keywords', 'Parole chiave'],
  keyIn: ['Key in', 'Chiave in'],
  either: ['A or B', 'A o B'],
  keywordsHint: [
    'Rates are per 10,000 words. A log-likelihood (G²) above 15.13 means p < 0.0001. A log ratio of 1 means twice as frequent in A, and −1 twice as frequent in B.',
    'I tassi sono su 10.000 parole. Una log-verosimiglianza (G²) sopra 15,13 indica p < 0,0001. Un log ratio di 1 indica frequenza doppia in A, e −1 doppia in B.',
  ],

  spreadTitle: ['Share of the vocabulary', 'Quota del vocabolario'],
  appearsIn: ['Appears in exactly', 'Compare esattamente in'],
  inExactly: [
    (count: number, all: number) => `Words in exactly ${number(count)} of ${number(all)}`,
    (count: number, all: number) => `Parole presenti esattamente in ${number(count)} su ${number(all)}`,
  ],
  unlabelled: [
    (words: number) => `Texts that have none are left out: ${number(words)} words.`,
    (words: number) => `I testi che ne sono privi restano esclusi: ${number(words)} parole.`,
  ],
  goByWork: ['Go by work', 'Procedi per opera'],
  fewLabels: ['There is nothing to spread over', 'Non c’è nulla tra cui distribuire'],
  fewLabelsHint: [
    'It takes two or more. A label is a file’s folder, a table’s column or a TEI genre; give your own under Files, or go by work.',
    'Ne servono almeno due. L’etichetta è la cartella del file, una colonna della tabella o il genere TEI; assegna le tue in File, o procedi per opera.',
  ],
})

export function groupingName(by: Grouping): string {
  return inLanguage(groupLabel(by), language())
}

export function languageName(code: string): string {
  return code === 'und' ? t.unknownLanguage : (new Intl.DisplayNames(language(), { type: 'language' }).of(code) ?? code)
}
