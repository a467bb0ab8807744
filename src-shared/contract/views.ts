/** The window's tabs, in order. Each also gets an item in the View menu and a numbered shortcut. */
export const VIEWS = [
  { id: 'reader', label: 'Text' },
  { id: 'frequency', label: 'Syllables' },
  { id: 'report', label: 'Files' },
] as const

export type ViewId = (typeof VIEWS)[number]['id']
