import { dialog } from 'electron'
import type { catalogueMessages } from '../../../src-shared/contract/catalogue.ts'
import type { Handlers } from './handlers.ts'

export const catalogueHandlers: Handlers<typeof catalogueMessages> = {
  'catalogue:edit': (edit, { library, changed }) => library.editCatalogue(edit).finally(changed),
  async 'catalogue:import'({ corpusId }, { window, slow, changed }) {
    const filters = [{ name: 'CSV', extensions: ['csv', 'tsv', 'txt'] }]
    const { canceled, filePaths } = await dialog.showOpenDialog(window, { properties: ['openFile'], filters })
    if (canceled || filePaths.length === 0) return null
    return slow.run.importCatalogue({ corpusId, path: filePaths[0] }).finally(changed)
  },
}
