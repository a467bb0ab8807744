import type { ShownPassage } from '../../../src-shared/contract/similar.ts'
import { cutSection, gatherPassages } from '../../../src-shared/analyses/similarity/passages.ts'
import type { CutSection, TextPassage, Unit } from '../../../src-shared/analyses/similarity/passages.ts'
import type { Scope } from '../../../src-shared/text/selection.ts'
import type { Library } from '../../library/client.ts'
import { sectionsOf } from './sections.ts'

/** A whole canto fits. */
const SHOWN_CHARACTERS = 8000

/** Their ids are not yet distinct. */
export async function passagesOf(library: Library, scope: Scope, unit: Unit): Promise<TextPassage[]> {
  const sections: CutSection[] = []
  let lastDocument: number | undefined
  for await (const section of sectionsOf(library, scope)) {
    const { id, documentId, name, work, author, label, title, passage, text, versesBefore } = section
    sections.push({
      document: name,
      work,
      author,
      label: passage ? passage.label : label,
      sectionId: id,
      title,
      rowId: passage?.id ?? null,
      opens: documentId !== lastDocument ? 'document' : versesBefore === undefined ? 'section' : 'nothing',
      sectionsBefore: section.position,
      pieces: cutSection(text, section, unit, passage !== undefined),
    })
    lastDocument = documentId
  }
  const passages = gatherPassages(sections, unit)
  if (unit === 'auto' || unit === 'stanza') passages.forEach(markStanza)
  return passages
}

/** Everywhere else in the window, a bare number after a canto is a verse's. */
function markStanza(passage: TextPassage): void {
  const [, section, number] = /^(.*), (\d+)$/s.exec(passage.place) ?? []
  if (number && passage.id.endsWith(`:${number}`)) passage.place = `${section}, st. ${number}`
}

export function shown(
  { id, work, place, text, sectionId, start, end }: TextPassage,
  characters: number = SHOWN_CHARACTERS,
): ShownPassage {
  const opening = text.length > characters ? `${text.slice(0, characters).replace(/\s+\S{0,40}$/, '')} …` : text
  return { id, work, place, text: opening, marks: [], passage: { sectionId, start, end } }
}

/** At most `most` of the items, evenly spread. */
export function thinned<Item>(items: readonly Item[], most: number): Item[] {
  const size = Math.min(most, items.length)
  return Array.from({ length: size }, (_, at) => items[Math.floor((at * items.length) / size)])
}
