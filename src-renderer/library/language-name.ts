import { language } from '../language/catalogue.ts'
import { t } from './strings.ts'

/** In the window's language. */
export function languageName(code: string): string {
  if (code === 'und') return t.unknown
  const name = new Intl.DisplayNames([language()], { type: 'language' }).of(code) ?? code
  return name[0].toUpperCase() + name.slice(1)
}

/** A text too short to tell gets the benefit of the doubt. */
export function isForeign(text: { language: string | null }): boolean {
  return text.language !== null && text.language !== 'it'
}
