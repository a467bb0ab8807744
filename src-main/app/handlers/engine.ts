import { stat } from 'node:fs/promises'
import { isAbsolute } from 'node:path'
import type { engineMessages } from '../../../src-shared/contract/engine.ts'
import { choosePaths } from '../dialogs.ts'
import { catalogue } from '../strings.ts'
import type { Handlers } from './handlers.ts'

const t = catalogue({
  noFolder: [
    (path: string) => `There is no folder ${path}. Give the shared folder’s whole path, or leave it empty.`,
    (path: string) =>
      `La cartella ${path} non esiste. Indica il percorso completo della cartella condivisa, o lascialo vuoto.`,
  ],
})

export const engineHandlers: Handlers<typeof engineMessages> = {
  'engine:chosen': (_, { engine }) => engine.choice,
  async 'engine:choose'(choice, { engine, spark }) {
    const { sharedFolder } = choice
    if (choice.engine === 'spark' && sharedFolder !== '' && !(await isFolder(sharedFolder))) {
      throw new Error(t.noFolder(sharedFolder))
    }
    await engine.choose(choice)
    if (choice.engine !== 'spark') spark.release()
  },
  'engine:needs': (_, { quick }) => quick.whatSparkLacks(),
  'engine:choose-folder': async (_, { window }) =>
    (await choosePaths(window, { properties: ['openDirectory'] })).at(0) ?? null,
}

async function isFolder(path: string): Promise<boolean> {
  return isAbsolute(path) && Boolean((await stat(path).catch(() => null))?.isDirectory())
}
