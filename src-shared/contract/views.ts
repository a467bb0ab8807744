/**
 * The window's tabs, in order. Each is the folder of its id in src-renderer/views, and gets an item in the View menu and
 * a numbered shortcut. A view is shown only when the corpus has a text, unless it can do `withoutTexts`.
 */
export const VIEWS = [
  { id: 'reader', label: ['Text', 'Testo'] },
  { id: 'frequency', label: ['Syllables', 'Sillabe'] },
  { id: 'metre', label: ['Metre', 'Metro'] },
  { id: 'vocabulary', label: ['Vocabulary', 'Lessico'] },
  { id: 'similar', label: ['Similar', 'Simili'] },
  { id: 'clusters', label: ['Clusters', 'Gruppi'] },
  { id: 'proofread', label: ['Proofread', 'Revisione'] },
  { id: 'scratch', label: ['Scratch pad', 'Taccuino'], withoutTexts: true },
  { id: 'report', label: ['Files', 'File'], withoutTexts: true },
  { id: 'bench', label: ['Benchmark', 'Prestazioni'] },
] as const

export type ViewId = (typeof VIEWS)[number]['id']
