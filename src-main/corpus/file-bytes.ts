import { createHash } from 'node:crypto'
import { createReadStream } from 'node:fs'
import { open } from 'node:fs/promises'
import { systemPath } from './file-names.ts'

interface Stretch {
  source: { path: string }
  start: number
  end: number
  bytes?: Uint8Array
}

export async function bytesOf({ bytes, source, start, end }: Stretch): Promise<Uint8Array> {
  return bytes ?? readRange(source.path, start, end)
}

/** The bytes from `start` to `end`, or fewer where the file ends first. */
export async function readRange(path: string, start: number, end: number): Promise<Buffer> {
  const file = await open(systemPath(path), 'r')
  try {
    const bytes = Buffer.allocUnsafeSlow(end - start)
    let filled = 0
    while (filled < bytes.length) {
      const { bytesRead } = await file.read(bytes, filled, bytes.length - filled, start + filled)
      if (bytesRead === 0) break
      filled += bytesRead
    }
    return bytes.subarray(0, filled)
  } finally {
    await file.close()
  }
}

/** SHA-256. */
export async function checksumOf(path: string): Promise<string> {
  const hash = createHash('sha256')
  for await (const bytes of createReadStream(systemPath(path))) hash.update(bytes)
  return hash.digest('hex')
}
