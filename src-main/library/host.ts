import { once } from 'node:events'
import { MessageChannelMain, utilityProcess, type MessagePortMain, type UtilityProcess } from 'electron'
import type { LibraryFault } from '../../src-shared/contract/library.ts'
import { libraryOver, sendThrough, type Library, type QueryName, type SendQuery } from './client.ts'

export type HostMessage = { kind: 'connect' } | { kind: 'close' }

export interface LibraryHost {
  library: Library
  /** The database's file. */
  path: string
  /** A port for a worker, so that texts and results never pass through the main process. */
  connect(): MessagePortMain
  /** Closes the database, which ends every worker. The next query opens it again. */
  stop(): Promise<void>
}

interface HostOptions {
  script: string
  path: string
  onClosed(fault: LibraryFault): void
}

interface Running {
  child: UtilityProcess
  send: SendQuery
  isStopping?: boolean
}

/** Runs the library's process, and starts it again when it is needed after it has ended. */
export function hostLibrary({ script, path, onClosed }: HostOptions): LibraryHost {
  let running: Running | null = null

  function start(): Running {
    const child = utilityProcess.fork(script, [path], { serviceName: 'Terzina library' })
    const { port1, port2: port } = new MessageChannelMain()
    child.postMessage({ kind: 'connect' } satisfies HostMessage, [port1])
    const forget = (): void => {
      if (running?.child === child) running = null
    }
    child.on('message', onClosed)
    child.once('exit', forget)
    // This can come sooner, and it is what fails the queries under way.
    port.once('close', forget)
    return { child, send: sendThrough(port) }
  }

  function current(): Running {
    return (running ??= start())
  }

  /** A query that the process died with is sent again, once, unless it would be done twice. */
  async function send(name: QueryName, argument: unknown): Promise<unknown> {
    const first = current()
    try {
      return await first.send(name, argument)
    } catch (error) {
      if (first.isStopping) throw new DOMException('The library is closing.', 'AbortError')
      if (running === first || ['changeCorrections', 'makeRulings'].includes(name)) throw error
      return current().send(name, argument)
    }
  }

  /**
   * A worker ends with the library's process, and can be replaced before we have heard of that death. So the process
   * must answer first, or the new worker would get a dead port and use up the work's second try.
   */
  function connect(): MessagePortMain {
    const { port1, port2 } = new MessageChannelMain()
    const handOver = (): void => {
      if (running) running.child.postMessage({ kind: 'connect' } satisfies HostMessage, [port1])
      else port1.close()
    }
    send('ping', undefined).then(handOver, handOver)
    return port2
  }

  return {
    library: libraryOver(send),
    path,
    connect,
    async stop() {
      if (!running) return
      running.isStopping = true
      const ended = once(running.child, 'exit')
      running.child.postMessage({ kind: 'close' } satisfies HostMessage)
      await ended
    },
  }
}
