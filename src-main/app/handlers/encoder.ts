import { existsSync } from 'node:fs'
import { MODELS } from '../../../src-shared/analyses/clustering/models.ts'
import type { encoderMessages } from '../../../src-shared/contract/encoder.ts'
import { downloadModel } from '../../encoder/download.ts'
import { downloadFolder, readModel } from '../../encoder/model-folder.ts'
import { choosePaths } from '../dialogs.ts'
import { catalogue } from '../strings.ts'
import type { Handlers } from './handlers.ts'

const t = catalogue({
  downloading: [(name: string) => `Downloading ${name}`, (name: string) => `Scaricamento di ${name}`],
})

export const encoderHandlers: Handlers<typeof encoderMessages> = {
  'encoder:downloaded': () =>
    Object.fromEntries(MODELS.map(({ name }) => [name, downloadFolder(name)]).filter(([, path]) => existsSync(path))),
  'encoder:download': ({ name }, { activities }) =>
    activities.run(t.downloading(name), ({ signal, progress }) =>
      downloadModel(name, { signal, onProgress: (done, total) => total && progress(done / total) }),
    ),
  async 'encoder:choose'(_, { window }) {
    const [folder] = await choosePaths(window, { properties: ['openDirectory'] })
    return folder ? readModel(folder).folder : null
  },
}
