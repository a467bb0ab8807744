import { entryOf } from '../../../src-shared/analyses/registry.ts'
import type { exportMessages } from '../../../src-shared/contract/export.ts'
import { exportNameOf } from '../../library/source.ts'
import { noteOnRequest } from '../method-note.ts'
import { save } from '../save.ts'
import type { Handlers } from './handlers.ts'

export const exportHandlers: Handlers<typeof exportMessages> = {
  async 'export:query'({ name, title, request, note }, services) {
    const entry = entryOf(name)
    if (!entry) throw new Error(`There is no message named ${name}.`)
    const format = String(request.format ?? 'txt')
    const extension = format === 'tei' ? 'xml' : format.replace(/\W/g, '')
    const method = note ? noteOnRequest(services, { export: name, ...request }) : undefined
    const file = { name: `${await exportNameOf(services.library, request.selection)} - ${title}`, extension, method }
    return save(services, file, (_, { signal }, files) =>
      services.workersOf(entry, { orAny: true }).run.writeQuery({ name, request, ...files }, signal),
    )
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
