// Most licences ask that their text go with every copy, and a bundle would otherwise lose it.
import { globSync, readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import type { Plugin } from 'rolldown'

/** Writes licences.txt beside a bundle, with the notice of each npm package that is in it. */
export function licences(): Plugin {
  return {
    name: 'licences',
    generateBundle() {
      const folders = [...this.getModuleIds()].map(
        (id) => /^(?!\0).*node_modules[/\\](@.+?[/\\])?[^/\\]+/.exec(id)?.[0],
      )
      const notices = [...new Set(folders)].filter((folder) => folder !== undefined).map(noticeOf)
      this.emitFile({ type: 'asset', fileName: 'licences.txt', source: [...new Set(notices)].sort().join('\n\n\n') })
    },
  }
}

function noticeOf(folder: string): string {
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8').trim()
  const { name, version, license } = JSON.parse(read('package.json')) as Record<string, string>
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
  // Where `stopword` credits the authors of its lists, and `unpdf` those of PDF.js and its decoders.
  const further = globSync(['dist/3rd-party.txt', 'dist/licenses/*'], { cwd: folder }).sort()
  const texts = [...files.map(read), ...further.map((file) => `---- ${basename(file)}\n\n${read(file)}`)]
  return [`==== ${name} ${version} (${license})`, ...texts].join('\n\n')
}
