// The main process's side of Spark: it starts the process that holds it, and connects workers to that.
import { once } from 'node:events'
import { MessageChannelMain, utilityProcess, type MessagePortMain, type UtilityProcess } from 'electron'
import { commandLineBundle } from '../command-line.ts'
import type { EngineSetting } from '../engine-setting.ts'
import type { Order } from './messages.ts'

export interface SparkHost {
  /** If Spark is the chosen engine, a port to it for a worker's next task. */
  connect(): MessagePortMain[]
  /** Ends Spark once it has done the work that it has. */
  release(): void
  stop(): Promise<void>
}

export function hostSpark(script: string, setting: EngineSetting): SparkHost {
  let child: UtilityProcess | null = null
  let bundle: Promise<string> | undefined
  let stopped = false

  function start(): UtilityProcess {
    const started = utilityProcess.fork(script, [], { serviceName: 'Terzina Spark' })
    started.once('exit', () => (child = null))
    return started
  }

  return {
    connect() {
      const { engine, master, workers, sharedFolder } = setting.choice
      if (engine !== 'spark') return []
      const { port1, port2 } = new MessageChannelMain()
      const chosen = {
        master: master || undefined,
        workers: workers ?? undefined,
        sharedFolder: sharedFolder || undefined,
      }
      // What the worker sends meanwhile waits in the port.
      void (bundle ??= commandLineBundle()).then((bundle) => {
        if (stopped) return port2.close()
        const settings = { ...chosen, bundle, node: process.execPath }
        child ??= start()
        child.postMessage({ kind: 'serve', settings } satisfies Order, [port2])
      })
      return [port1]
    },
    release: () => child?.postMessage({ kind: 'release' } satisfies Order),
    async stop() {
      stopped = true
      if (!child) return
      child.postMessage({ kind: 'stop' } satisfies Order)
      await once(child, 'exit')
    },
  }
}
