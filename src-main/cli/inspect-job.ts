import type { Mapper } from '../../src-shared/analyses/job.ts'
import { lostFiles, tryToRead, type Notice, type UnitChunk } from '../corpus/chunks.ts'
import { factsOf, type FileFacts } from '../corpus/file-facts.ts'
import type { Part } from '../corpus/part.ts'

/** What each part of a file was read as, with what befell it. It is a report on files, and so no query. */
export const inspectParts: Mapper<null, UnitChunk, (Notice | { path: string; index: number; facts: FileFacts })[]> = {
  name: 'inspect',
  async map({ pieces, read }) {
    const found = []
    for (const part of pieces as (Part | Notice)[]) {
      const { reading, notices } =
        'about' in part ? { reading: undefined, notices: [part] } : await tryToRead(part, read)
      found.push(...notices)
      if (reading && 'index' in part)
        found.push({ path: part.source.path, index: part.index, facts: factsOf(reading, part.index) })
    }
    return found
  },
  lost: lostFiles,
}
