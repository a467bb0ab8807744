import { catalogueIn, type Entries, type Language, type Words } from '../../src-shared/language/catalogue.ts'
import { settings } from '../stores/settings.ts'

export function language(): Language {
  if (settings.language !== 'system') return settings.language
  return navigator.language.startsWith('it') ? 'it' : 'en'
}

/** Takes `key: [english, italian]`, each a string or a function, and gives `t.key` in the window's language. */
export function catalogue<Of extends Entries>(entries: Of): Words<Of> {
  return catalogueIn(entries, language)
}
