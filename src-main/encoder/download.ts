// The only code that uses the network. It runs only when the user asks for a model.
import { createHash } from 'node:crypto'
import { createWriteStream, existsSync, rmSync } from 'node:fs'
import { mkdir, mkdtemp, rename } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { message, messageOf, Refusal } from '../../src-shared/language/message.ts'
import {
  downloadFolder,
  isModelName,
  NETWORK_FILE,
  SETTINGS_FILES,
  TOKENIZER_FILES,
  WEIGHTS_ENDINGS,
} from './model-folder.ts'

const HUB = 'https://huggingface.co'
const TOO_MANY_REQUESTS = 429
const RETRIES = 4
/** A hub that asks for a longer pause is not waited for. */
const LONGEST_PAUSE_SECONDS = 60

export interface DownloadControl {
  signal?: AbortSignal
  /** In bytes, of the network's file or its weights: the others are small beside them. */
  onProgress?(done: number, total: number | null): void
}

/** Gives the model's folder, which appears whole or not at all. A model that is there already is not fetched again. */
export async function downloadModel(name: string, { signal, onProgress }: DownloadControl = {}): Promise<string> {
  if (!isModelName(name)) throw new Refusal('notModelName', { name })
  const folder = downloadFolder(name)
  if (existsSync(folder)) return folder
  const hub = (process.env.HF_ENDPOINT || HUB).replace(/\/+$/, '')
  let draft: string | undefined
  const discard = (): void => void (draft && rmSync(draft, { recursive: true, force: true }))
  process.once('exit', discard)
  try {
    await mkdir(dirname(folder), { recursive: true })
    draft = await mkdtemp(`${folder}.unfinished-`)
    const weights = WEIGHTS_ENDINGS.map((ending) => NETWORK_FILE + ending)
    for (const file of [...TOKENIZER_FILES, ...SETTINGS_FILES, NETWORK_FILE, ...weights]) {
      const control = { signal, onProgress: file.startsWith(NETWORK_FILE) ? onProgress : undefined }
      const isThere = await fetchFile(`${hub}/${name}/resolve/main/${file}`, join(draft, file), control)
      if (!isThere && [...TOKENIZER_FILES, NETWORK_FILE].includes(file))
        throw new Refusal('hubLacksFile', { hub, file })
    }
    // Another run may have finished first.
    if (!existsSync(folder)) await rename(draft, folder)
    return folder
  } catch (error) {
    signal?.throwIfAborted()
    const { message: said, cause } = error as Error
    const reason = cause instanceof Error ? `${said} (${cause.message})` : messageOf(error)
    throw new Refusal(message('notDownloaded', { name, cause: reason }), { cause: error })
  } finally {
    discard()
    process.off('exit', discard)
  }
}

/** Asks again when the hub says that it is asked too often, after as long as it says or else ever longer. */
async function fetchPatiently(url: string, request: RequestInit & { signal?: AbortSignal }): Promise<Response> {
  for (let tries = 0; ; tries++) {
    const response = await fetch(url, request)
    if (response.status !== TOO_MANY_REQUESTS) return response
    await response.body?.cancel()
    const seconds = pauseAskedBy(response.headers) ?? 2 ** tries
    if (tries === RETRIES || seconds > LONGEST_PAUSE_SECONDS)
      throw new Refusal('hubBusy', { host: new URL(url).host, minutes: Math.max(2, Math.ceil(seconds / 60)) })
    await sleep(1000 * seconds, undefined, { signal: request.signal })
  }
}

/** In seconds. `Retry-After` is a number or a date, and `RateLimit` has it as `t`. */
function pauseAskedBy(headers: Headers): number | null {
  const asked = headers.get('retry-after') ?? /\bt=(\d+)/.exec(headers.get('ratelimit') ?? '')?.[1] ?? ''
  const seconds = /^\d+$/.test(asked) ? Number(asked) : (Date.parse(asked) - Date.now()) / 1000
  return Number.isNaN(seconds) ? null : Math.max(0, seconds)
}

/** False if the hub has no such file. */
async function fetchFile(url: string, path: string, { signal, onProgress }: DownloadControl): Promise<boolean> {
  // The hub gives a large file's SHA-256 in the answer that redirects to it.
  const head = await fetchPatiently(url, { method: 'HEAD', redirect: 'manual', signal })
  if (head.status === 404) return false
  const checksum = /"([\da-f]{64})"/.exec(head.headers.get('x-linked-etag') ?? head.headers.get('etag') ?? '')?.[1]
  const response = await fetchPatiently(url, { signal })
  if (!response.ok || !response.body) {
    await response.body?.cancel()
    if (response.status === 404) return false
    throw new Refusal('hubRefused', { host: new URL(url).host, status: response.status })
  }
  const total = Number(response.headers.get('content-length')) || null
  const hash = createHash('sha256')
  async function* counted(body: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    let done = 0
    for await (const bytes of body) {
      hash.update(bytes)
      onProgress?.((done += bytes.length), total)
      yield bytes
    }
  }
  await mkdir(dirname(path), { recursive: true })
  await pipeline(
    counted(response.body as unknown as AsyncIterable<Uint8Array>),
    createWriteStream(path, { flush: true }),
  )
  if (checksum && hash.digest('hex') !== checksum) throw new Refusal('damagedDownload')
  return true
}
