import type { Phrase } from '../language/catalogue.ts'
import { VIEWS } from './views.ts'

export interface Command {
  label: Phrase
  /** The menu, then the group within it. A separator stands between groups. */
  place: `${'file' | 'edit' | 'view' | 'go' | 'help'}/${string}`
  /** In Electron's notation. */
  keys?: string
  /** Where macOS has another use for `keys`. */
  macKeys?: string
  ticked?: boolean
}

// prettier-ignore
const NAMED = {
  'open-folder': { label: ['Open Folder…', 'Apri cartella…'], place: 'file/open', keys: 'CmdOrCtrl+O' },
  'open-files': { label: ['Open Files…', 'Apri file…'], place: 'file/open', keys: 'CmdOrCtrl+Shift+O' },
  'open-recent': { label: ['Open Recent…', 'Apri recenti…'], place: 'file/open', keys: 'CmdOrCtrl+R' },
  'open-sample': { label: ['Open the Sample Corpus', 'Apri il corpus di esempio'], place: 'file/open' },
  'export': { label: ['Export…', 'Esporta…'], place: 'file/export', keys: 'CmdOrCtrl+E' },
  'sheet': { label: ['Metrical Analysis', 'Analisi metrica'], place: 'file/export', keys: 'CmdOrCtrl+Shift+M' },
  'save-pdf': { label: ['Save as PDF…', 'Salva in PDF…'], place: 'file/export' },
  'print': { label: ['Print…', 'Stampa…'], place: 'file/export', keys: 'CmdOrCtrl+P' },
  'with:note': { label: ['Export with a Note of Method', 'Esporta con una nota di metodo'], place: 'file/exporting', ticked: true },
  'with:excel': { label: ['Export CSV for Italian Excel', 'Esporta i CSV per Excel in italiano'], place: 'file/exporting', ticked: true },
  'edit-catalogue': { label: ['Edit the Catalogue', 'Modifica il catalogo'], place: 'file/catalogue' },
  'import-catalogue': { label: ['Import Catalogue…', 'Importa il catalogo…'], place: 'file/catalogue' },
  'export-catalogue': { label: ['Export Catalogue…', 'Esporta il catalogo…'], place: 'file/catalogue' },
  'import-corrections': { label: ['Import Corrections…', 'Importa le correzioni…'], place: 'file/corrections' },
  'export-corrections': { label: ['Export Corrections…', 'Esporta le correzioni…'], place: 'file/corrections' },
  'refresh-corpus': { label: ['Read Changed Files Again', 'Rileggi i file cambiati'], place: 'file/corpus', keys: 'F5' },
  'rename-corpus': { label: ['Rename Corpus…', 'Rinomina il corpus…'], place: 'file/corpus' },
  'relink-corpus': { label: ['Relink Corpus…', 'Ricollega il corpus…'], place: 'file/corpus' },
  'remove-corpus': { label: ['Remove Corpus from Library…', 'Togli il corpus dalla biblioteca…'], place: 'file/corpus' },
  'back-up-library': { label: ['Back Up Library…', 'Fai una copia della biblioteca…'], place: 'file/library' },
  'restore-library': { label: ['Restore Library…', 'Ripristina la biblioteca…'], place: 'file/library' },
  'settings': { label: ['Settings…', 'Impostazioni…'], place: 'file/settings', keys: 'CmdOrCtrl+,' },
  'undo': { label: ['Undo', 'Annulla'], place: 'edit/undo', keys: 'CmdOrCtrl+Z' },
  'redo': { label: ['Redo', 'Ripeti'], place: 'edit/undo', keys: 'CmdOrCtrl+Shift+Z' },
  'copy-citation': { label: ['Copy Citation', 'Copia la citazione'], place: 'edit/clipboard', keys: 'CmdOrCtrl+Shift+K' },
  'copy-marked': { label: ['Copy with Syllable Marks', 'Copia con i segni di sillaba'], place: 'edit/clipboard', keys: 'CmdOrCtrl+Shift+C' },
  'find': { label: ['Find…', 'Trova…'], place: 'edit/find', keys: 'CmdOrCtrl+F' },
  'find-next': { label: ['Find Next', 'Trova successivo'], place: 'edit/find', keys: 'F3' },
  'find-previous': { label: ['Find Previous', 'Trova precedente'], place: 'edit/find', keys: 'Shift+F3' },
  'find-similar': { label: ['Find Similar', 'Trova simili'], place: 'edit/find', keys: 'CmdOrCtrl+Shift+L' },
  'check-verse': { label: ['Verse Is Checked', 'Verso controllato'], place: 'edit/verse', keys: 'CmdOrCtrl+D', ticked: true },
  'accept-rival': { label: ['Accept the Rival Reading', 'Accetta la lettura alternativa'], place: 'edit/verse', keys: 'CmdOrCtrl+Shift+D' },
  'correct-text': { label: ['Correct the Text…', 'Correggi il testo…'], place: 'edit/verse', keys: 'CmdOrCtrl+Shift+E' },
  'correct-poem': { label: ['Form and Metre of the Poem…', 'Forma e metro della poesia…'], place: 'edit/verse' },
  'layout:verse': { label: ['Mark as Verse', 'Segna come verso'], place: 'edit/kind' },
  'layout:prose': { label: ['Mark as Prose', 'Segna come prosa'], place: 'edit/kind' },
  'layout:heading': { label: ['Mark as Heading', 'Segna come titolo'], place: 'edit/kind' },
  'layout:note': { label: ['Mark as Note', 'Segna come nota'], place: 'edit/kind' },
  'layout:not-text': { label: ['Mark as Not Text', 'Segna come fuori testo'], place: 'edit/kind' },
  'layout:join-verse': { label: ['Join Verses', 'Unisci i versi'], place: 'edit/layout' },
  'layout:split-verse': { label: ['Split Verse…', 'Dividi il verso…'], place: 'edit/layout' },
  'layout:join-stanza': { label: ['Join Stanzas', 'Unisci le strofe'], place: 'edit/layout' },
  'layout:split-stanza': { label: ['Split Stanza Here', 'Dividi qui la strofa'], place: 'edit/layout' },
  'layout:join-poem': { label: ['Join Poems', 'Unisci le poesie'], place: 'edit/layout' },
  'layout:split-poem': { label: ['Split Poem Here', 'Dividi qui la poesia'], place: 'edit/layout' },
  'layout:alike': { label: ['Apply to All Lines Like This One', 'Applica a tutte le righe come questa'], place: 'edit/layout', ticked: true },
  'new-selection': { label: ['New Selection…', 'Nuova selezione…'], place: 'edit/selection' },
  'show:marks': { label: ['Syllable Marks', 'Segni di sillaba'], place: 'view/marks', keys: 'CmdOrCtrl+K', ticked: true },
  'show:stresses': { label: ['Stresses', 'Accenti'], place: 'view/marks', keys: 'CmdOrCtrl+B', ticked: true },
  'show:rhymes': { label: ['Rhyme Letters', 'Lettere delle rime'], place: 'view/marks', ticked: true },
  'show:enjambements': { label: ['Enjambements', 'Enjambement'], place: 'view/marks', ticked: true },
  'show:metres': { label: ['Metres', 'Metri'], place: 'view/marks', ticked: true },
  'show:grid': { label: ['Grid of Positions', 'Griglia delle posizioni'], place: 'view/marks', ticked: true },
  'theme:system': { label: ['The System’s Theme', 'Tema del sistema'], place: 'view/theme', ticked: true },
  'theme:light': { label: ['Light Theme', 'Tema chiaro'], place: 'view/theme', ticked: true },
  'theme:dark': { label: ['Dark Theme', 'Tema scuro'], place: 'view/theme', ticked: true },
  'language:system': { label: ['The System’s Language', 'Lingua del sistema'], place: 'view/language', ticked: true },
  'language:en': { label: ['English', 'English'], place: 'view/language', ticked: true },
  'language:it': { label: ['Italiano', 'Italiano'], place: 'view/language', ticked: true },
  'back': { label: ['Back', 'Indietro'], place: 'go/trail', keys: 'Alt+Left', macKeys: 'CmdOrCtrl+[' },
  'forward': { label: ['Forward', 'Avanti'], place: 'go/trail', keys: 'Alt+Right', macKeys: 'CmdOrCtrl+]' },
  'previous-section': { label: ['Previous Canto', 'Canto precedente'], place: 'go/section', keys: 'CmdOrCtrl+PageUp' },
  'next-section': { label: ['Next Canto', 'Canto successivo'], place: 'go/section', keys: 'CmdOrCtrl+PageDown' },
  'go-to-verse': { label: ['Go to Verse…', 'Vai al verso…'], place: 'go/section', keys: 'CmdOrCtrl+G' },
  'next-pane': { label: ['Next Pane', 'Riquadro successivo'], place: 'go/pane', keys: 'F6' },
  'palette': { label: ['Command Palette…', 'Cerca un comando…'], place: 'help/guide', keys: 'CmdOrCtrl+Shift+P' },
  'glossary': { label: ['Glossary', 'Glossario'], place: 'help/guide', keys: 'F1' },
} satisfies Record<string, Command>

export type CommandId = keyof typeof NAMED | `view:${(typeof VIEWS)[number]['id']}`

/** What the menus offer, in their order. The window carries each one out. */
export const COMMANDS: readonly (Command & { id: CommandId })[] = [
  ...VIEWS.map((view) => {
    const keys = 'digit' in view ? `CmdOrCtrl+${view.digit}` : undefined
    return { id: `view:${view.id}`, label: view.label, place: `view/${view.group}`, keys, ticked: true } as const
  }),
  ...Object.entries(NAMED).map(([id, command]) => ({ id: id as CommandId, ...command })),
]
