import type { QueryReply, QueryRequest } from './client.ts'
import { serveLibrary } from './server.ts'

// The utility process that holds the one connection to SQLite. The main process and each worker get a port to it.
const server = serveLibrary(process.argv[2])

function serve(port: Electron.MessagePortMain): void {
  port.on('message', async ({ data: { serial, name, argument } }: { data: QueryRequest }) => {
    const reply = await server.run(name, argument).then(
      (result): QueryReply => ({ serial, kind: 'done', result }),
      (error: Error): QueryReply => ({ serial, kind: 'failed', message: error.message }),
    )
    port.postMessage(reply)
  })
  port.start()
}

process.parentPort.on('message', ({ data, ports }) => {
  if (data === 'connect') return serve(ports[0])
  server.close()
  process.exit(0)
})
