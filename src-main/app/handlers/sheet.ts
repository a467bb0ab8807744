import type { sheetMessages } from '../../../src-shared/contract/sheet.ts'
import { save } from '../save.ts'
import type { Handlers } from './handlers.ts'

export const sheetHandlers: Handlers<typeof sheetMessages> = {
  'sheet:read': (request, { quick }) => quick.readSheet(request),
  'sheet:export': (request, services) =>
    save(services, { name: request.name, extension: request.format }, async (write) =>
      write(await services.quick.sheetAsFile(request)),
    ),
}
