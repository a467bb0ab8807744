import { shippedModels } from '../../verse/model/models.ts'
import { list, whole, type Parameter } from '../parameters.ts'
import { unpackWords } from './built-in.ts'
import { Company } from './company.ts'
import { DEFAULT_DISTANCE, LARGEST_DISTANCE } from './delete-index.ts'
import { Dictionary } from './dictionary.ts'
import { Letters } from './letters.ts'

/** It crosses to a worker. `key` is the same for the same lists, so that a thread builds its dictionary once. */
export interface WordLists {
  key: string
  builtIn: boolean
  lists: readonly ReadonlyMap<string, number>[]
}

/** All that makes a dictionary. */
export type Recipe = WordLists & { distance: number }

/** The window's choice: word lists and corpora, by their ids in the library. */
export interface Dictionaries {
  builtIn: boolean
  lists: number[]
  corpora: number[]
}

const ids = list(whole(1, Infinity))

const dictionary: Parameter<WordLists, Dictionaries> = {
  flag: '--dictionary <F>',
  help: 'a list of "word count" lines, a text, a folder, or "builtin" (the default); repeat it to combine them',
  default: { builtIn: true, lists: [], corpora: [] },
  parse: (path, earlier: string[] = []) => [...earlier, path],
  accepts(value) {
    const { builtIn, lists, corpora } = (value ?? {}) as Dictionaries
    return typeof builtIn === 'boolean' && ids.accepts(lists) && ids.accepts(corpora)
  },
  resource: 'dictionary',
}

export const RECIPE = {
  dictionary,
  distance: whole(0, LARGEST_DISTANCE, {
    flag: '--distance <N>',
    help: 'the most edits between a word and a suggestion',
    default: DEFAULT_DISTANCE,
  }),
}

let kept: { key: string; dictionary: Dictionary } | undefined

export async function dictionaryOf(recipe: Recipe): Promise<Dictionary> {
  const key = `${recipe.key} ${recipe.distance}`
  // So that two are never held at once.
  if (kept?.key !== key) kept = undefined
  return (kept ??= { key, dictionary: await dictionaryFrom(recipe) }).dictionary
}

export async function dictionaryFrom({ builtIn, lists, distance }: Omit<Recipe, 'key'>): Promise<Dictionary> {
  if (!builtIn) return new Dictionary(lists, { distance })
  // Loaded only here, so that no other work pays for it.
  const { words, pairs, pairedWords, runs, early } = (await import('./built-in-file.ts')).builtInFile
  const company = new Company(unpackWords(pairs), pairedWords)
  const italian = {
    lexicon: shippedModels().lexicon,
    company,
    letters: new Letters(unpackWords(runs)),
    early: new Set(early),
  }
  return new Dictionary([unpackWords(words), ...lists], { distance, italian })
}
