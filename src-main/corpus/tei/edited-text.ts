import { message, type Message } from '../../../src-shared/language/message.ts'
import type { Element } from '../markup/tree.ts'
import type { Visitor } from '../markup/walk.ts'
import { withBrokenVerses } from './broken-verses.ts'
import { Deletions } from './deletions.ts'
import type { Dialect } from './dialect.ts'
import { withGlossesAsNotes } from './glosses.ts'
import { Glyphs } from './glyphs.ts'
import { withoutIndentation } from './indentation.ts'
import { MarkedWords } from './marked-words.ts'
import { withPagesJoined } from './pages.ts'
import { withSharedVerses } from './shared-verses.ts'
import { withZonesAsText } from './source-zones.ts'

export interface EditedText {
  /** Takes the events outside the header. */
  visitor: Visitor
  declare(header: Element): void
  /** Passes on what is still held. */
  end(): Message[]
}

/**
 * Turns the many ways in which editors mark a text into the plain one that `body` reads. The events go through these
 * stages from the last to the first, and a file pays only for those that it needs.
 */
export function editedText(body: Visitor, xml: string, dialect: Dialect): EditedText {
  let visitor = body
  const shared = dialect.hasUnmarkedSpeeches ? (visitor = withSharedVerses(visitor)) : null
  const pages = dialect.numbersVerses ? (visitor = withPagesJoined(visitor)) : null
  if (dialect.has('lb') || dialect.sourceLines) visitor = withBrokenVerses(visitor, dialect)
  if (dialect.words) visitor = new MarkedWords(visitor, dialect)
  if (dialect.isDocumentary) visitor = withZonesAsText(visitor)
  visitor = withGlossesAsNotes(visitor, dialect)
  const glyphs = dialect.has('g') ? (visitor = new Glyphs(visitor)) : null
  const deletions = dialect.has('del', 'delSpan', 'addSpan', 'subst', 'undo')
    ? (visitor = new Deletions(visitor, xml))
    : null
  return {
    visitor: dialect.isReindented ? withoutIndentation(visitor, dialect.words !== null) : visitor,
    declare: (header) => glyphs?.declare(header),
    end() {
      deletions?.end()
      pages?.end()
      shared?.end()
      const joined = shared?.joined() ? [message('guessedSharedVerses', { count: shared.joined() })] : []
      return [...(deletions?.warnings ?? []), ...(glyphs?.warnings ?? []), ...joined]
    },
  }
}
