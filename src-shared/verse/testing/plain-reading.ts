// What `describe.ts` makes of a packed reading, made of its plain objects.
import { SyllableChain } from '../../syllables/chain.ts'
import { syllablesAt } from '../describe.ts'
import { meetingsOf } from '../figures.ts'
import type { Figure } from '../scansion.ts'
import type { Path, Verse } from '../verse.ts'

export function plainSyllables({ text, tokens }: Verse, { variants, joined }: Path): string[] {
  const chain = new SyllableChain()
  for (const [token, { start, gap }] of tokens.entries())
    chain.add(start, gap, variants[token].division, 0, joined[token])
  chain.closeLine()
  return syllablesAt(text, chain)
}

export function plainFigures(verse: Verse, path: Path): Figure[] {
  return meetingsOf(verse, path).flatMap(({ name, start, end }) =>
    name === 'diphthong' || name === 'hiatus' ? [] : [{ name, start, end }],
  )
}
