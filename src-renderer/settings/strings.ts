import { SPARK_FAULTS } from '../../src-shared/language/spark-faults.ts'
import { catalogue } from '../language/catalogue.ts'

export const needs = catalogue(SPARK_FAULTS)

export const t = catalogue({
  settings: ['Settings', 'Impostazioni'],
  save: ['Save', 'Salva'],
  theme: ['Theme', 'Tema'],
  language: ['Language', 'Lingua'],
  system: ['As the system', 'Come il sistema'],
  light: ['Light', 'Chiaro'],
  dark: ['Dark', 'Scuro'],
  en: ['English', 'English'],
  it: ['Italiano', 'Italiano'],
  engine: ['Engine', 'Motore'],
  sequential: ['One core', 'Un core'],
  parallel: ['All cores', 'Tutti i core'],
  spark: ['Spark', 'Spark'],
  sequentialHint: [
    'Importing and analysing take one file at a time, and leave the other cores free. Every engine gives the same results.',
    'L’importazione e le analisi trattano un file alla volta, e lasciano liberi gli altri core. Ogni motore dà gli stessi risultati.',
  ],
  parallelHint: [
    'Importing, counting, scanning and encoding are shared among this computer’s cores. It is the best choice for most corpora.',
    'Importazione, conteggi, scansione e codifica sono ripartiti fra i core di questo computer. È la scelta migliore per quasi ogni corpus.',
  ],
  sparkHint: [
    'Syllable counts, scansion, the word index, similar passages, clusters and proofreading run on Apache Spark, which takes seconds to start. Reading files, the page on screen, searches and exported texts stay on this computer.',
    'Conteggi delle sillabe, scansione, indice delle parole, passi simili, gruppi e revisione girano su Apache Spark, che impiega qualche secondo ad avviarsi. La lettura dei file, la pagina mostrata, le ricerche e i testi esportati restano su questo computer.',
  ],
  workers: ['Workers', 'Worker'],
  automatic: ['auto', 'auto'],
  parallelWorkers: ['If empty, one for each core, up to four.', 'Se vuoto, uno per core, fino a quattro.'],
  sparkWorkers: ['The cores that Spark may use. If empty, all.', 'I core che Spark può usare. Se vuoto, tutti.'],
  master: ['Master', 'Master'],
  masterHint: [
    'If empty, this computer. If you name a cluster, such as spark://head:7077, your texts are sent to it.',
    'Se vuoto, questo computer. Se indichi un cluster, come spark://head:7077, i tuoi testi gli vengono inviati.',
  ],
  strategy: ['Strategy', 'Strategia'],
  'max-parallelism': ['Maximum parallelism', 'Massimo parallelismo'],
  'min-communication': ['Minimum communication', 'Minima comunicazione'],
  'max-parallelismHint': [
    'For syllable counts: Spark divides the words and counts.',
    'Per i conteggi delle sillabe: Spark divide le parole e conta.',
  ],
  'min-communicationHint': [
    'For syllable counts: this computer divides the words, and Spark only counts.',
    'Per i conteggi delle sillabe: questo computer divide le parole, e Spark si limita a contare.',
  ],
  sharedFolder: ['Shared folder', 'Cartella condivisa'],
  sharedFolderHint: [
    'Optional. A cluster writes its results there, so every node must see it under the same path.',
    'Facoltativa. Un cluster vi scrive i risultati: ogni nodo deve vederla con lo stesso percorso.',
  ],
  choose: ['Choose…', 'Scegli…'],
  found: ['Spark and Java are installed on this computer.', 'Spark e Java sono installati su questo computer.'],
  goLocal: ['Use all cores instead', 'Usa invece tutti i core'],
})
