import type { Output, Write } from '../../src-shared/analyses/run.ts'
import { release } from '../corpus/release.ts'
import { HeldText } from './held-text.ts'

/** Less than this waits for more, since a table may have a unit for each of a million rows. */
const WRITE_BYTES = 1 << 16

/** Gives `produce` an output that ends in `target`. */
export async function writeTo(target: Write, produce: (output: Output) => Promise<void>): Promise<void> {
  let [waiting, length] = [[] as Uint8Array[], 0]
  async function flush(): Promise<void> {
    const [pieces, all] = [waiting, waiting.length === 1 ? waiting[0] : Buffer.concat(waiting)]
    waiting = []
    length = 0
    await target(all)
    for (const bytes of [...pieces, all]) release(bytes)
  }
  async function write(data: string | Uint8Array): Promise<void> {
    if (data.length >= WRITE_BYTES && length > 0) await flush()
    if (data.length > 0) waiting.push(typeof data === 'string' ? Buffer.from(data) : data)
    if ((length += data.length) >= WRITE_BYTES) await flush()
  }
  await produce({ write, hold: () => new HeldText() })
  if (length > 0) await flush()
}
