// What the tests of the library need of the application, beyond what a user sees.
import type { MessageName, Request, Response } from '../src-shared/contract/contract.ts'
import type { Application } from './application.ts'

export const TERCET =
  'Nel mezzo del cammin di nostra vita\nmi ritrovai per una selva oscura,\nché la diritta via era smarrita.\n'

/** Sends a message as the window does. */
export async function ask<Name extends MessageName>(app: Application, name: Name, request?: Request<Name>) {
  const answer = await app.page.evaluate(([name, request]) => window.terzina.ask(name as never, request as never), [
    name,
    request,
  ] as [string, unknown])
  if (answer.kind !== 'done') throw new Error(`${name}: ${JSON.stringify(answer)}`)
  return answer.value as Response<Name>
}

export function correct(app: Application, words: string) {
  const add = [{ scope: 'word', words, at: 2, action: 'split' } as const]
  return ask(app, 'corrections:change', { add, withdraw: [], restore: [] })
}

export async function corrected(app: Application) {
  return (await ask(app, 'corrections:list')).map(({ words }) => words)
}

/** The next questions are answered with their first button. */
export async function willAgree(app: Application) {
  await app.electron.evaluate(({ dialog }) => {
    dialog.showMessageBox = async () => ({ response: 0, checkboxChecked: false })
  })
}

export async function reloading(app: Application, act: () => Promise<unknown>) {
  await Promise.all([app.page.waitForEvent('load'), act()])
}

/** The application's own processes. */
export function processesOf(app: Application) {
  return app.electron.evaluate(({ app }) => app.getAppMetrics().map(({ pid, name, type }) => ({ pid, name, type })))
}

export function kill(pid: number) {
  try {
    process.kill(pid, 'SIGKILL')
  } catch {
    // It ended with its parent.
  }
}
