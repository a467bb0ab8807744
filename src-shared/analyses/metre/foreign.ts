import { languageOf } from '../../text/languages.ts'
import type { UnitHead } from '../../text/unit.ts'
import type { ScannedVerse } from '../../verse/poem.ts'

/** Its file is in another language, or its poem is, as a Latin epigram among Italian sonnets. */
export function isForeign({ work, foundLanguage = work.language }: UnitHead, { formReason }: ScannedVerse): boolean {
  return formReason.code === 'form:foreign' || (work.statedLanguage ?? languageOf(foundLanguage, work.label)) !== 'it'
}
