import type { Chunk, Mapper } from '../job.ts'
import type { Reach } from './delete-index.ts'
import { dictionaryOf, type Recipe } from './recipe.ts'
import { inCaseOf, listedForm } from './written-form.ts'

export interface SuggestionRow {
  word: string
  suggestion: string | null
  distance: number | null
  count: number | null
}

export const suggestions: Mapper<Recipe & { reach: Reach }, Chunk & { words: string[] }, SuggestionRow[]> = {
  name: 'suggest words',
  async map({ words }, recipe) {
    const dictionary = await dictionaryOf(recipe)
    return words.flatMap((word): SuggestionRow[] => {
      const matches = dictionary.lookUp(listedForm(word), recipe.reach)
      if (matches.length === 0) return [{ word, suggestion: null, distance: null, count: null }]
      return matches.map(({ distance, count, word: found }) => ({
        word,
        suggestion: inCaseOf(word, found),
        distance,
        count,
      }))
    })
  },
}
