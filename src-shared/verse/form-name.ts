import { nameOf, spell } from '../italian/spelling.ts'
import { withoutAccents } from '../text/word-key.ts'

/**
 * What a correction calls a form that it holds for everywhere, from the word's key. Unlike a name in a verse it keeps its
 * apostrophes, since `se’` is not `se`, unless one is typed for an accent. Empty for a word of another alphabet.
 */
export function formName(key: string): string {
  if (/^[a-ik-xz]+$/.test(key)) return key
  if (!/\p{sc=Latin}/u.test(key)) return ''
  const bare = key.replace(/^'/, '')
  const name = nameOf(spell(bare))
  const isShortened = bare.endsWith("'") && withoutAccents(name).at(-1) === name.at(-1)
  return (bare === key ? '' : "'") + name + (isShortened ? "'" : '')
}
