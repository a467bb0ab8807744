import { entryOf } from '../../../src-shared/analyses/registry.ts'
import type { selectionMessages } from '../../../src-shared/contract/selections.ts'
import { isOfVerses } from '../../../src-shared/text/fields.ts'
import { catalogue } from '../strings.ts'
import type { Handlers } from './handlers.ts'

const t = catalogue({ counting: ['Counting the selected verses', 'Conteggio dei versi selezionati'] })

export const selectionHandlers: Handlers<typeof selectionMessages> = {
  'selection:list': (_, { library }) => library.listSelections(),
  'selection:save': (draft, { library }) => library.saveSelection(draft),
  'selection:remove': ({ id }, { library }) => library.removeSelection(id),
  'selection:scopes': ({ members }, { library }) => library.scopesOfMembers(members),
  'selection:coverage'({ selection }, { finder, activities, workersOf }) {
    if (!selection.where.some(({ field }) => isOfVerses(field))) return finder.coverageOf(selection)
    // The texts may have to be scanned first.
    return activities.run(t.counting, ({ signal }) =>
      workersOf(entryOf('catalogue')!).run.coverageOf(selection, signal),
    )
  },
  'work:poems': ({ workId }, { library }) => library.listPoems(workId),
}
