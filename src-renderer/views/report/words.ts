import { catalogue } from '../../language/catalogue.ts'

export const t = catalogue({
  files: ['Files', 'File'],
  file: ['File', 'File'],
  outcome: ['Outcome', 'Esito'],
  format: ['Format', 'Formato'],
  encoding: ['Encoding', 'Codifica'],
  language: ['Language', 'Lingua'],
  verses: ['Verses', 'Versi'],
  paragraphs: ['Paragraphs', 'Paragrafi'],
  remarks: ['Remarks', 'Note'],
  works: ['Works', 'Opere'],
  read: ['Read', 'Letto'],
  pending: ['Waiting', 'In attesa'],
  failed: ['Not read', 'Non letto'],
  skipped: ['Skipped', 'Saltato'],
  refresh: ['Read changed files again', 'Rileggi i file cambiati'],
  remove: ['Remove from library…', 'Togli dalla biblioteca…'],
})
