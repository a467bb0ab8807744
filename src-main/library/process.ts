// The utility process that holds the one connection that writes. The main process and each worker get a port to it.
import { messageOf } from '../../src-shared/language/message.ts'
import type { QueryReply, QueryRequest } from './client.ts'
import type { HostMessage } from './host.ts'
import { serveLibrary } from './server.ts'

const server = serveLibrary(process.argv[2], (fault) => process.parentPort.postMessage(fault))

function serve(port: Electron.MessagePortMain): void {
  port.on('message', async ({ data: { serial, name, argument } }: { data: QueryRequest }) => {
    const reply = await server.run(name, argument).then(
      (result): QueryReply => ({ serial, kind: 'done', result }),
      (error): QueryReply => ({ serial, kind: 'failed', message: messageOf(error), closedBy: server.fault() }),
    )
    port.postMessage(reply)
  })
  port.start()
}

process.parentPort.on('message', ({ data, ports }) => {
  const message = data as HostMessage
  if (message.kind === 'connect') return serve(ports[0])
  server.close()
  process.exit(0)
})
