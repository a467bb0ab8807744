// The treebank's words as the tagger should give them.
import type { Derivation } from '../../src-shared/italian/words/analyser.ts'
import { NO_PARTS, type Part } from '../../src-shared/italian/words/analysis.ts'
import type { Attested } from '../../src-shared/italian/words/candidates.ts'
import { surroundings, tokenise } from '../../src-shared/italian/words/tagger.ts'
import { keyOf, printParts, RANK, spellingOf } from '../../src-shared/italian/words/word-list.ts'
import type { GoldPart, Sentence } from './treebank.ts'

export interface Example {
  words: string[]
  cases: Uint8Array
  gaps: Uint8Array
  /** The parts of each word; null where the treebank divides the words otherwise. */
  gold: (Part[] | null)[]
}

/** Where the treebank gives one word two lemmas, or misspells one. By `form lemma`, or `form lemma POS`. */
const MENDED: Readonly<Record<string, string>> = {
  'sì sì': 'così',
  "ciò cio'": 'ciò',
  "ciò ciò'": 'ciò',
  'là la': 'là',
  'sù sù': 'su',
  'giuso giuso': 'giù',
  'suso suso': 'su',
  'tutta tutta': 'tutto',
  'tutti tutti': 'tutto',
  'tutte tutte': 'tutto',
  'coloro coloro': 'colui',
  'etterno etterno': 'eterno',
  'lagrime lagrima': 'lacrima',
  'prima prima ADJ': 'primo',
  'prima primo ADV': 'prima',
  'le la DET': 'il',
}

export function mended(part: GoldPart): Part {
  const { normal, lemma, pos, inflection } = part
  const key = `${normal.toLowerCase()} ${lemma}`
  const other = pos === 'INTJ' ? undefined : (MENDED[`${key} ${pos}`] ?? MENDED[key])
  return { normal, lemma: other ?? lemma, pos, inflection }
}

export function exampleOf({ text, words }: Sentence): Example {
  const tokenised = tokenise(text)
  const { tokens, starts, ends } = tokenised
  const byEnd = new Map(words.map((word) => [word.end, word]))
  const gold = Array.from(tokens, (_, at) => {
    const word = byEnd.get(ends[at])
    return word?.start === starts[at] ? word.parts.map(mended) : null
  })
  return { words: Array.from(tokens, (id) => tokenised.words[id]), ...surroundings(text, tokenised), gold }
}

export type Derive = (key: string) => Derivation[]

/** The treebank has no normal spellings. Where no rule gives its lemma, the word's ending is put on the lemma's stem. */
function normalOf(key: string, { lemma, pos, inflection }: Part, derive: Derive): string {
  const listed = derive(key).filter(({ rank }) => rank < RANK.guess)
  const sameLemma = listed.filter((one) => one.lemma === lemma)
  const own =
    sameLemma.find((one) => one.pos === pos) ?? sameLemma[0] ?? listed.find(({ cost, steps }) => cost + steps === 0)
  if (own) return own.normal
  if (pos === 'PROPN' || pos === 'X') return spellingOf(key)
  if (/^(m?s|infinitive|)$/.test(inflection) || (pos === 'NOUN' && inflection === 'fs')) return lemma.toLowerCase()
  const stem = keyOf(lemma).replace(/(?:[aei]re|[aeo])$/, '')
  for (let kept = Math.min(7, key.length - 1); kept > 0; kept--) {
    const made = derive(stem + key.slice(-kept)).find(
      (one) => one.lemma === lemma && one.rank < RANK.guess && one.cost === 0,
    )
    if (made && (made.inflection === inflection || kept === 1)) return made.normal
  }
  return listed.find((one) => one.pos === pos)?.normal ?? spellingOf(key)
}

function rowOf(key: string, [first, ...rest]: Part[], derive: Derive): string {
  const normal = rest.length > 0 ? spellingOf(key) : normalOf(key, first, derive)
  const known = derive(key).find(({ lemma, pos }) => lemma === first.lemma && pos === first.pos)
  const parts =
    rest.length > 0 && !known
      ? [first, ...rest].map((part) => ({ ...part, normal: part.normal.toLowerCase() }))
      : NO_PARTS
  return [known?.normal ?? normal, first.lemma, first.pos, known ? '' : first.inflection, printParts(parts)].join('|')
}

/** `rows` keeps what is worked out for a form, from one call to the next. */
export function attestedIn(examples: readonly Example[], derive: Derive, rows: Map<string, string>): Attested {
  const forms = new Map<string, Map<string, number>>()
  for (const { words, gold } of examples) {
    gold.forEach((parts, at) => {
      const key = keyOf(words[at])
      if (!parts || !key || !/^\p{L}+$/u.test(parts[0].lemma)) return
      const name = `${key} ${parts[0].lemma} ${parts[0].pos}`
      if (!rows.has(name)) rows.set(name, rowOf(key, parts, derive))
      const counts = forms.get(key) ?? forms.set(key, new Map()).get(key)!
      counts.set(rows.get(name)!, (counts.get(rows.get(name)!) ?? 0) + 1)
    })
  }
  const lines = Array.from(forms, ([key, counts]) =>
    [key, ...Array.from(counts, ([row, count]) => `${count}|${row}`)].join('\t'),
  )
  return { forms: lines.sort().join('\n') }
}
