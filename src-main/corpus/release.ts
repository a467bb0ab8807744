import { MessageChannel, type MessagePort } from 'node:worker_threads'

let nowhere: MessagePort | undefined

/**
 * Frees bytes that have been decoded or written. V8 would let 64 MB of such buffers pile up before it collected
 * them. Sending one down a closed port is the only way to do this that Node 20 has.
 */
export function release({ buffer, byteLength }: Uint8Array): void {
  // A small Buffer is a slice of a pool, which others are using.
  if (!(buffer instanceof ArrayBuffer) || byteLength === 0 || byteLength !== buffer.byteLength) return
  if (!nowhere) {
    nowhere = new MessageChannel().port1
    nowhere.close()
  }
  nowhere.postMessage(null, [buffer])
}
