// One run of spark-submit, and the connection to the driver inside it.
import { spawn, type ChildProcess } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type AddressInfo, type Server, type Socket } from 'node:net'
import { join } from 'node:path'
import type { Stage } from '../../../src-shared/bench/run.ts'
import { Refusal } from '../../../src-shared/language/message.ts'
import { readFrames, writeFrame, type Frame, type Task } from './frames.ts'
import { findSpark } from './installation.ts'
import { LOOPBACK, masterOf, submission, type SparkSettings } from './master.ts'

export type Reply =
  | { kind: 'ready'; slots: number }
  | { kind: 'progress'; share: number }
  | { kind: 'failed'; message: string }
  | { kind: 'done'; files: string[]; stages: Stage[]; slots: number }

/** How much of Spark's log is kept, to explain a failure. */
const LOG_CHARACTERS = 1 << 16

/** How long the driver gets to take leave of its cluster. */
const GRACE_MILLISECONDS = 10_000

export class Session {
  readonly #settings: SparkSettings
  #child: ChildProcess | undefined
  #ended: Promise<unknown> | undefined
  #socket: Socket | undefined
  #replies!: AsyncGenerator<Frame<Reply>, void>
  #log = ''
  #closed = false

  constructor(settings: SparkSettings) {
    this.#settings = settings
  }

  /** Its first reply is `ready`. */
  async start(): Promise<void> {
    const spark = findSpark()
    const { bundle } = this.#settings
    const { flags, env } = submission(this.#settings)
    const secret = randomBytes(32).toString('hex')
    const server = createServer().listen(0, LOOPBACK)
    try {
      await once(server, 'listening')
      if (this.#closed) throw await this.#failure()
      const meeting = { TERZINA_PORT: String((server.address() as AddressInfo).port), TERZINA_SECRET: secret }
      const scripts = ['--py-files', join(bundle, 'terzina_pipe.py'), join(bundle, 'driver.py')]
      const child = spawn(spark.submit, [...flags, ...scripts], {
        env: { ...process.env, ...spark.env, ...env, ...meeting, PYTHONDONTWRITEBYTECODE: '1' },
        stdio: ['ignore', 'pipe', 'pipe'],
      })
      this.#child = child
      this.#ended = once(child, 'exit').catch((error: Error) => this.#note(`Error: ${error.message}`))
      for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', this.#note)
      this.#socket = await Promise.race([caller(server, secret), this.#ended.then(() => undefined)])
      if (!this.#socket) throw await this.#failure()
      this.#replies = readFrames<Reply>(this.#socket)
    } finally {
      server.close()
    }
  }

  send(task: Task, blobs: readonly Uint8Array[]): void {
    writeFrame(this.#socket!, task, blobs)
  }

  async next(): Promise<Frame<Reply>> {
    const { value } = await this.#replies.next().catch(() => ({ value: undefined }))
    if (!value) throw await this.#failure()
    return value
  }

  /** Cancels whatever is running: the driver stops Spark when it loses its connection. */
  async close(): Promise<void> {
    this.#closed = true
    if (this.#socket) this.#socket.destroy()
    else this.#child?.kill()
    const timer = setTimeout(() => this.#child?.kill('SIGKILL'), GRACE_MILLISECONDS)
    await this.#ended
    clearTimeout(timer)
    this.#child?.stdout?.destroy()
    this.#child?.stderr?.destroy()
  }

  readonly #note = (text: string): void => {
    if (process.env.TERZINA_SPARK_LOG) process.stderr.write(text)
    this.#log = (this.#log + text).slice(-LOG_CHARACTERS)
  }

  async #failure(): Promise<Error> {
    if (this.#closed) return new DOMException('The engine was closed', 'AbortError')
    await this.close()
    const lines = this.#log.trim().split('\n')
    const cause = lines.find((line) => /\bERROR\b/.test(line)) ?? lines.findLast((line) => /Exception|Error/.test(line))
    const said = (cause ?? lines.at(-1)!).replace(/^.*?\bERROR\b /, '').trim()
    return new Refusal('sparkStopped', { master: masterOf(this.#settings), cause: said })
  }
}

/** Any user of this machine can reach the port, so only the one who knows the secret is heard. */
function caller(server: Server, secret: string): Promise<Socket> {
  return new Promise((resolve) => {
    server.on('connection', (socket) => {
      socket.on('error', () => {}).unref()
      socket.on('readable', function check() {
        const given = socket.read(secret.length) as Buffer | null
        if (given === null) return
        socket.off('readable', check)
        if (given.toString() === secret) resolve(socket.ref())
        else socket.destroy()
      })
    })
  })
}
