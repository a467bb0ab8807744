import type { Passage } from '../../../src-shared/analyses/citation.ts'
import type { Request, Response } from '../../../src-shared/contract/contract.ts'
import { loosePattern } from '../../../src-shared/text/loose-pattern.ts'
import type { Library } from '../../library/client.ts'
import { unitsIn, withTexts, type ListedUnit } from '../../library/units.ts'

const MOST_PASSAGES = 2000

export async function findText(
  library: Library,
  { selection, query, fromSectionId }: Request<'text:find'>,
): Promise<Response<'text:find'>> {
  const pattern = loosePattern(query)
  if (!pattern) return { passages: [], first: 0, more: false }
  const units = await unitsIn(library, selection)
  const from = Math.max(
    0,
    units.findIndex(({ id }) => id === fromSectionId),
  )
  let room = MOST_PASSAGES
  let more = false

  async function search(within: ListedUnit[]): Promise<Passage[]> {
    const passages: Passage[] = []
    for await (const { id, text } of withTexts(library, more ? [] : within)) {
      for (const { 0: match, index } of text.matchAll(pattern!)) {
        if ((more = room-- === 0)) return passages
        passages.push({ sectionId: id, start: index, end: index + match.length })
      }
    }
    return passages
  }

  const ahead = await search(units.slice(from))
  const behind = await search(units.slice(0, from))
  return { passages: [...behind, ...ahead], first: ahead.length > 0 ? behind.length : 0, more }
}
