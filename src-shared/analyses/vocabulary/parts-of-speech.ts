import type { Pos } from '../../italian/words/analysis.ts'
import type { Phrase } from '../../language/catalogue.ts'

/** The tags of Universal Dependencies that a word can have, the most looked for first. */
export const PARTS_OF_SPEECH = {
  NOUN: ['noun', 'nome'],
  PROPN: ['proper noun', 'nome proprio'],
  ADJ: ['adjective', 'aggettivo'],
  VERB: ['verb', 'verbo'],
  AUX: ['auxiliary', 'ausiliare'],
  ADV: ['adverb', 'avverbio'],
  PRON: ['pronoun', 'pronome'],
  DET: ['determiner', 'determinante'],
  ADP: ['preposition', 'preposizione'],
  CCONJ: ['coordinating conjunction', 'congiunzione coordinante'],
  SCONJ: ['subordinating conjunction', 'congiunzione subordinante'],
  NUM: ['numeral', 'numerale'],
  INTJ: ['interjection', 'interiezione'],
  PART: ['particle', 'particella'],
  X: ['other', 'altro'],
} as const satisfies Record<Pos, Phrase>

/** By a tag or by a name in either language, in lower case. */
const TAGS = new Map<string, string[]>([
  ...Object.entries(PARTS_OF_SPEECH).flatMap(([tag, names]) =>
    [tag.toLowerCase(), ...names].map((name): [string, string[]] => [name, [tag]]),
  ),
  ['sostantivo', ['NOUN']],
  ['conjunction', ['CCONJ', 'SCONJ']],
  ['congiunzione', ['CCONJ', 'SCONJ']],
])

export function tagsNamed(name: string): string[] | undefined {
  return TAGS.get(name.toLowerCase())
}
