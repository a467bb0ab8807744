import type { Progress } from '../engines/scheduler.ts'
import { CLEAR_LINE } from './messages.ts'

/** Work that is over sooner shows no bar at all. */
const DELAY_MILLISECONDS = 200
const REDRAW_MILLISECONDS = 100
const BAR_WIDTH = 24

export interface ProgressBar {
  show(progress: Progress): void
  clear(): void
}

export function progressBar(): ProgressBar {
  const start = performance.now()
  let nextDraw = start + DELAY_MILLISECONDS
  let isShown = false
  return {
    show(progress) {
      const now = performance.now()
      if (now < nextDraw) return
      nextDraw = now + REDRAW_MILLISECONDS
      isShown = true
      // A line that wraps cannot be drawn over.
      const line = progressLine(progress, (now - start) / 1000).slice(0, (process.stderr.columns || 80) - 1)
      process.stderr.write(CLEAR_LINE + line)
    },
    clear() {
      if (isShown) process.stderr.write(CLEAR_LINE)
      isShown = false
    },
  }
}

function progressLine({ title, done: bytes, total }: Progress, seconds: number): string {
  if (title) return `${title}: ${Math.floor((100 * bytes) / (total || 1))}%`
  const megabytes = (count: number): string => (count / 1e6).toFixed(1)
  if (!total || bytes === 0) return `${megabytes(bytes)} MB read`
  const share = Math.min(1, bytes / total)
  const bar = '█'.repeat(Math.floor(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '░')
  const left = Math.ceil((seconds * (1 - share)) / share)
  return `${bar} ${Math.floor(share * 100)}%  ${megabytes(bytes)} of ${megabytes(total)} MB  ${left} s left`
}
