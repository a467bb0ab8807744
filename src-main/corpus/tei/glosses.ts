import type { Visitor } from '../markup/walk.ts'
import type { Dialect } from './dialect.ts'
import { isApparatus, isGloss } from './elements.ts'

const BESIDE_A_VERSE = new Set(['label', 'bibl', 'gloss'])
const NOTE_CALL = /^[\s[(]*(?:\d+|[*†‡]+)[\s\])]*$/

/** Passes on as a `note` whatever comments on the text, and as a `listApp`, which is left out, whatever repeats it. */
export function withGlossesAsNotes(next: Visitor, dialect: Dialect): Visitor {
  const open: string[] = []
  let verses = 0
  return {
    open(name, attributes) {
      const repeatsText = name === 'sourceDoc' && !dialect.isDocumentary
      const isNote =
        (verses > 0 && BESIDE_A_VERSE.has(name) && !open.includes('note')) ||
        isGloss(name, attributes) ||
        (name !== 'listApp' && isApparatus(name, attributes))
      const own = repeatsText ? 'listApp' : isNote ? 'note' : name
      if (own === 'l' || own === 'line') verses++
      open.push(own)
      next.open(own, attributes)
    },
    text(text) {
      if (verses === 0 || open.at(-1) !== 'ref' || !NOTE_CALL.test(text)) next.text(text)
    },
    close() {
      const own = open.pop()!
      if (own === 'l' || own === 'line') verses--
      next.close(own)
    },
  }
}
