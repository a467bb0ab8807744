import { GLOSSARY, type Entry } from './entries.ts'
import { FORM_ENTRIES, STRUCTURE_ENTRIES } from './forms.ts'
import { MEASURE_ENTRIES } from './measures.ts'

const BY_NAME = new Map(Object.entries({ ...GLOSSARY, ...FORM_ENTRIES, ...STRUCTURE_ENTRIES, ...MEASURE_ENTRIES }))

export const ENTRIES: readonly Entry[] = [...BY_NAME.values()]

/** The entry that explains one of the engine's names. */
export function entryFor(name: string): Entry | undefined {
  return BY_NAME.get(name) ?? ENTRIES.find(({ covers }) => covers?.test(name))
}
