import type { catalogueMessages } from '../../../src-shared/contract/catalogue.ts'
import { choosePaths } from '../dialogs.ts'
import type { Handlers } from './handlers.ts'

export const catalogueHandlers: Handlers<typeof catalogueMessages> = {
  'catalogue:edit': (edit, { library, changed }) => library.editCatalogue(edit).finally(changed),
  async 'catalogue:import'({ corpusId }, { window, slow, changed }) {
    const filters = [{ name: 'CSV', extensions: ['csv', 'tsv', 'txt'] }]
    const [path] = await choosePaths(window, { properties: ['openFile'], filters })
    if (!path) return null
    return slow.run.importCatalogue({ corpusId, path }).finally(changed)
  },
}
