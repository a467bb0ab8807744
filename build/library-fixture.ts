// Makes the small library of the latest format that the tests of migration start from. Once a format has been released,
// its file is never made again.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { answerQuery } from '../src-main/app/tasks/queries.ts'
import { importFiles, listFiles } from '../src-main/app/tasks/import.ts'
import { libraryOver } from '../src-main/library/client.ts'
import { copyLibrary } from '../src-main/library/copies.ts'
import { MIGRATIONS } from '../src-main/library/migrations/index.ts'
import { serveLibrary } from '../src-main/library/server.ts'
import { selectionOf } from '../src-shared/text/selection.ts'
import { ROOT } from './setup/programs.ts'

const FILES = {
  'inferno.txt':
    'Nel mezo del cammin di nostra vita\nmi ritrovai per una selva oscura,\nché la diritta via era smarrita.\n',
  'desktop.ini': '[ViewState]\n',
}

const home = mkdtempSync(join(tmpdir(), 'terzina-'))
const [path, texts] = [join(home, 'library.sqlite'), join(home, 'texts')]
mkdirSync(texts)
for (const [name, text] of Object.entries(FILES)) writeFileSync(join(texts, name), text)

const server = serveLibrary(path)
const library = libraryOver(server.run)
const corpusId = await library.findOrAddCorpus({ name: 'Dante', roots: [texts] })
await listFiles(library, { corpusId, roots: [texts] })
const [file] = await library.pendingFiles(corpusId)
await importFiles(library, [file])
await library.overruleFiles({ corpusId, documentId: file.id, wholeFolder: false, change: { label: 'poema' } })
const add = [{ scope: 'word', words: 'paura', at: 2, action: 'split' } as const]
await library.changeCorrections({ add, withdraw: [], restore: [] })
const [{ firstSectionId: sectionId }] = await library.listWorks(corpusId)
await library.addEmendations([{ sectionId, start: 4, found: 'mezo', replacement: 'mezzo' }])
await library.setOwnWord({ word: 'diritta', known: true })
await answerQuery(library, {
  name: 'syllables',
  request: { selection: selectionOf({ level: 'corpus', id: corpusId }) },
})
// So that the file holds no path of the machine that made it.
await library.relinkCorpus({ corpusId, roots: ['/texts'] })
await library.setCorpusState({ corpusId, state: 'ready' })
server.close()

const fixtures = join(ROOT, 'src-main', 'library', 'migrations', 'fixtures')
mkdirSync(fixtures, { recursive: true })
copyLibrary(path, join(fixtures, `format-${MIGRATIONS.length}.sqlite`))
rmSync(home, { recursive: true })
