import type { exportMessages } from '../../../src-shared/contract/export.ts'
import type { SectionEntry } from '../../library/queries/sections.ts'
import { methodNote, noteOnRequest } from '../method-note.ts'
import { save } from '../save.ts'
import { catalogue } from '../strings.ts'
import { withCounts } from './frequency.ts'
import type { Handlers } from './handlers.ts'

const t = catalogue({
  counts: ['syllables', 'sillabe'],
  text: ['syllabified', 'sillabato'],
  scan: ['scansion', 'scansione'],
})

const SECTIONS_IN_A_WRITE = 20

/** The sections, grouped as their files were cut for reading. */
function byPart(sections: readonly SectionEntry[]): SectionEntry[][] {
  const parts: SectionEntry[][] = []
  for (const section of sections) {
    const last = parts.at(-1)
    if (last?.[0].documentId === section.documentId && last[0].part === section.part) last.push(section)
    else parts.push([section])
  }
  return parts
}

export const exportHandlers: Handlers<typeof exportMessages> = {
  async 'export:counts'({ note, ...request }, services) {
    const { scope, mode, excel } = request
    const name = `${await services.library.nameScope(scope)} - ${t.counts}`
    const method = note ? () => methodNote(services, scope, { export: 'syllables', mode, excel }) : undefined
    return save(services, { name, extension: 'csv', method }, async (write, { signal }) => {
      const csv = await withCounts(request, services, () => services.quick.countsAsCsv(request))
      signal.throwIfAborted()
      await write(csv)
    })
  },
  async 'export:text'({ scope, mode, note }, services) {
    const name = `${await services.library.nameScope(scope)} - ${t.text}`
    const method = note ? () => methodNote(services, scope, { export: 'syllabify', mode }) : undefined
    return save(services, { name, extension: 'txt', method }, async (write, { signal, progress }) => {
      const parts = byPart(await services.library.sectionsIn(scope))
      for (const [index, part] of parts.entries()) {
        const next = parts.at(index + 1)?.[0]
        const followedBy = !next ? 'nothing' : next.documentId === part[0].documentId ? 'part' : 'document'
        await write(await services.slow.run.markText({ ids: part.map(({ id }) => id), mode, followedBy }, signal))
        progress((index + 1) / parts.length)
      }
    })
  },
  async 'export:scan'({ scope, format, excel, note }, services) {
    const title = await services.library.nameScope(scope)
    const options = { export: 'scan', format, ...(format === 'csv' && { excel }) }
    const method = note ? () => methodNote(services, scope, options) : undefined
    const file = { name: `${title} - ${t.scan}`, extension: format === 'tei' ? 'xml' : format, method }
    return save(services, file, async (write, { signal, progress }) => {
      const all = (await services.library.sectionsIn(scope)).map(({ id }) => id)
      let reached = { poem: 0, stanza: 0 }
      for (let done = 0; done < all.length; done += SECTIONS_IN_A_WRITE) {
        const ids = all.slice(done, done + SECTIONS_IN_A_WRITE)
        const ends = { opens: done === 0, closes: done + ids.length === all.length }
        const written = await services.slow.run.writeScan({ format, excel, title, ids, reached, ...ends }, signal)
        await write(written.output)
        reached = written.reached
        progress((done + ids.length) / all.length)
      }
    })
  },
  'export:pdf': ({ name }, services) =>
    save(services, { name, extension: 'pdf' }, async (write) =>
      write(await services.window.webContents.printToPDF({ pageSize: 'A4', printBackground: true })),
    ),
  'export:table': ({ name, asked, ...table }, services) => {
    const method = asked && noteOnRequest(services, { export: name, ...asked, excel: table.excel })
    return save(services, { name, extension: 'csv', method }, async (write) =>
      write(await services.quick.tableAsCsv(table)),
    )
  },
  'export:chart': ({ name, asked, png }, services) => {
    const method = asked && noteOnRequest(services, { export: name, ...asked })
    return save(services, { name, extension: 'png', method }, (write) => write(png))
  },
}
