/** What people come to do, in the order of the tabs. */
export const VIEW_GROUPS = {
  read: ['Read', 'Leggi'],
  study: ['Study', 'Studia'],
  compare: ['Compare', 'Confronta'],
  edit: ['Edit', 'Cura'],
  tools: ['Tools', 'Strumenti'],
} as const

export type ViewGroup = keyof typeof VIEW_GROUPS

/**
 * The window's tabs, in order, with those of a group together. Each is the folder of its id in src-renderer/views, and
 * gets an item in the View menu. `hint` names its job, and `digit` is its shortcut. A view is shown only when the corpus
 * has a text, unless it can do `withoutTexts`.
 */
// prettier-ignore
export const VIEWS = [
  { id: 'reader', group: 'read', digit: 1, label: ['Text', 'Testo'], hint: ['Read a text with its scansion', 'Leggi un testo con la sua scansione'] },
  { id: 'scratch', group: 'read', digit: 8, label: ['Scratch pad', 'Taccuino'], hint: ['Scan verses that you type or paste', 'Scandisci i versi che scrivi o incolli'], withoutTexts: true },

  { id: 'frequency', group: 'study', digit: 2, label: ['Syllables', 'Sillabe'], hint: ['Count the syllables', 'Conta le sillabe'] },
  { id: 'metre', group: 'study', digit: 3, label: ['Metre', 'Metro'], hint: ['Rhythm, forms and rhymes', 'Ritmo, forme e rime'] },
  { id: 'vocabulary', group: 'study', digit: 4, label: ['Vocabulary', 'Lessico'], hint: ['Concordances, word lists and keywords', 'Concordanze, liste di frequenza e parole chiave'] },

  { id: 'similar', group: 'compare', digit: 5, label: ['Similar', 'Simili'], hint: ['Find passages that are alike', 'Trova i passi che si somigliano'] },
  { id: 'variants', group: 'compare', label: ['Variants', 'Varianti'], hint: ['Collate two editions of a work', 'Collaziona due edizioni di un’opera'] },
  { id: 'echoes', group: 'compare', label: ['Echoes', 'Echi'], hint: ['Find where one poet remembers another', 'Trova dove un poeta ne ricorda un altro'] },
  { id: 'clusters', group: 'compare', digit: 6, label: ['Clusters', 'Gruppi'], hint: ['See how passages fall into groups', 'Guarda come si raggruppano i passi'] },
  { id: 'authorship', group: 'compare', label: ['Authorship', 'Attribuzione'], hint: ['Ask who wrote a text', 'Chiedi chi ha scritto un testo'] },

  { id: 'proofread', group: 'edit', digit: 7, label: ['Proofread', 'Revisione'], hint: ['Find the errors in a transcription', 'Trova gli errori di una trascrizione'] },
  { id: 'report', group: 'edit', digit: 9, label: ['Files', 'File'], hint: ['See how the files were read, and edit the catalogue', 'Controlla come sono stati letti i file, e modifica il catalogo'], withoutTexts: true },

  { id: 'bench', group: 'tools', label: ['Benchmark', 'Prestazioni'], hint: ['Time the engines on this computer', 'Misura i motori su questo computer'] },
] as const

export type ViewId = (typeof VIEWS)[number]['id']
