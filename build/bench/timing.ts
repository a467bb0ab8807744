import { median } from '../../src-shared/bench/summary.ts'

/**
 * The median milliseconds of each task. The tasks take turns, so that a change in the machine's load falls on all
 * alike.
 */
export async function race<Name extends string>(
  rounds: number,
  tasks: Record<Name, () => unknown>,
): Promise<Record<Name, number>> {
  const entries = Object.entries<() => unknown>(tasks).map(([name, task]) => ({ name, task, times: [] as number[] }))
  for (let round = 0; round < rounds; round++) {
    for (const { task, times } of entries) {
      const start = performance.now()
      await task()
      times.push(performance.now() - start)
    }
  }
  return Object.fromEntries(entries.map(({ name, times }) => [name, median(times)])) as Record<Name, number>
}

export function duration(milliseconds: number): string {
  return milliseconds < 10_000 ? `${milliseconds.toFixed(0)} ms` : `${(milliseconds / 1000).toFixed(1)} s`
}

export function against(own: number, other: number): string {
  return `${duration(own)} against ${duration(other)}`
}
