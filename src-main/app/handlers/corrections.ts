import { readFile, stat } from 'node:fs/promises'
import type { correctionMessages } from '../../../src-shared/contract/corrections.ts'
import { formatCorrections, parseCorrections } from '../../../src-shared/verse/corrections-file.ts'
import { Refusal } from '../../../src-shared/language/message.ts'
import { decodeText } from '../../corpus/encoding.ts'
import { asReadError } from '../../corpus/read-error.ts'
import { choosePaths } from '../dialogs.ts'
import { save } from '../save.ts'
import { catalogue } from '../strings.ts'
import type { Handlers } from './handlers.ts'

const t = catalogue({ name: ['corrections', 'correzioni'] })

/** Room for a hundred thousand corrections. */
const LARGEST_FILE = 16 << 20

async function read(path: string): Promise<string> {
  try {
    if ((await stat(path)).size > LARGEST_FILE) throw new Refusal('tooLargeCorrections')
    return (await decodeText(await readFile(path))).text
  } catch (error) {
    throw asReadError(path, error)
  }
}

export const correctionHandlers: Handlers<typeof correctionMessages> = {
  'corrections:list': (_, { library }) => library.correctionsInForce(),
  'corrections:change': (change, { library }) => library.changeCorrections(change),
  async 'corrections:import'(_, { window, library }) {
    const filters = [{ name: 'JSON', extensions: ['json'] }]
    const [path] = await choosePaths(window, { properties: ['openFile'], filters })
    if (!path) return null
    const { corrections: add, rulings } = parseCorrections(await read(path), path)
    return {
      rulings: await library.importRulings(rulings),
      corrections: await library.changeCorrections({ add, withdraw: [], restore: [] }),
    }
  },
  'corrections:export': (_, services) =>
    save(services, { name: t.name, extension: 'json' }, async (write) =>
      write(formatCorrections(await services.library.correctionsInForce(), await services.library.rulingsInForce())),
    ),
}
