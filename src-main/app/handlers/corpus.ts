import { join, resolve } from 'node:path'
import { app } from 'electron'
import type { corpusMessages } from '../../../src-shared/contract/corpus.ts'
import { choosePaths, confirm } from '../dialogs.ts'
import { missingRoots, relink } from '../relink.ts'
import { catalogue } from '../strings.ts'
import type { Handlers } from './handlers.ts'

const t = catalogue({
  sample: ['Sample corpus', 'Corpus di esempio'],
  question: [
    (name: string) => `Remove “${name}” from the library?`,
    (name: string) => `Togliere «${name}» dalla biblioteca?`,
  ],
  kept: ['Your files and your corrections stay as they are.', 'I tuoi file e le tue correzioni restano intatti.'],
  remove: ['Remove', 'Togli'],
})

// In a package it lies outside the archive, to be read as any other folder is.
const SAMPLE = join(app.isPackaged ? process.resourcesPath : join(app.getAppPath(), 'resources'), 'sample')

export const corpusHandlers: Handlers<typeof corpusMessages> = {
  async 'corpus:choose'({ kind }, { window, importer }) {
    const paths = await choosePaths(window, {
      properties: kind === 'folder' ? ['openDirectory'] : ['openFile', 'multiSelections'],
    })
    return paths.length > 0 ? importer.open(paths) : null
  },
  'corpus:open': ({ paths }, { importer }) => importer.open(paths.map((path) => resolve(path))),
  'corpus:openSample': (_, { importer }) => importer.open([SAMPLE], t.sample),
  'corpus:resume': ({ corpusId }, { importer }) => importer.resume(corpusId),
  'corpus:rename': (change, { library }) => library.renameCorpus(change),
  'corpus:missing': async ({ corpusId }, { importer }) => missingRoots((await importer.corpus(corpusId))?.roots ?? []),
  'corpus:relink': ({ corpusId }, services) => relink(services, corpusId),
  async 'corpus:remove'({ corpusId }, { window, library, importer }) {
    const name = await library.nameScope({ level: 'corpus', id: corpusId })
    if (!(await confirm(window, t.question(name), t.kept, t.remove))) return false
    await importer.cancel(corpusId)
    await library.removeCorpus(corpusId)
    return true
  },
  'corpus:list': (_, { importer }) => importer.corpora(),
  'corpus:works': ({ corpusId }, { library }) => library.listWorks(corpusId),
  'corpus:report': (request, { quick }) => quick.reportFiles(request),
  'file:report': async (request, { library }) => (await library.reportFiles(request)).at(0) ?? null,
  'file:overrule': (request, { library, importer }) =>
    importer.change(request.corpusId, () => library.overruleFiles(request)),
  'section:follow': (id, { library }) => library.followSection(id),
  'work:sections': (range, { library }) => library.listSections(range),
}
