import { existsSync } from 'node:fs'
import { dialog } from 'electron'
import { MODELS } from '../../../src-shared/analyses/clustering/models.ts'
import type { Clustering, clusterMessages } from '../../../src-shared/contract/clusters.ts'
import { downloadModel } from '../../encoder/download.ts'
import { downloadFolder, readModel } from '../../encoder/model-folder.ts'
import { save } from '../save.ts'
import type { Services } from '../services.ts'
import { catalogue } from '../strings.ts'
import type { Handlers } from './handlers.ts'
import { afterSteps } from './similar.ts'

const t = catalogue({
  clustering: ['Clustering passages', 'Raggruppamento dei passi'],
  encoding: ['Encoding passages', 'Codifica dei passi'],
  downloading: [(name: string) => `Downloading ${name}`, (name: string) => `Scaricamento di ${name}`],
  clusters: ['clusters', 'gruppi'],
  noModel: [
    'The encoder needs a model. Download one, or choose its folder.',
    'Al codificatore serve un modello. Scaricane uno, o scegli la sua cartella.',
  ],
})

/** A few seconds' work, which is all that a cancellation loses. */
const PASSAGES_IN_A_TASK = 8

async function withClusters<Request extends { clustering: Clustering }, Result>(
  request: Request,
  services: Services,
  task: (request: Request, signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const { clustering } = request
  if (clustering.features === 'encoder') await encodeMissing(clustering, services)
  const advance = (signal: AbortSignal): Promise<number | null> => services.keeper.advanceClustering(clustering, signal)
  return afterSteps(services, t.clustering, advance, (signal) => task(request, signal))
}

/** On the workers that retire when idle, since a model takes much memory. */
function encodeMissing(clustering: Clustering, { activities, keeper, slow }: Services): Promise<void> {
  if (clustering.model === null) throw new Error(t.noModel)
  return activities.run(t.encoding, async (control) => {
    const missing = await keeper.unencodedRows(clustering, control.signal)
    const batches = []
    for (let done = 0; done < missing.length; done += PASSAGES_IN_A_TASK) {
      batches.push({ rows: missing.slice(done, done + PASSAGES_IN_A_TASK), size: 0 })
    }
    await slow.each(batches, control, ({ rows }) => slow.run.encodeRows({ clustering, rows }, control.signal))
  })
}

export const clusterHandlers: Handlers<typeof clusterMessages> = {
  'clusters:summary': (request, services) => withClusters(request, services, services.keeper.clusterSummary),
  'clusters:members': (request, services) => withClusters(request, services, services.keeper.clusterMembers),
  async 'clusters:export'(request, services) {
    const name = `${await services.library.nameScope(request.clustering.scope)} - ${t.clusters}`
    return save(services, { name, extension: 'csv' }, async (write) =>
      write(await withClusters(request, services, services.keeper.exportClusters)),
    )
  },
  'encoder:downloaded': () =>
    Object.fromEntries(MODELS.map(({ name }) => [name, downloadFolder(name)]).filter(([, path]) => existsSync(path))),
  'encoder:download': ({ name }, { activities }) =>
    activities.run(t.downloading(name), ({ signal, progress }) =>
      downloadModel(name, { signal, onProgress: (done, total) => total && progress(done / total) }),
    ),
  async 'encoder:choose'(_, { window }) {
    const { canceled, filePaths } = await dialog.showOpenDialog(window, { properties: ['openDirectory'] })
    return canceled || filePaths.length === 0 ? null : readModel(filePaths[0]).folder
  },
}
