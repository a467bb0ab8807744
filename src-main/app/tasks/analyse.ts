import type { Scope } from '../../../src-shared/contract/message.ts'
import type { Library } from '../../library/client.ts'
import type { PackedResults } from '../../library/result-rows.ts'
import type { Analysis } from '../analyses/analysis.ts'
import { ANALYSES, type AnalysisName } from '../analyses/index.ts'
import { pack, RunningTotal } from '../stored/results.ts'
import { sectionsOf } from '../stored/sections.ts'
import { syllabifierOf } from '../stored/syllabifier.ts'

const RESULTS_IN_A_WRITE = 500

/** The document's own result is stored last, since it vouches for those of its sections. */
export async function analyseDocument(
  library: Library,
  { id, analysis }: { id: number; analysis: AnalysisName },
): Promise<void> {
  const document: Scope = { level: 'document', id }
  // The revision is read first: should a correction come after it, the library refuses these results.
  const basis = await library.revisionOf(document)
  const syllabifier = await syllabifierOf(library)
  const method = ANALYSES[analysis] as Analysis<unknown>
  const total = new RunningTotal(method)
  const entries: { scope: Scope; results: PackedResults }[] = []
  for await (const section of sectionsOf(library, document)) {
    const result = method.ofSection(section, syllabifier)
    entries.push({ scope: { level: 'section', id: section.id }, results: { [analysis]: pack(result) } })
    total.add(result)
    if (entries.length === RESULTS_IN_A_WRITE) await library.storeResults({ basis, entries: entries.splice(0) })
  }
  entries.push({ scope: document, results: { [analysis]: pack(total.value()) } })
  await library.storeResults({ basis, entries })
}
