import { execFile } from 'node:child_process'
import { sum } from '../../src-shared/numbers.ts'

const SAMPLE_MILLISECONDS = 500

/**
 * Samples the resident memory of a process and all its descendants together, since Spark is Java, Python and Node.
 * The function that it returns stops it, and gives the peak in bytes.
 */
export function watchTreeMemory(root: number): () => number {
  let peak = 0
  const timer = setInterval(() => {
    execFile('ps', ['-A', '-o', 'pid=', '-o', 'ppid=', '-o', 'rss='], (_error, listing) => {
      const processes = listing
        .trim()
        .split('\n')
        .map((line) => line.trim().split(/\s+/).map(Number))
      const family = new Set([root])
      for (const member of family) for (const [id, parent] of processes) if (parent === member) family.add(id)
      const kilobytes = processes.filter(([id]) => family.has(id)).map(([, , resident]) => resident)
      peak = Math.max(peak, 1024 * sum(kilobytes))
    })
  }, SAMPLE_MILLISECONDS).unref()
  return () => {
    clearInterval(timer)
    return peak
  }
}
