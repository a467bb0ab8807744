import { fork } from 'node:child_process'
import { once } from 'node:events'
import { arch, availableParallelism, cpus, loadavg, release, totalmem, type } from 'node:os'
import { casesOf, type Machine, type Measured, type Plan, type Trial } from '../../src-shared/bench/run.ts'
import type { Source } from '../corpus/source.ts'
import { watchTreeMemory } from './tree-memory.ts'
import type { TrialOrder } from './trial.ts'

export type TrialReply = { trial: Trial } | { error: string }

export interface Bench extends Pick<TrialOrder, 'master' | 'sharedFolder'> {
  /** Takes a `TrialOrder` as a message, and answers with a `TrialReply`. */
  script: URL
  onProgress(share: number): void
}

export function describeMachine(): Machine {
  return {
    processor: cpus()[0]?.model.trim() ?? arch(),
    cores: availableParallelism(),
    memoryBytes: totalmem(),
    system: `${type()} ${release()} ${arch()}`,
    node: process.versions.node,
    load: loadavg()[0],
  }
}

/** The cases take turns, so that a busy spell slows them all alike. The first round is the warm-up. */
export async function measure(
  plan: Plan,
  files: readonly Source[],
  { script, onProgress, ...cluster }: Bench,
): Promise<Measured[]> {
  const bytesOnce = files.reduce((sum, { size }) => sum + size!, 0)
  const cases = casesOf(plan).map((one) => ({ ...one, bytes: one.size * bytesOnce }))
  const trials = cases.map((): Trial[] => [])
  for (let round = 0; round <= plan.repeats; round++) {
    for (const [at, one] of cases.entries()) {
      onProgress((round + at / cases.length) / (plan.repeats + 1))
      const sources = Array.from({ length: one.size }, () => files).flat()
      trials[at].push(await inOwnProcess(script, { ...one, ...cluster, plan, sources }))
    }
  }
  return cases.map((one, at) => ({ ...one, warmUp: trials[at][0], trials: trials[at].slice(1) }))
}

async function inOwnProcess(script: URL, order: TrialOrder): Promise<Trial> {
  const child = fork(script, { execArgv: [], serialization: 'advanced', stdio: ['ignore', 'ignore', 'inherit', 'ipc'] })
  const treePeak = order.engine.startsWith('spark') ? watchTreeMemory(child.pid!) : (): number => 0
  const replies: TrialReply[] = []
  child.on('message', (reply: TrialReply) => {
    replies.push(reply)
    child.send('leave')
  })
  child.send(order)
  const [code, signal] = await once(child, 'exit')
  const [peak, [reply]] = [treePeak(), replies]
  if (!reply) throw new Error(`a trial of the ${order.engine} engine ended early (${signal ?? `exit code ${code}`})`)
  if ('error' in reply) throw new Error(reply.error)
  return { ...reply.trial, peakBytes: Math.max(peak, reply.trial.peakBytes) }
}
