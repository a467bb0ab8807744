import { access, readdir } from 'node:fs/promises'
import { basename, join } from 'node:path'
import { systemPath } from '../corpus/file-names.ts'
import { choosePaths, confirm } from './dialogs.ts'
import type { Services } from './services.ts'
import { catalogue } from './strings.ts'

const t = catalogue({
  where: [(name: string) => `Where is “${name}” now?`, (name: string) => `Dove si trova ora «${name}»?`],
  none: [
    (folder: string) => `${folder} holds none of this corpus’s files. Nothing has changed: choose another folder.`,
    (folder: string) =>
      `${folder} non contiene alcun file di questo corpus. Nulla è cambiato: scegli un’altra cartella.`,
  ],
  some: [
    (lost: number, all: number) => `This folder lacks ${lost} of the corpus’s ${all} texts.`,
    (lost: number, all: number) => `In questa cartella mancano dei testi del corpus: ${lost} su ${all}.`,
  ],
  leave: ['If you relink, they may leave the library.', 'Se ricolleghi, possono uscire dalla biblioteca.'],
  relink: ['Relink', 'Ricollega'],
})

function exists(path: string): Promise<boolean> {
  return access(systemPath(path)).then(
    () => true,
    () => false,
  )
}

async function absent(paths: readonly string[]): Promise<string[]> {
  const found = await Promise.all(paths.map(exists))
  return paths.filter((_path, index) => !found[index])
}

/** An empty folder counts as gone: it is what a disk that is not mounted leaves behind. */
export async function missingRoots(roots: readonly string[]): Promise<string[]> {
  const isGone = (root: string): Promise<boolean> =>
    readdir(systemPath(root)).then(
      (names) => names.length === 0,
      async () => !(await exists(root)),
    )
  const gone = await Promise.all(roots.map(isGone))
  return roots.filter((_root, index) => gone[index])
}

/** Asks for a folder, which is either the corpus's own or the one that now holds its files and folders. */
export async function relink({ window, library, importer }: Services, corpusId: number): Promise<void> {
  const corpus = await importer.corpus(corpusId)
  if (!corpus) return
  const [folder] = await choosePaths(window, { title: t.where(corpus.name), properties: ['openDirectory'] })
  if (!folder) return
  const missing = await missingRoots(corpus.roots)
  const moved = new Set(missing.length > 0 ? missing : corpus.roots)
  const within = corpus.roots.map((root) => (moved.has(root) ? join(folder, basename(root)) : root))
  const itself = corpus.roots.map((root) => (moved.has(root) ? folder : root))

  const choices = (moved.size === 1 ? [itself, within] : [within]).map(async (roots) => {
    const paths = await library.relinkedPaths({ corpusId, roots })
    return { roots, all: paths.length, lost: (await absent(paths)).length }
  })
  const [{ roots, all, lost }] = (await Promise.all(choices)).sort((a, b) => a.lost - b.lost)
  if (lost > 0 && lost === all) throw new Error(t.none(folder))
  if (lost > 0 && !(await confirm(window, t.some(lost, all), t.leave, t.relink))) return
  await importer.change(corpusId, () => library.relinkCorpus({ corpusId, roots }).then(() => true))
}
