// The application's door to the queries.
import { constants } from 'node:fs'
import { open } from 'node:fs/promises'
import type { NamedModel } from '../../../src-shared/analyses/clustering/models.ts'
import { checked, type Resource } from '../../../src-shared/analyses/parameters.ts'
import type { Query } from '../../../src-shared/analyses/query.ts'
import { queryNamed } from '../../../src-shared/analyses/registry.ts'
import type { Run } from '../../../src-shared/analyses/run.ts'
import type { Selection } from '../../../src-shared/text/selection.ts'
import { readModel } from '../../encoder/model-folder.ts'
import { passageEncoder } from '../../encoder/passage-encoder.ts'
import { writeTo } from '../../export/output.ts'
import { explainWrite } from '../../export/whole-file.ts'
import type { Library } from '../../library/client.ts'
import { vectorStore } from '../../library/vector-store.ts'
import { wordListsOf } from '../dictionaries.ts'
import { inLibrary } from '../library-run.ts'

export interface Asked {
  name: string
  request: { selection: Selection } & Record<string, unknown>
}

/** Turns what a message gives into what the query takes. One that is not here is taken as it is. */
const RESOURCES: Partial<Record<Resource, (given: never, library: Library, run: Run) => Promise<unknown>>> = {
  dictionary: wordListsOf,
  reviews: (_, library) => library.listEchoReviews(),
  model: async (folder: string, library): Promise<NamedModel> => ({
    name: folder,
    async open() {
      const model = readModel(folder)
      return passageEncoder(model, vectorStore(library, model.fingerprint))
    },
  }),
}

async function perform<Result>(
  library: Library,
  { name, request: { selection, ...given } }: Asked,
  how: 'answer' | 'write',
  work: (query: Required<Query>, run: Run, values: Record<string, unknown>) => Promise<Result>,
): Promise<Result> {
  const query = await queryNamed(name)
  if (!query?.[how]) throw new Error(`There is no message named ${name}.`)
  const accepted = checked(query.parameters, given)
  return inLibrary(library, selection, query.needs, async (run) => {
    const values = { ...accepted }
    for (const [key, { resource }] of Object.entries(query.parameters)) {
      const resolve = resource && RESOURCES[resource]
      if (resolve && values[key] !== null) values[key] = await resolve(values[key] as never, library, run)
    }
    return work(query as Required<Query>, run, values)
  })
}

export function answerQuery(library: Library, asked: Asked): Promise<unknown> {
  return perform(library, asked, 'answer', (query, run, values) => query.answer(run, values))
}

/** Fills `draft`, which the main process has made and will rename or remove, since a cancelled worker can do neither. */
export function writeQuery(
  library: Library,
  { draft, path, ...asked }: Asked & { draft: string; path: string },
): Promise<void> {
  const explain = (error: Error): Promise<never> => Promise.reject(explainWrite(path, error))
  return perform(library, asked, 'write', async (query, run, values) => {
    const file = await open(draft, constants.O_WRONLY | constants.O_TRUNC).catch(explain)
    const write = (data: string | Uint8Array): Promise<void> => file.writeFile(data).catch(explain)
    await writeTo(write, (output) => query.write(run, values, output)).finally(() => file.close().catch(explain))
  })
}
