import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { hasSharedData } from '../shared-data.ts'
import { ensureElectron } from './electron.ts'
import { buildApp, packageCommand, ROOT, run, say, SetupError } from './programs.ts'
import { virtualDisplay } from './system-packages.ts'

const RESULTS = join(ROOT, 'test-results')

/** As in `npm test -- rhyme`: only the test files whose paths hold one of these words. */
const FILTERS = process.argv.slice(2)
const filtersAfter = (flag: string): string[] => (FILTERS.length > 0 ? [flag, ...FILTERS] : [])

interface Tally {
  passed: number
  failed: number
  skipped: number
}

const NOT_RUN: Tally = { passed: 0, failed: 1, skipped: 0 }

/** A runner that fails outside any test, as on a file that does not load, counts as one failure. */
function tally<Report>(succeeded: boolean, path: string, read: (report: Report) => Tally): Tally {
  if (!existsSync(path)) return NOT_RUN
  const counted = read(JSON.parse(readFileSync(path, 'utf8')) as Report)
  return { ...counted, failed: Math.max(counted.failed, succeeded ? 0 : 1) }
}

function testUnits(): Tally {
  const path = join(RESULTS, 'vitest.json')
  const reporters = ['--reporter=default', '--reporter=json', `--outputFile.json=${path}`]
  return tally<Record<`num${'Passed' | 'Failed' | 'Pending'}Tests`, number>>(
    run([...packageCommand('vitest'), 'run', ...reporters, ...filtersAfter('--passWithNoTests')]),
    path,
    (report) => ({ passed: report.numPassedTests, failed: report.numFailedTests, skipped: report.numPendingTests }),
  )
}

function testWindow(): Tally {
  const path = join(RESULTS, 'playwright.json')
  try {
    const { env } = ensureElectron()
    const display = virtualDisplay()
    buildApp()
    const command = [...display, ...packageCommand('@playwright/test', 'playwright'), 'test', '--reporter=list,json']
    return tally<{ stats: Record<'expected' | 'unexpected' | 'flaky' | 'skipped', number> }>(
      run([...command, ...filtersAfter('--pass-with-no-tests')], {
        env: { ...env, PLAYWRIGHT_JSON_OUTPUT_FILE: path },
      }),
      path,
      ({ stats }) => ({ passed: stats.expected, failed: stats.unexpected + stats.flaky, skipped: stats.skipped }),
    )
  } catch (error) {
    if (!(error instanceof SetupError)) throw error
    say(`the window was not tested: ${error.message}`)
    return NOT_RUN
  }
}

rmSync(RESULTS, { recursive: true, force: true })
mkdirSync(RESULTS)
const tallies = [testUnits(), testWindow()]
const sum = (key: keyof Tally): number => tallies.reduce((total, counted) => total + counted[key], 0)

const cause = hasSharedData ? '' : ': the public corpora are not in ../shared/data'
if (sum('skipped') > 0) console.log(`\nSkipped ${sum('skipped')} tests${cause}.`)
const summary = `${sum('passed')} passed, ${sum('failed')} failed`
writeFileSync(join(RESULTS, 'summary.txt'), `${summary}\n`)
console.log(`\n${summary}`)
process.exitCode = sum('failed') > 0 || sum('passed') + sum('skipped') === 0 ? 1 : 0
