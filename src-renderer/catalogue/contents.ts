import type { ListedSection } from '../../src-shared/contract/corpus.ts'
import { folded } from '../../src-shared/text/fields.ts'

/** A line in a work's table of contents: a poem, or a section in which none begins. */
export interface Entry {
  sectionId: number
  /** Where it begins in the section's text. */
  start: number
  number: string
  title: string
  incipit: string
  hint: string
}

/** What stands before a ref's last number, such as the name of a cantica or of a part. */
const partOf = (ref: string): string => /^.*\p{L}{3}.* (?=\S+$)/u.exec(ref)?.[0] ?? ''

const wordsOf = (text: string): string => `${folded(text)} `.replace(/[^\p{L}\d]+/gu, ' ')

/** A work's name need not be said again in each of its sections, nor an act's in each scene after its first. */
function shortTitle({ title }: ListedSection, work: string, before: ListedSection | undefined): string {
  if (title === null || title === before?.title) return ''
  const [, first, rest] = /^(.+?) • (.+)$/.exec(title) ?? []
  return first?.toLowerCase() === work.toLowerCase() || before?.title?.startsWith(`${first} • `) ? rest : title
}

export function contentsOf(sections: readonly ListedSection[], work: string): Entry[] {
  let part = ''
  return sections.flatMap((section, index) => {
    const entries = section.poems
      .filter(({ continues }) => !continues)
      .map(({ ref, title, incipit, start }): Entry => {
        const number = partOf(ref) === part ? ref.slice(part.length) : ref
        part = partOf(ref)
        // Many editions head a poem with its first words.
        const isOwn = title !== null && title !== ref && !wordsOf(incipit ?? '').startsWith(wordsOf(title))
        const hint = [ref, title, incipit].filter(Boolean).join('\n')
        return {
          sectionId: section.id,
          start,
          number,
          title: isOwn ? title : '',
          incipit: incipit ?? '',
          hint,
        }
      })
    if (entries.at(0)?.start === 0) return entries
    const title = shortTitle(section, work, sections[index - 1])
    const incipit = section.poems.at(0)?.continues ? `… ${section.incipit}` : section.incipit
    const hint = [section.title, section.incipit].filter(Boolean).join('\n')
    return [{ sectionId: section.id, start: 0, number: '', title, incipit, hint }, ...entries]
  })
}
