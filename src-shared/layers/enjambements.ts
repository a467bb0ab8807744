import { languageOf } from '../text/languages.ts'
import type { Enjambements } from '../verse/enjambement/types.ts'
import type { Layer } from './layer.ts'

/** It tags for itself, and only the sentences that run on, so a corrected lemma leaves the metrical tables standing. */
export const enjambements: Layer<Enjambements> = {
  name: 'enjambements',
  version: 1,
  needs: ['enjambement corrections'],
  async open(_, corrections) {
    const { shippedEnjambementFinder } = await import('../verse/enjambement/shipped.ts')
    const { enjambementsIn } = await import('../verse/enjambement/in-section.ts')
    return (unit) => {
      const { work, foundLanguage = work.language } = unit
      const isItalian = (work.statedLanguage ?? languageOf(foundLanguage, work.label)) === 'it'
      return enjambementsIn(unit.text, unit, isItalian ? shippedEnjambementFinder() : NO_FINDER, corrections)
    }
  },
}

/** Italian grammar says nothing of another language, where only the user's own marks count. */
const NO_FINDER = { find: (verses: readonly string[]): null[] => verses.map(() => null) }
