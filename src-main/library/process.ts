// The utility process that holds the one connection that writes. The main process and each worker get a port to it.
import type { Language } from '../../src-shared/language/catalogue.ts'
import { faultMessage } from '../../src-shared/language/library-faults.ts'
import type { QueryReply, QueryRequest } from './client.ts'
import { FaultError } from './faults.ts'
import type { HostMessage } from './host.ts'
import { serveLibrary } from './server.ts'

const server = serveLibrary(process.argv[2], (fault) => process.parentPort.postMessage(fault))
let language: Language = 'en'

function failure(serial: number, error: Error): QueryReply {
  const message = error instanceof FaultError ? faultMessage(error.fault, language) : error.message
  return { serial, kind: 'failed', message, closedBy: server.fault() }
}

function serve(port: Electron.MessagePortMain): void {
  port.on('message', async ({ data: { serial, name, argument } }: { data: QueryRequest }) => {
    const reply = await server.run(name, argument).then(
      (result): QueryReply => ({ serial, kind: 'done', result }),
      (error: Error) => failure(serial, error),
    )
    port.postMessage(reply)
  })
  port.start()
}

process.parentPort.on('message', ({ data, ports }) => {
  const message = data as HostMessage
  if (message.kind === 'connect') return serve(ports[0])
  if (message.kind === 'speak') return void (language = message.language)
  server.close()
  process.exit(0)
})
