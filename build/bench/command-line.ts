import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { ROOT } from '../setup/programs.ts'

export const TERZINA = join(ROOT, 'bin', 'terzina.js')

/**
 * Each thread reports the whole process's peak as it ends, in kilobytes, and the last report stands. This is
 * `peakBytes` again, since importing TypeScript would put a compiler into the memory that is measured.
 */
const REPORT_PEAK = `data:text/javascript,${encodeURIComponent(`
  import { existsSync, readFileSync, writeSync } from 'node:fs'
  const status = () => (existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '')
  process.on('exit', () => writeSync(3, (/VmHWM:\\s*(\\d+)/.exec(status())?.[1] ?? process.resourceUsage().maxRSS) + ' '))
`)}`

export interface Cost {
  milliseconds: number
  peakMegabytes: number
}

/** Runs the command line as a user would, start-up included, and throws its output away. */
export function terzina(...words: string[]): Cost {
  return runScript(TERZINA, ...words)
}

/** The same for any script, such as another build's command line. */
export function runScript(script: string, ...words: string[]): Cost {
  const start = performance.now()
  const { status, output } = spawnSync(process.execPath, ['--import', REPORT_PEAK, script, ...words], {
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    encoding: 'utf8',
  })
  const milliseconds = performance.now() - start
  if (status !== 0) throw new Error(`${script} ${words.join(' ')} failed: ${output[2]}`)
  return { milliseconds, peakMegabytes: (Number(output[3]?.trim().split(' ').at(-1)) * 1024) / 1e6 }
}
