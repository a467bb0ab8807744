// A word as echoes compare it. It is read without context, so that each distinct word is analysed once.
import type { Part, Pos } from '../../italian/words/analysis.ts'
import { keyOf, RANK, type WordList } from '../../italian/words/word-list.ts'
import { HASH_START, hashStep } from '../../text/intern-table.ts'
import { withoutAccents } from '../../text/word-key.ts'
import { headKey } from '../count-by.ts'

export interface EchoWord {
  normal: string
  lemma: string
  /** A hash of the stem that it shares with its cognates: `sospiro` and `sospirare`, `dimandare` and `addimandare`. */
  family: number
  /** Otherwise it is a word of grammar, which counts for little and begins no search. */
  isContent: boolean
  /** About the binary logarithm of its lemma's count in the tradition; 0 if it is not there. */
  frequency: number
}

/** The frequency from which a word of each class is one of grammar: `fare`, `più`. Any other class always is. */
const COMMONEST: Partial<Record<Pos, number>> = { NOUN: Infinity, PROPN: Infinity, ADJ: 15, VERB: 15, NUM: 13, ADV: 12 }
const ENDING = /(?<=.{4})(?:[aei]re|[aiu]t[oa])$|(?<=.{3})(?:are|ire|[aeio])$/
const PROSTHESIS = /^a([^aeiou])(?=\1.{5,}$)/

export function hashOfText(text: string): number {
  let hash = HASH_START
  for (let at = 0; at < text.length; at++) hash = hashStep(hash, text.charCodeAt(at))
  return hash
}

function stemOf(lemma: string, pos: Pos, list: WordList): string {
  const bare = pos === 'VERB' ? lemma.replace(PROSTHESIS, '') : lemma
  const isVerb = ({ pos, rank }: { pos: Pos; rank: number }): boolean => pos === 'VERB' && rank < RANK.guess
  const base = bare !== lemma && list.entriesOf(keyOf(bare)).some(isVerb) ? bare : lemma
  return withoutAccents(base).replace(pos === 'VERB' ? /(?<=.{2})[aei]re$/ : ENDING, '')
}

export function echoWord(analysis: Omit<Part, 'inflection'>, list: WordList): EchoWord {
  const [{ pos }, lemma, frequency] = [analysis, headKey(analysis.lemma), list.frequencyOf(analysis)]
  // Of a word in another language only the length is known.
  const isContent = pos === 'X' ? lemma.length > 3 : lemma.length > 2 && frequency < (COMMONEST[pos] ?? 0)
  const family = hashOfText(isContent ? stemOf(lemma, pos, list) : ` ${lemma}`)
  return { normal: headKey(analysis.normal), lemma, family, isContent, frequency }
}
