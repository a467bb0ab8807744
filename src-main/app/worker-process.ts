// A utility process that runs tasks. Its first message brings its port to the library.
import { keepMemorySmall, tuneForAnalyses } from '../engines/v8-settings.ts'
import { answer, type MapRequest } from '../engines/worker.ts'
import { libraryOver, sendThrough, type Library } from '../library/client.ts'
import { endTask, takeOffer, type Offer } from './task-engine.ts'
import { tasks } from './tasks/index.ts'

keepMemorySmall()
tuneForAnalyses()

let library: Library

const mappers = Object.entries(tasks).map(([name, task]) => ({
  name,
  map: (_chunk: unknown, input: unknown) => (task as (library: Library, input: unknown) => unknown)(library, input),
}))

process.parentPort.on('message', async ({ data, ports }) => {
  if (data === 'connect') {
    library = libraryOver(sendThrough(ports[0]))
    // The library's process has ended. The worker that takes our place gets a port to the next one.
    ports[0].once('close', () => process.exit(1))
  } else if (data.kind === 'engine') {
    takeOffer(data as Offer, ports[0], (share) => process.parentPort.postMessage(share))
  } else {
    process.parentPort.postMessage(await answer(mappers, data as MapRequest).finally(endTask))
  }
})
