import type { Passage } from '../../../src-shared/contract/citation.ts'
import type { Request, Response } from '../../../src-shared/contract/contract.ts'
import { loosePattern } from '../../../src-shared/text/loose-pattern.ts'
import type { Library } from '../../library/client.ts'
import { sectionsWithIds } from '../stored/sections.ts'

const MOST_PASSAGES = 2000

export async function findText(
  library: Library,
  { scope, query, fromSectionId }: Request<'text:find'>,
): Promise<Response<'text:find'>> {
  const pattern = loosePattern(query)
  if (!pattern) return { passages: [], first: 0, more: false }
  const ids = (await library.sectionsIn(scope)).map(({ id }) => id)
  const from = Math.max(0, ids.indexOf(fromSectionId))
  let room = MOST_PASSAGES
  let more = false

  async function search(within: number[]): Promise<Passage[]> {
    const passages: Passage[] = []
    for await (const { id, text } of sectionsWithIds(library, more ? [] : within)) {
      for (const { 0: match, index } of text.matchAll(pattern!)) {
        if ((more = room-- === 0)) return passages
        passages.push({ sectionId: id, start: index, end: index + match.length })
      }
    }
    return passages
  }

  const ahead = await search(ids.slice(from))
  const behind = await search(ids.slice(0, from))
  return { passages: [...behind, ...ahead], first: ahead.length > 0 ? behind.length : 0, more }
}
