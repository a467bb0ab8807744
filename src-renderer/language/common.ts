import { catalogue } from './catalogue.ts'
import { counted } from './numbers.ts'

/** The words of the shared components, and those that many views use. */
export const common = catalogue({
  cancel: ['Cancel', 'Annulla'],
  close: ['Close', 'Chiudi'],
  retry: ['Try again', 'Riprova'],
  more: ['Show more', 'Mostra altro'],
  working: ['Working…', 'In corso…'],
  cancelled: ['The work was cancelled', 'Il lavoro è stato annullato'],
  failed: ['This could not be shown', 'Impossibile mostrare il risultato'],
  nothing: ['Nothing was found.', 'Nessun risultato.'],
  export: ['Export…', 'Esporta…'],
  saved: [(path: string) => `Saved as ${path}`, (path: string) => `Salvato in ${path}`],
  saveAs: [
    (name: string, format: string) => `Save “${name}” as ${format}`,
    (name: string, format: string) => `Salva «${name}» come ${format}`,
  ],
  excel: ['For Italian Excel', 'Per Excel in italiano'],
  excelHint: ['CSV with semicolons and decimal commas', 'CSV con punto e virgola e virgole decimali'],
  pages: ['Pages', 'Pagine'],
  table: ['Table', 'Tabella'],
  corpus: ['Corpus', 'Corpus'],
  work: ['Work', 'Opera'],
  section: ['Canto or section', 'Canto o sezione'],
  allWorks: ['All works', 'Tutte le opere'],
  wholeWork: ['The whole work', 'Tutta l’opera'],
  count: ['Count', 'Occorrenze'],
  share: ['Share', 'Quota'],
  mode: ['Mode', 'Modo'],
  auto: ['Automatic', 'Automatico'],
  verse: ['Verse', 'Verso'],
  word: ['Word', 'Parola'],
  rules: ['Rules', 'Regole'],
  autoHint: [
    'Verse is read metrically, and prose word by word',
    'I versi secondo il metro, la prosa parola per parola',
  ],
  verseHint: ['Every line is read metrically', 'Ogni riga è letta secondo il metro'],
  wordHint: ['Each word is divided as in a dictionary', 'Ogni parola è divisa come nel dizionario'],
  rulesHint: [
    'Spelling alone: vowels that meet are always joined',
    'Solo la grafia: le vocali che si incontrano si uniscono sempre',
  ],
  noSuchVerse: [
    (within: string, numbers: string, last: string) => `There is no ${numbers} in ${within}, which ends at ${last}.`,
    (within: string, numbers: string, last: string) => `${within}: ${numbers} non esiste. L’ultimo verso è ${last}.`,
  ],
  rows: [counted('row', 'rows'), counted('riga', 'righe')],
  verses: [counted('verse', 'verses'), counted('verso', 'versi')],
  syllables: [counted('syllable', 'syllables'), counted('sillaba', 'sillabe')],
  occurrences: [counted('occurrence', 'occurrences'), counted('occorrenza', 'occorrenze')],
})
