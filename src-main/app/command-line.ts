import { fork } from 'node:child_process'
import { once } from 'node:events'
import { dirname, join } from 'node:path'
import { app } from 'electron'

export interface Printed {
  output: string
  /** Its last message on standard error. */
  complaint: string
}

/** A checkout's launcher first brings the bundle up to date. */
function launcher(): string {
  return app.isPackaged ? join(process.resourcesPath, 'cli', 'main.js') : join(app.getAppPath(), 'bin', 'terzina.js')
}

/** The folder that Spark ships to its executors. If a checkout cannot build it, Spark reports what is missing. */
export async function commandLineBundle(): Promise<string> {
  if (app.isPackaged) return dirname(launcher())
  await runCommandLine(['--version'], new AbortController().signal, () => {}).catch(() => {})
  return join(app.getAppPath(), 'dist', 'cli')
}

/** Runs the command line on Electron's own Node. */
export async function runCommandLine<News>(
  words: readonly string[],
  signal: AbortSignal,
  onNews: (news: News) => void,
): Promise<Printed> {
  signal.throwIfAborted()
  const child = fork(launcher(), words, {
    env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
    execArgv: [],
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
  })
  let [output, errors] = ['', '']
  child.stdout!.setEncoding('utf8').on('data', (text: string) => (output += text))
  child.stderr!.setEncoding('utf8').on('data', (text: string) => (errors += text))
  child.on('message', (news) => onNews(news as News))
  const cancel = (): boolean => child.kill()
  signal.addEventListener('abort', cancel)
  await once(child, 'close').finally(() => signal.removeEventListener('abort', cancel))
  signal.throwIfAborted()
  const lastError = errors.trim().split('\n').at(-1)!
  return { output, complaint: lastError.replace(/^terzina: /, '') }
}
