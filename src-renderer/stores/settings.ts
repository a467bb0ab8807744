import type { CountBy } from '../../src-shared/analyses/count-by.ts'
import type { Theme } from '../../src-shared/contract/window.ts'
import type { Language } from '../../src-shared/language/catalogue.ts'
import type { Mode } from '../../src-shared/syllables/mode.ts'
import { kept } from './kept.ts'

export const LAYERS = ['marks', 'stresses', 'rhymes', 'enjambements', 'metres', 'grid'] as const

/** Not a Pinia store, because catalogues read the language before there is an application. */
export const settings = kept('settings', {
  theme: 'system' as Theme,
  language: 'system' as Language | 'system',
  mode: 'auto' as Mode,
  countBy: 'normal' as CountBy,
  /** Whether CSV is written as Italian Excel expects it. */
  excel: false,
  /** Whether an export gets a note of its method. */
  note: false,
  marks: true,
  stresses: false,
  rhymes: true,
  enjambements: true,
  metres: false,
  grid: false,
})
