import type { IndexedPassage } from './word-index.ts'

export const GROUPINGS = ['language', 'author', 'label', 'work', 'section'] as const
export type Grouping = (typeof GROUPINGS)[number]

export interface Group {
  /** Finds the group again among the same passages. */
  key: string
  /** The language, author or label; for a work or a section, the document. Null for the texts that have none. */
  name: string | null
  /** The title, when the group is a section. */
  section: string | null
  passages: IndexedPassage[]
}

/** In the order in which they first appear. */
export function groupsOf(passages: readonly IndexedPassage[], by: Grouping): Group[] {
  const groups = new Map<string, Group>()
  let sectionKey = ''
  passages.forEach((passage, at) => {
    if (!passage.continues || passages[at - 1]?.documentKey !== passage.documentKey)
      sectionKey = String(passage.sectionId ?? at)
    const name = by === 'work' || by === 'section' ? passage.document : passage[by]
    const key = by === 'section' ? sectionKey : by === 'work' ? passage.documentKey : (name ?? '')
    if (!groups.has(key)) groups.set(key, { key, name, section: by === 'section' ? passage.title : null, passages: [] })
    groups.get(key)!.passages.push(passage)
  })
  return [...groups.values()]
}
