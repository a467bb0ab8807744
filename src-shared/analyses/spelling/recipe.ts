import { shippedModels } from '../../verse/model/models.ts'
import { unpackWords } from './built-in.ts'
import { Company } from './company.ts'
import { Dictionary } from './dictionary.ts'

/** All that makes a dictionary, in a form that can cross to a worker. */
export interface Recipe {
  builtIn: boolean
  lists: readonly ReadonlyMap<string, number>[]
  distance: number
}

export async function dictionaryFrom({ builtIn, lists, distance }: Recipe): Promise<Dictionary> {
  if (!builtIn) return new Dictionary(lists, { distance })
  // Loaded only here, so that no other work pays for it.
  const { words, pairs, pairedWords } = (await import('./built-in-file.ts')).builtInFile
  const company = new Company(unpackWords(pairs), pairedWords)
  return new Dictionary([unpackWords(words), ...lists], { distance, lexicon: shippedModels().lexicon, company })
}
