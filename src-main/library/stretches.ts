// A selection as files. One that is selected whole has its results stored, so its units need not even be listed.
import { groupBy } from '../../src-shared/table/group-by.ts'
import { unitTest } from '../../src-shared/text/fields.ts'
import type { Scope, Selection } from '../../src-shared/text/selection.ts'
import type { Library } from './client.ts'
import type { ListedDocument } from './queries/documents.ts'
import { unitsIn, type ListedUnit } from './units.ts'

export interface Stretch {
  document: ListedDocument
  /** Those that are selected, unless the whole file is, and is one work. */
  units?: ListedUnit[]
}

export function isWhole({ poems, lines, except }: Scope): boolean {
  return !poems && !lines && !except
}

/** The same units as `unitsIn` gives, in the same order. */
export async function stretchesIn(library: Library, { scopes, where }: Selection): Promise<Stretch[]> {
  const hasLabels = where.some(({ field }) => field === 'label')
  const { documents, touched } = await library.listDocuments({ scopes, withLabels: hasLabels })
  const times = new Map<number, number>()
  for (const id of touched.flat()) times.set(id, (times.get(id) ?? 0) + 1)
  const isPlain = (scope: Scope, { id, workId, hasLabels }: ListedDocument): boolean =>
    times.get(id) === 1 && scope.level !== 'section' && isWhole(scope) && workId !== null && !hasLabels

  const listed: Scope[] = []
  const parts = scopes.flatMap((scope, at) =>
    touched[at].map((id) => {
      const document = documents.get(id)!
      if (isPlain(scope, document)) return { document, scope: null }
      return {
        document,
        scope: listed.push(scope.level === 'corpus' ? { ...scope, level: 'document', id } : scope) - 1,
      }
    }),
  )
  const units = groupBy(
    listed.length > 0 ? await unitsIn(library, { scopes: listed, where }) : [],
    ({ scope }) => scope,
  )
  const judged = where.length > 0 ? parts.flatMap(({ document }) => document.workId ?? []) : []
  const [works, isChosen] = [judged.length > 0 ? await library.worksWithIds(judged) : null, unitTest(where)]

  const stretches: Stretch[] = []
  for (const { document, scope } of parts) {
    const [own, last] = [scope === null ? undefined : units.get(scope), stretches.at(-1)]
    if (scope === null && (!works || isChosen({ work: works.get(document.workId!)! }))) stretches.push({ document })
    else if (own && last?.document === document) for (const unit of own) last.units!.push(unit)
    else if (own) stretches.push({ document, units: own })
  }
  return stretches
}
