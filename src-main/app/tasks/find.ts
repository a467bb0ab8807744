import { FIND_NEEDS, findPassages } from '../../../src-shared/analyses/find.ts'
import type { Request, Response } from '../../../src-shared/contract/contract.ts'
import type { Library } from '../../library/client.ts'
import { inLibrary } from '../library-run.ts'

export function findText(
  library: Library,
  { selection, query, fromSectionId }: Request<'text:find'>,
): Promise<Response<'text:find'>> {
  return inLibrary(library, selection, FIND_NEEDS, (run) => findPassages(run, query, fromSectionId))
}
