import { catalogue } from '../../language/catalogue.ts'

export const t = catalogue({
  overview: ['Overview', 'Quadro'],
  patterns: ['Search by pattern', 'Cerca per schema'],
  rimario: ['Rimario', 'Rimario'],
  review: ['Doubtful verses', 'Versi dubbi'],
  corrections: ['Corrections', 'Correzioni'],

  caveat: [
    'Stresses were learned from, and measured on, fourteenth-century hendecasyllables alone. For other periods and metres their accuracy is unknown.',
    'Gli accenti sono stati appresi e misurati solo su endecasillabi del Trecento. Per altre epoche e altri metri la loro esattezza non è nota.',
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
