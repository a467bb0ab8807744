import { catalogueIn, type Entries, type Language, type Words } from '../../src-shared/language/catalogue.ts'

/** The window's language, which menus and dialogs follow. */
export const spoken: { language: Language } = { language: 'en' }

export function catalogue<Of extends Entries>(entries: Of): Words<Of> {
  return catalogueIn(entries, () => spoken.language)
}
