import type { ExplainedWord } from '../../../src-shared/contract/verse.ts'
import { ruleForConsonants } from '../../../src-shared/italian/consonants.ts'
import { dictionaryCuts, lexicalPairs } from '../../../src-shared/italian/dictionary.ts'
import { syllableAt } from '../../../src-shared/italian/division.ts'
import { isElided, nameOf, spell, vowelsOf, type Spelling } from '../../../src-shared/italian/spelling.ts'
import { PAIR_KINDS } from '../../../src-shared/italian/vowel-pairs.ts'
import { likeliestStress } from '../../../src-shared/italian/word-stress.ts'
import type { Span } from '../../../src-shared/text/document.ts'
import { stringOf } from '../../../src-shared/text/record-table.ts'
import { WordCursor } from '../../../src-shared/text/word-cursor.ts'
import type { Correction } from '../../../src-shared/verse/correction.ts'
import type { Boundary } from '../../../src-shared/verse/explanation.ts'
import { shippedModels } from '../../../src-shared/verse/model/models.ts'
import { Rulings } from '../../../src-shared/verse/rulings.ts'
import { syllabifierFor } from '../../../src-shared/syllables/syllabifier-cache.ts'

interface Spot {
  text: string
  line: Span
  offset: number
}

type Word = Span & { spelling: Spelling }
type Rule = Omit<Boundary, 'after'>

const ELISION: Rule = { rule: 'elision', example: 'tan-t’è' }

/** The word at the spot, with those that share a syllable with it: `dell’uomo`. */
function wordsAt({ text, line, offset }: Spot): Word[] {
  const cursor = new WordCursor({ aloud: true })
  let words: Word[] = []
  for (cursor.open(text, line.start, line.end); cursor.nextLatin();) {
    const { start, end, key } = cursor
    const last = words.at(-1)
    const isBound = last?.end === start && isElided(last.spelling)
    if (!isBound && start > offset) break
    if (!isBound) words = []
    words.push({ start, end, spelling: spell(stringOf(key, 0, end - start)) })
  }
  return (words.at(-1)?.end ?? -1) >= offset ? words : []
}

/** The stressed syllable, from 0, and the rule before each syllable but the first. The word has a vowel. */
function divided(spelling: Spelling, rulings: Rulings): { stressed: number; rules: Rule[] } {
  const { lexicon } = shippedModels()
  const ruled = rulings.onWord(nameOf(spelling))
  const stress = ruled?.stress ?? likeliestStress(spelling, lexicon)
  const cuts = dictionaryCuts(spelling, lexicon, ruled)
  const [pairs, vowels] = [lexicalPairs(spelling, stress, lexicon), vowelsOf(spelling.letters)]
  const rules = cuts.map((cut): Rule => {
    const [before, after] = [vowels.findLast((at) => at < cut)!, vowels.find((at) => at >= cut)!]
    const kind = pairs.find(({ second }) => second === after)?.kind
    if (kind && PAIR_KINDS[kind].joined) return { rule: 'corrected', example: '' }
    if (kind) return { rule: kind, example: PAIR_KINDS[kind].example }
    const { name, example } = ruleForConsonants(spelling.letters.slice(before + 1, after))
    return { rule: name, example }
  })
  return { stressed: syllableAt(cuts, stress), rules }
}

export function explainedWord(spot: Spot, corrections: readonly Correction[]): ExplainedWord | null {
  const words = wordsAt(spot)
  if (words.length === 0) return null
  const { start } = words[0]
  const { end, spelling: last } = words.at(-1)!
  const text = spot.text.slice(start, end)
  // From the divider itself, so that the panel and the page cannot disagree.
  const line = { kind: 'prose', start: 0, end: text.length, opensBlock: true } as const
  const [{ ends }] = syllabifierFor(corrections).divide(text, { title: null, lines: [line] }, 'word')
  const syllables = [0, ...ends.slice(0, -1)].map((from, index, starts) => text.slice(from, starts[index + 1]))

  const rulings = new Rulings(corrections)
  const hasVowel = ({ letters }: Spelling): boolean => vowelsOf(letters).length > 0
  const parts = words.flatMap(({ spelling }) => (hasVowel(spelling) ? divided(spelling, rulings) : []))
  const rules = parts.flatMap(({ rules }, index) => (index === 0 ? rules : [ELISION, ...rules]))
  const own = hasVowel(last) ? parts.at(-1) : undefined
  return {
    start,
    end,
    text,
    syllables: parts.length > 0 ? syllables : [],
    stress: own && rules.length > 0 ? rules.length - own.rules.length + own.stressed + 1 : null,
    boundaries: rules.map((rule, index) => ({ after: index + 1, ...rule })),
  }
}
