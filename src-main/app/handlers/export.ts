import { entryOf } from '../../../src-shared/analyses/registry.ts'
import type { exportMessages } from '../../../src-shared/contract/export.ts'
import { exportNameOf } from '../../library/source.ts'
import { noteOnRequest } from '../method-note.ts'
import { readRequest } from '../method.ts'
import { save } from '../save.ts'
import type { Services } from '../services.ts'
import type { Handlers } from './handlers.ts'

/** A table's or a chart's title, after the named selection that it is of. */
async function titled({ library }: Services, title: string, asked: object = {}): Promise<string> {
  const selection = readRequest(asked).selections.at(0)?.[1]
  return selection?.name === undefined ? title : `${await exportNameOf(library, selection)} - ${title}`
}

export const exportHandlers: Handlers<typeof exportMessages> = {
  async 'export:query'({ name, title, request, note, remarks }, services) {
    const entry = entryOf(name)
    if (!entry) throw new Error(`There is no message named ${name}.`)
    const format = String(request.format ?? 'txt')
    const extension = format === 'tei' ? 'xml' : format.replace(/\W/g, '')
    const method = note ? noteOnRequest(services, { export: name, ...request }, remarks) : undefined
    const file = { name: `${await exportNameOf(services.library, request.selection)} - ${title}`, extension, method }
    return save(services, file, (_, { signal }, files) =>
      services.workersOf(entry, { orAny: true }).run.writeQuery({ name, request, ...files }, signal),
    )
  },
  'export:pdf': ({ name }, services) =>
    save(services, { name, extension: 'pdf' }, async (write) =>
      write(await services.window.webContents.printToPDF({ pageSize: 'A4', printBackground: true })),
    ),
  'export:table': async ({ name, asked, note, remarks, ...table }, services) => {
    const method = note ? noteOnRequest(services, { export: name, ...asked, excel: table.excel }, remarks) : undefined
    return save(services, { name: await titled(services, name, asked), extension: 'csv', method }, async (write) =>
      write(await services.quick.tableAsCsv(table)),
    )
  },
  'export:chart': async ({ name, asked, note, remarks, format, picture }, services) => {
    const method = note ? noteOnRequest(services, { export: name, ...asked }, remarks) : undefined
    return save(services, { name: await titled(services, name, asked), extension: format, method }, (write) =>
      write(picture),
    )
  },
}
