import type { RhymeFacts } from '../../../src-shared/contract/verse.ts'
import type { ScannedVerse } from '../../../src-shared/verse/poem.ts'
import type { RhymeFigures } from '../../../src-shared/verse/rhyme/figures.ts'
import { linksByStanza } from '../../../src-shared/verse/rhyme/stanza-links.ts'

export function rhymeFacts(verses: readonly ScannedVerse[], figures: RhymeFigures, verse: ScannedVerse): RhymeFacts {
  const near = verses.filter(({ stanza }) => stanza === verse.stanza || stanza === verse.stanza - 1)
  return { figures: figures[verse.parts[0]] ?? [], links: linksByStanza(near)[verse.stanza] ?? [] }
}
