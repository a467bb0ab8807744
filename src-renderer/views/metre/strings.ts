import { catalogue } from '../../language/catalogue.ts'
import { counted } from '../../language/numbers.ts'

export const t = catalogue({
  overview: ['Overview', 'Quadro'],
  patterns: ['Search by pattern', 'Cerca per schema'],
  rimario: ['Rimario', 'Rimario'],
  review: ['Doubtful verses', 'Versi dubbi'],
  corrections: ['Corrections', 'Correzioni'],

  caveat: [
    'Stresses are a model’s estimate, and scholars too differ on many verses. A small difference between two texts may be the model’s error.',
    'Gli accenti sono la stima di un modello, e su molti versi anche gli studiosi dissentono. Una piccola differenza tra due testi può essere un errore del modello.',
  ],
  compare: ['Compare with', 'Confronta con'],
  noVerse: ['There is no verse here', 'Qui non ci sono versi'],
  noVerseHint: [
    'These texts were read as prose. Choose another work.',
    'Questi testi sono stati letti come prosa. Scegli un’altra opera.',
  ],
  verses: ['Verses', 'Versi'],
  irregular: ['Irregular', 'Irregolari'],
  doubtful: ['Doubtful', 'Dubbi'],
  corrected: ['Corrected', 'Corretti'],
  checked: ['Checked', 'Controllati'],
  unchecked: ['Leave out those that I have checked', 'Escludi quelli che ho controllato'],
  showChecked: [
    (count: number) => `Also list the checked verses (${count})`,
    (count: number) => `Elenca anche i versi controllati (${count})`,
  ],
  perHundred: ['/100 vv.', '/100 vv.'],
  inHundred: ['In 100 verses', 'Ogni 100 versi'],
  metre: ['Metre', 'Metro'],
  anyMetre: ['Any metre', 'Ogni metro'],
  metres: ['Metres', 'Metri'],
  forms: ['Forms', 'Forme'],
  endings: ['Endings', 'Uscite'],
  types: ['Hendecasyllables', 'Endecasillabi'],
  name: ['Name', 'Nome'],
  position: ['Position', 'Posizione'],
  pattern: ['Pattern', 'Schema'],
  ofVerses: ['Share of verses', 'Quota dei versi'],
  byPosition: [(metre: string) => `Stress by position: ${metre}`, (metre: string) => `Accenti per posizione: ${metre}`],
  commonest: [(metre: string) => `Patterns: ${metre}`, (metre: string) => `Schemi: ${metre}`],
  byWork: ['Work by work', 'Opera per opera'],
  byCanto: ['Canto by canto', 'Canto per canto'],
  inOrder: ['In reading order', 'In ordine di lettura'],
  measure: ['What to plot', 'Che cosa mostrare'],
  stressOn: [(position: number) => `stress on ${position}`, (position: number) => `accento di ${position}ª`],

  rhythm: ['Rhythm', 'Ritmo'],
  whichTable: ['Table of rhythm', 'Tavola ritmica'],
  by: ['By', 'Per'],
  noGroups: ['no groups', 'nessun gruppo'],
  allTexts: ['All the texts', 'Tutti i testi'],
  noValue: ['Not stated', 'Non indicato'],
  versus: ['Test against', 'Test rispetto a'],
  theFirst: ['the first', 'il primo'],
  noTest: ['no test', 'nessun test'],
  percentOfVerses: ['% of verses', '% dei versi'],
  inOne: ['In one verse', 'In un verso'],
  meanStresses: ['mean', 'media'],
  any: ['any', 'in tutto'],
  strong: ['strong', 'forti'],
  weak: ['weak', 'deboli'],
  poemCount: [counted('poem', 'poems'), counted('testo', 'testi')],
  outOf: [
    (count: string, total: string) => `${count} in ${total} verses`,
    (count: string, total: string) => `${count} su ${total} versi`,
  ],
  scannerError: ['Scanner’s error', 'Errore di scansione'],
  worstPoet: ['for the worst poet', 'per il poeta peggiore'],
  signs: [
    (group: string) => `* differs from ${group} (q < 0.05). ° differs, but by no more than the scanner’s error.`,
    (group: string) => `* differisce da ${group} (q < 0,05). ° differisce, ma non più dell’errore di scansione.`,
  ],
  chartOf: [(title: string) => `${title}, with 95% intervals`, (title: string) => `${title}, con intervalli al 95%`],
  countsAndTests: ['Counts and tests', 'Conteggi e test'],
  overTime: [
    (table: string, row: string) => `${table} over time: ${row}`,
    (table: string, row: string) => `${table} nel tempo: ${row}`,
  ],

  repertory: ['Repertory', 'Repertorio'],
  schemeFilter: ['Scheme, such as ABBA', 'Schema, come ABBA'],
  wholeLibrary: ['Look in every corpus', 'Cerca in ogni corpus'],
  repertoryHint: [
    'Poems and authors are counted in the whole corpus, without other languages. The first is the first among your texts, by the catalogue’s dates.',
    'Testi e autori sono contati nell’intero corpus, escluse le altre lingue. Il primo è il primo fra i tuoi testi, secondo le date del catalogo.',
  ],
  date: ['Date', 'Data'],
  author: ['Author', 'Autore'],
  sameScheme: ['With this scheme', 'Con questo schema'],
  firstBy: [
    (name: string, date: string) => `First used by ${name} (${date}).`,
    (name: string, date: string) => `Il primo a usarlo è ${name} (${date}).`,
  ],
  firstAmong: [
    (names: string, date: string) => `First used in ${date}. The dates do not tell by which of these: ${names}.`,
    (names: string, date: string) =>
      `Usato per la prima volta nel ${date}. Le date non dicono da chi fra questi: ${names}.`,
  ],
  undatedPoems: [
    (count: number) => `Poems with no date, which may be earlier: ${count}.`,
    (count: number) => `Componimenti senza data, forse anteriori: ${count}.`,
  ],

  patternHint: [
    'Click a position once to ask for a stress, and twice to forbid one. Irregular verses are left out.',
    'Clicca una posizione una volta per chiedere un accento, due per escluderlo. I versi irregolari non sono compresi.',
  ],
  stressed: ['stressed', 'tonica'],
  unstressed: ['unstressed', 'atona'],
  either: ['either', 'libera'],
  noOthers: ['No other stresses', 'Nessun altro accento'],

  poems: ['Poems and their forms', 'Componimenti e forme'],
  form: ['Form', 'Forma'],
  anyForm: ['Any form', 'Ogni forma'],
  onlyDoubtful: ['Doubtful or unknown', 'Dubbie o ignote'],
  otherForms: [(forms: string) => `Other passages: ${forms}.`, (forms: string) => `Altri passi: ${forms}.`],
  read: ['Open in the reader', 'Apri nel testo'],

  rhymeKinds: ['Kinds of rhyme', 'Tipi di rima'],
  kind: ['Kind', 'Tipo'],
  anyKind: ['Any kind', 'Ogni tipo'],
  ofRhymed: [(share: string) => `${share} of the verses that rhyme.`, (share: string) => `${share} dei versi rimati.`],
  kindsCaveat: [
    'Equivocal and derivative rhymes rest on lemmas, which may be wrong. Correct a word’s lemma in the reader, and this list follows.',
    'Le rime equivoche e derivative dipendono dai lemmi, che possono essere sbagliati. Se correggi il lemma di una parola nel testo, l’elenco si aggiorna.',
  ],

  rhyme: ['Rhyme', 'Rima'],
  words: ['Words', 'Parole'],
  allWords: ['all', 'tutte'],
  rhymeFilter: ['Rhyme or word', 'Rima o parola'],

  reviewHint: [
    'An irregular verse does not fit its poem, and may be corrupt. A doubtful one fits, but only by an unusual reading. Open a verse to see why, or to correct it.',
    'Un verso irregolare non si adatta al componimento e può essere guasto. Uno dubbio vi si adatta solo con una lettura insolita. Apri un verso per capirne il motivo o correggerlo.',
  ],

  noCorrections: ['You have made no corrections', 'Non hai fatto correzioni'],
  noCorrectionsHint: [
    'Select a verse in the text. Then join or split its vowels, or click a syllable to stress it.',
    'Scegli un verso nel testo. Poi unisci o separa le sue vocali, o clicca una sillaba per accentarla.',
  ],
  correctionsHint: [
    'They hold in every corpus, and in every count and export.',
    'Valgono in ogni corpus, in ogni conteggio e in ogni esportazione.',
  ],
  import: ['Import…', 'Importa…'],
})
