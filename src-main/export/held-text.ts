import { open, rm, type FileHandle } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Write } from '../../src-shared/analyses/run.ts'

const MEMORY_BYTES = 16 << 20

/** Output that must wait for something that comes before it. What does not fit in memory waits on disk. */
export class HeldText {
  private readonly memoryBytes: number
  private pieces: Uint8Array[] = []
  private bytes = 0
  private overflow: FileHandle | null = null

  constructor(memoryBytes: number = MEMORY_BYTES) {
    this.memoryBytes = memoryBytes
  }

  async add(text: string): Promise<void> {
    const piece = Buffer.from(text)
    this.bytes += piece.length
    if (this.bytes <= this.memoryBytes) this.pieces.push(piece)
    else await (this.overflow ??= await namelessFile()).appendFile(piece)
  }

  /** Writes all that is held, and is then empty. */
  async release(write: Write): Promise<void> {
    const { pieces, overflow } = this
    this.pieces = []
    this.bytes = 0
    this.overflow = null
    try {
      for (const piece of pieces) await write(piece)
      for await (const piece of overflow?.createReadStream({ start: 0, autoClose: false }) ?? []) await write(piece)
    } finally {
      await overflow?.close()
    }
  }
}

/** Removed while open, so that nothing is left behind however the process ends. */
async function namelessFile(): Promise<FileHandle> {
  const path = join(tmpdir(), `terzina-${crypto.randomUUID()}`)
  const file = await open(path, 'ax+', 0o600)
  await rm(path)
  return file
}
