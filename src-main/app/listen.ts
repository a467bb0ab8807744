import { ipcMain } from 'electron'
import { REQUEST_CHANNEL, type Answer } from '../../src-shared/contract/bridge.ts'
import { contract, type MessageName } from '../../src-shared/contract/contract.ts'
import { messageOf } from '../../src-shared/language/message.ts'
import { handlers } from './handlers/index.ts'
import type { Services } from './services.ts'
import { isCancellation } from './workers.ts'

/** The one way in from the window: the sender, the message's name and its arguments are all checked here. */
export function listenToWindow(services: Services): void {
  ipcMain.handle(
    REQUEST_CHANNEL,
    async ({ senderFrame }, name: MessageName, sent: unknown): Promise<Answer<unknown>> => {
      try {
        if (senderFrame !== services.window.webContents.mainFrame)
          throw new Error('This page may not ask for anything.')
        if (!Object.hasOwn(contract, name)) throw new Error(`There is no message named ${name}.`)
        const request = contract[name].request.safeParse(sent)
        if (!request.success) throw new Error(`The message ${name} was refused: ${request.error.issues[0].message}`)
        const handle = handlers[name] as (request: unknown, services: Services) => unknown
        return { kind: 'done', value: await handle(request.data, services) }
      } catch (error) {
        return isCancellation(error) ? { kind: 'cancelled' } : { kind: 'failed', message: messageOf(error) }
      }
    },
  )
}
