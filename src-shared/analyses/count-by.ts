// What makes two words the same word. Every analysis that counts words takes this one parameter.
import { straighten } from '../text/apostrophes.ts'
import { choice } from './parameters.ts'

export const COUNT_BY = ['written', 'normal', 'lemma'] as const
export type CountBy = (typeof COUNT_BY)[number]
/** The two that take the tagger. */
export type ByTag = Exclude<CountBy, 'written'>

export const countBy = choice(COUNT_BY, {
  flag: '--count-by <WHAT>',
  help: 'take words as written, in their normal spelling (core is cuore), or by lemma (cuori too)',
  default: 'written',
})

/** What a word alone, with no context, is counted as. */
export type HeadOf = (word: string) => string

/** A spelling or a lemma as it is counted: like a word's key, and with no space, since spaces part an n-gram's words. */
export function headKey(head: string): string {
  return /^[a-z']+$/.test(head) ? head : straighten(head).normalize('NFKC').toLowerCase().trim().replace(/\s+/g, '_')
}
