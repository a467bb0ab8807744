export const LANGUAGES = ['en', 'it'] as const
export type Language = (typeof LANGUAGES)[number]

/** The same words in English and in Italian. */
export type Phrase = readonly [english: string, italian: string]

type Template = (...values: never[]) => string

export type Entries = Record<string, Phrase | readonly [english: Template, italian: Template]>

/** A template takes only what both of its languages take. */
export type Words<Of extends Entries> = { readonly [Key in keyof Of]: Of[Key][number] }

export function inLanguage<Text>(pair: readonly [Text, Text], language: Language): Text {
  return pair[LANGUAGES.indexOf(language)]
}

/** The language is looked up at each use, so a catalogue follows a change of language. */
export function catalogueIn<Of extends Entries>(entries: Of, language: () => Language): Words<Of> {
  const words = {}
  for (const [key, pair] of Object.entries(entries)) {
    Object.defineProperty(words, key, { enumerable: true, get: () => inLanguage<unknown>(pair, language()) })
  }
  return words as Words<Of>
}
