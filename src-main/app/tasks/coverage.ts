import { contents } from '../../../src-shared/analyses/catalogue/contents.ts'
import type { Coverage } from '../../../src-shared/contract/selections.ts'
import { isOfVerses, unitTest } from '../../../src-shared/text/fields.ts'
import { selectionOf, type Selection } from '../../../src-shared/text/selection.ts'
import { scopeOfUnit, type UnitHead } from '../../../src-shared/text/unit.ts'
import type { Library } from '../../library/client.ts'
import { unitsIn } from '../../library/units.ts'
import { inLibrary } from '../library-run.ts'

type Sizes = Omit<Coverage, 'unmet'>

const workIdsOf = (units: readonly UnitHead[]): number[] => [...new Set(units.map(({ work }) => Number(work.key)))]

/** As the `catalogue` command counts. It reads the texts. */
function counted(library: Library, selection: Selection): Promise<Sizes> {
  return inLibrary(library, selection, [contents], (run) =>
    run.keep(
      'coverage',
      null,
      async () => {
        const units: UnitHead[] = []
        let verses = 0
        for await (const { unit, value } of run.each(contents, undefined)) {
          units.push(unit)
          verses += value.verses
        }
        return { workIds: workIdsOf(units), verses, paragraphs: 0 }
      },
      8,
    ),
  )
}

/** The library knows the sizes of whole units, so only the others are read. */
export async function coverageOf(library: Library, selection: Selection): Promise<Coverage> {
  const { scopes, where } = selection
  const offered = await unitsIn(library, { scopes, where: [] })
  const unmet = where
    .filter(({ field }) => !isOfVerses(field))
    .flatMap(({ field, values }) => values.map((value) => ({ field, values: [value], not: false })))
    .filter((one) => offered.length > 0 && !offered.some(unitTest([one])))
  if (where.some(({ field }) => isOfVerses(field))) return { ...(await counted(library, selection)), unmet }

  const units = offered.filter(unitTest(where))
  const whole = await library.sizesOfSections(units.filter(({ chosen }) => !chosen).map(({ id }) => id))
  const partial = units.filter(({ chosen }) => chosen).map(scopeOfUnit)
  const rest = partial.length > 0 ? (await counted(library, selectionOf(...partial))).verses : 0
  return { workIds: workIdsOf(units), verses: whole.verses + rest, paragraphs: whole.paragraphs, unmet }
}
