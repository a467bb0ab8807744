// What the running application spends, over all its processes. Only Linux tells processor time and shared pages.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { setTimeout as delay } from 'node:timers/promises'
import type { Application } from '../../e2e/application.ts'
import { median } from '../../src-shared/bench/summary.ts'
import { sum } from '../../src-shared/numbers.ts'
import { atMost, type Figure } from './benchmark.ts'
import { against } from './timing.ts'

const TICK_MILLISECONDS = 10
const SAMPLE_MILLISECONDS = 500

/** In milliseconds. */
export interface Time {
  clock: number
  processor: number
}

/** In megabytes. `proportional` counts a page that processes share once. */
export interface Memory {
  proportional: number
  resident: number
}

/** Empty if the process has ended. */
function told(pid: number | string, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'utf8')
  } catch {
    return ''
  }
}

/** With that of the processes that have ended, which their parents take over. */
function processorTime(app: Application): number {
  const all = (existsSync('/proc') ? readdirSync('/proc') : [])
    .filter((name) => /^\d+$/.test(name))
    .map((pid) => {
      const fields = told(pid, 'stat').split(') ').at(-1)!.split(' ').map(Number)
      return { pid: Number(pid), parent: fields[1], ticks: sum(fields.slice(11, 15)) }
    })
  const family = new Set([app.electron.process().pid])
  for (const member of family) for (const { pid, parent } of all) if (parent === member) family.add(pid)
  return TICK_MILLISECONDS * sum(all.filter(({ pid }) => family.has(pid)).map(({ ticks }) => ticks))
}

export async function timeOf(app: Application, work: () => Promise<unknown>): Promise<Time> {
  const [processor, start] = [processorTime(app), performance.now()]
  await work()
  return { clock: performance.now() - start, processor: processorTime(app) - processor }
}

export async function memoryOf(app: Application): Promise<Memory> {
  const all = await app.electron.evaluate(({ app }) => app.getAppMetrics())
  const resident = sum(all.map(({ memory }) => memory.workingSetSize))
  const shares = all.map(({ pid }) => Number(/^Pss: +(\d+)/m.exec(told(pid, 'smaps_rollup'))?.[1] ?? 0))
  return { proportional: ((sum(shares) || resident) * 1024) / 1e6, resident: (resident * 1024) / 1e6 }
}

/** Samples the memory into `samples` while the work goes on, and when it has ended. */
export async function watched<Result>(app: Application, samples: Memory[], work: Promise<Result>): Promise<Result> {
  const ended = work.then(() => true)
  for (let hasEnded = false; !hasEnded; samples.push(await memoryOf(app)))
    hasEnded = await Promise.race([ended, delay(SAMPLE_MILLISECONDS, false)])
  return work
}

export function peakFigure(name: string, samples: readonly Memory[]): Figure {
  const most = (key: keyof Memory): number => Math.max(...samples.map((sample) => sample[key]))
  const detail = `${most('resident').toFixed(0)} MB if shared pages count in each process`
  return atMost(name, most('proportional'), ' MB', 1000, detail)
}

/** Of the medians by the clock. On a busy machine, only that of the processor times means anything. */
export function ratioFigure(name: string, own: readonly Time[], other: readonly Time[], most?: number): Figure {
  const [clock, processor] = (['clock', 'processor'] as const).map((key) =>
    [own, other].map((times) => median(times.map((time) => time[key]))),
  )
  const spent = `; processor time ${(processor[0] / processor[1]).toFixed(2)}×, ${against(processor[0], processor[1])}`
  const detail = against(clock[0], clock[1]) + (processor[1] > 0 ? spent : '')
  const { target, ...figure } = atMost(name, clock[0] / clock[1], '×', most ?? Infinity, detail)
  return most === undefined ? figure : { ...figure, target }
}
