import { GLOSSARY, type Entry } from './entries.ts'
import { FORM_ENTRIES } from './forms.ts'

export const ENTRIES: readonly Entry[] = [...Object.values(GLOSSARY), ...Object.values(FORM_ENTRIES)]

const BY_NAME = new Map([...Object.entries(GLOSSARY), ...Object.entries(FORM_ENTRIES)])

/** The entry that explains one of the engine's names. */
export function entryFor(name: string): Entry | undefined {
  return BY_NAME.get(name) ?? ENTRIES.find(({ covers }) => covers?.test(name))
}
