import { basename } from 'node:path'
import type { proofreadingMessages } from '../../../src-shared/contract/proofreading.ts'
import { listedForm } from '../../../src-shared/analyses/spelling/written-form.ts'
import { newFolder } from '../../export/corrected-copies.ts'
import { exportNameOf } from '../../library/source.ts'
import { choosePaths } from '../dialogs.ts'
import { save } from '../save.ts'
import { catalogue } from '../strings.ts'
import { whileWriting } from '../unfinished-writes.ts'
import type { Handlers } from './handlers.ts'

const t = catalogue({
  reading: [(name: string) => `Reading ${name}`, (name: string) => `Lettura di ${name}`],
  writing: [(name: string) => `Writing ${name}`, (name: string) => `Scrittura di ${name}`],
  whereCopies: ['Where to make the folder of copies', 'Dove creare la cartella delle copie'],
  corrected: ['corrected', 'corretto'],
  changes: ['changes', 'modifiche'],
  words: ['my words', 'le mie parole'],
})

export const proofreadingHandlers: Handlers<typeof proofreadingMessages> = {
  'proof:surroundings': (request, { quick }) => quick.surroundingsOf(request),
  'proof:locate': (request, { quick }) => quick.locateWords(request),
  'proof:decide': (decisions, { library, changed }) => library.addEmendations(decisions).finally(changed),
  'proof:withdraw': (ids, { library, changed }) => library.removeEmendations(ids).finally(changed),
  'proof:changes': (request, { slow }) => slow.run.changeRows(request),
  async 'proof:export-text'({ documentId }, services) {
    const name = `${await services.library.nameScope({ level: 'document', id: documentId })} - ${t.corrected}`
    return save(services, { name, extension: 'txt' }, async (write, { signal }) =>
      write(await services.slow.run.correctedText(documentId, signal)),
    )
  },
  async 'proof:export-texts'({ selection }, { window, library, activities, slow }) {
    const [path] = await choosePaths(window, {
      title: t.whereCopies,
      properties: ['openDirectory', 'createDirectory'],
    })
    if (!path) return null
    const folder = await newFolder(path, `${await exportNameOf(library, selection)} - ${t.corrected}`)
    await whileWriting({ kind: 'folder', path: folder }, () =>
      activities.run(t.writing(basename(folder)), ({ signal }) =>
        slow.run.writeCorrectedCopies({ selection, folder }, signal),
      ),
    )
    return folder
  },
  async 'proof:export-changes'(request, services) {
    const name = `${await exportNameOf(services.library, request.selection)} - ${t.changes}`
    return save(services, { name, extension: 'csv' }, async (write, { signal }) =>
      write(await services.slow.run.changesAsCsv(request, signal)),
    )
  },
  'proof:dictionaries': async (_, { library }) => ({
    lists: await library.wordLists(),
    words: await library.ownWords(),
  }),
  'proof:set-word': ({ word, known }, { library }) => library.setOwnWord({ word: listedForm(word), known }),
  'proof:export-words': (_, services) =>
    save(services, { name: t.words, extension: 'txt' }, async (write) =>
      write((await services.library.ownWords()).map((word) => `${word}\n`).join('')),
    ),
  async 'proof:add-list'(kind, { window, activities, slow }) {
    const [path] = await choosePaths(window, {
      properties: [kind === 'file' ? 'openFile' : 'openDirectory'],
    })
    if (!path) return null
    return activities.run(t.reading(basename(path)), ({ signal }) => slow.run.importWordList(path, signal))
  },
  'proof:remove-list': (id, { library }) => library.removeWordList(id),
}
