import { once } from 'node:events'
import { MessageChannelMain, utilityProcess, type MessagePortMain, type UtilityProcess } from 'electron'
import { libraryOver, sendThrough, type Library, type SendQuery } from './client.ts'

export interface LibraryHost {
  library: Library
  /** A port for a worker, so that texts and results never pass through the main process. */
  connect(): MessagePortMain
  /** Closes the database. The next query opens it again. */
  stop(): Promise<void>
}

/** Runs the library's process, and starts it again when it is needed after it has ended. */
export function hostLibrary(script: string, path: string): LibraryHost {
  let running: { child: UtilityProcess; send: SendQuery } | null = null

  function portTo(child: UtilityProcess): MessagePortMain {
    const { port1, port2 } = new MessageChannelMain()
    child.postMessage('connect', [port1])
    return port2
  }

  function start(): NonNullable<typeof running> {
    const child = utilityProcess.fork(script, [path], { serviceName: 'Terzina library' })
    child.once('exit', () => {
      if (running?.child === child) running = null
    })
    return { child, send: sendThrough(portTo(child)) }
  }

  return {
    library: libraryOver((name, argument) => (running ??= start()).send(name, argument)),
    connect: () => portTo((running ??= start()).child),
    async stop() {
      if (!running) return
      const ended = once(running.child, 'exit')
      running.child.postMessage('close')
      await ended
    },
  }
}
