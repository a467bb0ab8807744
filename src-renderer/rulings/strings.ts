import { catalogue } from '../language/catalogue.ts'

const lines = (count: number): string => `${count} ${count === 1 ? 'line' : 'lines'}`
const righe = (count: number): string => `${count} ${count === 1 ? 'riga' : 'righe'}`

export const t = catalogue({
  layout: ['Layout of the selected lines', 'Struttura delle righe selezionate'],
  linesAre: [
    (count: number) => (count === 1 ? 'This line is' : `These ${count} lines are`),
    (count: number) => (count === 1 ? 'Questa riga è' : `Queste ${count} righe sono`),
  ],
  verse: ['Verse', 'Verso'],
  prose: ['Prose', 'Prosa'],
  heading: ['Heading', 'Titolo'],
  note: ['Note', 'Nota'],
  'not-text': ['Not text', 'Fuori testo'],
  join: ['Join', 'Unisci'],
  split: ['Split', 'Dividi'],
  verses: ['Verses', 'Versi'],
  stanzas: ['Stanzas', 'Strofe'],
  poems: ['Poems', 'Poesie'],
  'join-verse': ['Join to the verse before', 'Unisci al verso precedente'],
  'split-verse': ['Split the verse', 'Dividi il verso'],
  'join-stanza': ['Join to the stanza before', 'Unisci alla strofa precedente'],
  'split-stanza': ['Begin a stanza here', 'Comincia qui una strofa'],
  'join-poem': ['Join to the poem before', 'Unisci alla poesia precedente'],
  'split-poem': ['Begin a poem here', 'Comincia qui una poesia'],
  firstWord: ['The new verse begins with', 'Il nuovo verso comincia con'],
  cancel: ['Cancel', 'Annulla'],
  close: ['Clear the selection', 'Annulla la selezione'],
  alike: ['All lines like this one', 'Tutte le righe come questa'],
  alikeMeans: ['The same words, but for numbers', 'Le stesse parole, salvo i numeri'],
  inThisFile: [(count: number) => `${lines(count)} in this file`, (count: number) => `${righe(count)} in questo file`],
  ruled: [(count: number) => `Applied to ${lines(count)}.`, (count: number) => `Applicato a ${righe(count)}.`],
  lines: [lines, righe],
  rulings: ['Layout rulings', 'Decisioni sulle righe'],
  remove: ['Remove', 'Togli'],
  unplaced: ['Not applied: the line cannot be found for certain', 'Non applicata: la riga non si ritrova con certezza'],
  noFile: ['Its file is not in the library', 'Il suo file non è nella biblioteca'],
  someUnplaced: [
    (count: number) => `Layout rulings that cannot be placed for certain: ${count}. See Metre → Corrections.`,
    (count: number) => `Decisioni sulle righe che non si ritrovano con certezza: ${count}. Vedi Metrica → Correzioni.`,
  ],
})
