import { catalogue } from '../language/catalogue.ts'
import { counted } from '../language/numbers.ts'

export const t = catalogue({
  motto: ['Syllabify, scan and count Italian verse', 'Sillaba, scandisci e conta i versi italiani'],
  openFolder: ['Open folder…', 'Apri cartella…'],
  openFiles: ['Open files…', 'Apri file…'],
  openSample: ['Read the sample', 'Leggi l’esempio'],
  tryScratch: ['Scan a few verses', 'Scandisci qualche verso'],
  imported: [
    counted('correction imported.', 'corrections imported.'),
    counted('correzione importata.', 'correzioni importate.'),
  ],
  dropHint: [
    'Or drop a folder here. Terzina reads plain text, TEI, HTML, Markdown, Word, ODT, RTF, EPUB, PDF, LaTeX, wikitext, ChordPro, JSON and tables (CSV, TSV, Excel), and never changes your files.',
    'Oppure trascina qui una cartella. Terzina legge testo semplice, TEI, HTML, Markdown, Word, ODT, RTF, EPUB, PDF, LaTeX, wikitesto, ChordPro, JSON e tabelle (CSV, TSV, Excel), e non modifica mai i tuoi file.',
  ],
  dropHere: ['Drop to open', 'Rilascia per aprire'],
  library: ['Library', 'Biblioteca'],
  views: ['Views', 'Viste'],
  reading: ['Reading the files…', 'Lettura dei file…'],
  noTexts: ['No text has been read', 'Nessun testo è stato letto'],
  noTextsHint: [
    'The list of files says what was found, and why it was not read.',
    'L’elenco dei file dice che cosa è stato trovato e perché non è stato letto.',
  ],
  seeFiles: ['See the files', 'Vedi i file'],
  paused: [
    'The import was stopped, so this corpus may be incomplete.',
    'L’importazione è stata interrotta: il corpus può essere incompleto.',
  ],
  outdated: [
    'These figures are out of date, and are being worked out again.',
    'Queste cifre non sono aggiornate: il ricalcolo è in corso.',
  ],
  partial: [
    (names: string) => `These figures cover only the files read so far of ${names}.`,
    (names: string) => `Queste cifre riguardano solo i file letti finora di ${names}.`,
  ],
  importing: [
    'The import is under way. Figures cover the files read so far.',
    'Importazione in corso. Le cifre riguardano i file letti finora.',
  ],
  resume: ['Resume', 'Riprendi'],
  unread: [
    counted('file could not be read.', 'files could not be read.'),
    counted('file non è stato letto.', 'file non sono stati letti.'),
  ],
  warned: [counted('file has a warning.', 'files have warnings.'), counted('file ha un avviso.', 'file hanno avvisi.')],
  doubted: [
    counted('file has lines that may have been misread.', 'files have lines that may have been misread.'),
    counted('file ha righe di lettura incerta.', 'file hanno righe di lettura incerta.'),
  ],
  back: ['Back', 'Indietro'],
  forward: ['Forward', 'Avanti'],
  palette: ['Commands', 'Comandi'],
  paletteHint: [
    'A command, a poet, a title, a first line, or a citation such as inf 5 100',
    'Un comando, un poeta, un titolo, un incipit o una citazione come inf 5 100',
  ],
  poet: ['Poet', 'Poeta'],
  recent: ['Recent corpora', 'Corpora recenti'],
  noMatch: ['Nothing has that name.', 'Nessun risultato.'],
  note: ['With a note of method, for citing', 'Con una nota di metodo, da citare'],
  noteHint: [
    'A second file, ending in .method.txt, gives the version, the options and the checksums of the texts',
    'Un secondo file, che termina in .method.txt, riporta la versione, le opzioni e le impronte dei testi',
  ],
  export: ['Export', 'Esporta'],
  save: ['Save…', 'Salva…'],
  what: ['What to export', 'Che cosa esportare'],
  countsFile: ['syllables', 'sillabe'],
  textFile: ['syllabified', 'sillabato'],
  scanFile: ['scansion', 'scansione'],
  counts: ['Syllable counts (CSV)', 'Conteggio delle sillabe (CSV)'],
  text: ['Syllabified text', 'Testo sillabato'],
  csv: ['Scansion (CSV)', 'Scansione (CSV)'],
  jsonl: ['Scansion (JSON Lines)', 'Scansione (JSON Lines)'],
  lemmas: ['With lemmas and parts of speech', 'Con lemmi e parti del discorso'],
  words: ['Words with their lemmas (CSV)', 'Parole con i loro lemmi (CSV)'],
  conllu: ['Words with their lemmas (CoNLL-U)', 'Parole con i loro lemmi (CoNLL-U)'],
  wordsFile: ['words', 'parole'],
  tei: ['Scansion (TEI P5)', 'Scansione (TEI P5)'],
})
