import { VIEWS } from './views.ts'

export type MenuName = 'File' | 'Edit' | 'View' | 'Go'

export interface Command<Id extends string = CommandId> {
  id: Id
  label: string
  menu: MenuName
  /** A separator stands between groups. */
  group: string
  /** In Electron's notation. */
  keys?: string
  ticked?: boolean
}

const NAMED = [
  { id: 'open-folder', label: 'Open Folder…', menu: 'File', group: 'open', keys: 'CmdOrCtrl+O' },
  { id: 'open-files', label: 'Open Files…', menu: 'File', group: 'open', keys: 'CmdOrCtrl+Shift+O' },
  { id: 'open-sample', label: 'Open the Sample Corpus', menu: 'File', group: 'open' },
  { id: 'export-counts', label: 'Export Syllable Counts (CSV)…', menu: 'File', group: 'export', keys: 'CmdOrCtrl+E' },
  { id: 'export-counts-excel', label: 'Export Syllable Counts for Italian Excel…', menu: 'File', group: 'export' },
  { id: 'export-text', label: 'Export Syllabified Text…', menu: 'File', group: 'export', keys: 'CmdOrCtrl+Shift+E' },
  { id: 'remove-corpus', label: 'Remove Corpus from Library…', menu: 'File', group: 'corpus' },
  { id: 'copy-marked', label: 'Copy with Syllable Marks', menu: 'Edit', group: 'copy', keys: 'CmdOrCtrl+Shift+C' },
  { id: 'find', label: 'Find…', menu: 'Edit', group: 'find', keys: 'CmdOrCtrl+F' },
  { id: 'find-next', label: 'Find Next', menu: 'Edit', group: 'find', keys: 'F3' },
  { id: 'find-previous', label: 'Find Previous', menu: 'Edit', group: 'find', keys: 'Shift+F3' },
  { id: 'toggle-marks', label: 'Syllable Marks', menu: 'View', group: 'marks', keys: 'CmdOrCtrl+K', ticked: true },
  { id: 'mode:auto', label: 'Mode: Auto', menu: 'View', group: 'mode', ticked: true },
  { id: 'mode:verse', label: 'Mode: Verse', menu: 'View', group: 'mode', ticked: true },
  { id: 'mode:word', label: 'Mode: Word', menu: 'View', group: 'mode', ticked: true },
  { id: 'mode:rules', label: 'Mode: Rules', menu: 'View', group: 'mode', ticked: true },
  { id: 'theme:system', label: 'Follow the System’s Theme', menu: 'View', group: 'theme', ticked: true },
  { id: 'theme:light', label: 'Light Theme', menu: 'View', group: 'theme', ticked: true },
  { id: 'theme:dark', label: 'Dark Theme', menu: 'View', group: 'theme', ticked: true },
  { id: 'previous-section', label: 'Previous Canto', menu: 'Go', group: 'section', keys: 'CmdOrCtrl+PageUp' },
  { id: 'next-section', label: 'Next Canto', menu: 'Go', group: 'section', keys: 'CmdOrCtrl+PageDown' },
  { id: 'go-to-verse', label: 'Go to Verse…', menu: 'Go', group: 'section', keys: 'CmdOrCtrl+G' },
  { id: 'next-pane', label: 'Next Pane', menu: 'Go', group: 'pane', keys: 'F6' },
] as const satisfies readonly Command<string>[]

export type CommandId = (typeof NAMED)[number]['id'] | `view:${(typeof VIEWS)[number]['id']}`

/** What the menus offer, in their order. The window carries each one out. */
export const COMMANDS: readonly Command[] = [
  ...VIEWS.map(({ id, label }, index): Command => {
    const keys = index < 9 ? `CmdOrCtrl+${index + 1}` : undefined
    return { id: `view:${id}`, label, menu: 'View', group: 'views', keys, ticked: true }
  }),
  ...NAMED,
]
