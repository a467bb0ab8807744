import { ipcMain } from 'electron'
import { entryOf } from '../../src-shared/analyses/registry.ts'
import { REQUEST_CHANNEL, type Answer } from '../../src-shared/contract/bridge.ts'
import { contract, type MessageName } from '../../src-shared/contract/contract.ts'
import { queryRequest } from '../../src-shared/contract/message.ts'
import { messageOf } from '../../src-shared/language/message.ts'
import { handlers } from './handlers/index.ts'
import { askQuery } from './handlers/queries.ts'
import type { Services } from './services.ts'
import type { Asked } from './tasks/queries.ts'
import { isCancellation } from './workers.ts'

/** The one way in from the window: the sender, the message's name and its arguments are all checked here. */
export function listenToWindow(services: Services): void {
  ipcMain.handle(
    REQUEST_CHANNEL,
    async ({ senderFrame }, name: MessageName, sent: unknown): Promise<Answer<unknown>> => {
      try {
        if (senderFrame !== services.window.webContents.mainFrame)
          throw new Error('This page may not ask for anything.')
        const own = Object.hasOwn(contract, name) ? (name as keyof typeof contract) : null
        if (!own && !entryOf(name)) throw new Error(`There is no message named ${name}.`)
        const request = (own ? contract[own].request : queryRequest).safeParse(sent)
        if (!request.success) throw new Error(`The message ${name} was refused: ${request.error.issues[0].message}`)
        if (!own)
          return { kind: 'done', value: await askQuery({ name, request: request.data as Asked['request'] }, services) }
        const handle = handlers[own] as (request: unknown, services: Services) => unknown
        return { kind: 'done', value: await handle(request.data, services) }
      } catch (error) {
        return isCancellation(error) ? { kind: 'cancelled' } : { kind: 'failed', message: messageOf(error) }
      }
    },
  )
}
