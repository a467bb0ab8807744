import { execFile } from 'node:child_process'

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
      peak = Math.max(
        peak,
        processes.reduce((sum, [id, , kilobytes]) => sum + (family.has(id) ? 1024 * kilobytes : 0), 0),
      )
    })
  }, SAMPLE_MILLISECONDS).unref()
  return () => {
    clearInterval(timer)
    return peak
  }
}
