// The last release, built from git beside this checkout, so that a benchmark can race the two.
import { spawnSync } from 'node:child_process'
import { mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { packageCommand, ROOT, run } from '../setup/programs.ts'

export const BASELINE = '2e5dc63'

/** Unpacks the release in `scratch`, and returns its root. It uses this checkout's packages, which include its own. */
export function checkOutBaseline(scratch: string): string {
  const root = join(scratch, BASELINE)
  const archive = `${root}.tar`
  mkdirSync(root, { recursive: true })
  const git = spawnSync('git', ['archive', '--output', archive, BASELINE], { cwd: ROOT, encoding: 'utf8' })
  if (git.status !== 0) {
    throw new Error(
      `The baseline needs git, and a clone that has commit ${BASELINE}: ${git.error?.message ?? git.stderr}`,
    )
  }
  if (!run(['tar', '-xf', archive], { cwd: root })) throw new Error(`${archive} could not be unpacked.`)
  symlinkSync(join(ROOT, 'node_modules'), join(root, 'node_modules'), 'junction')
  return root
}

/** Returns the script that Node runs as the release's `terzina`. */
export function buildBaselineCommandLine(root: string): string {
  build(root, [process.execPath, join(root, 'build', 'bundle-cli.ts')])
  return join(root, 'bin', 'terzina.js')
}

/** Leaves the release's application in `out`, under its root. */
export function buildBaselineApp(root: string): void {
  build(root, [...packageCommand('electron-vite'), 'build', '--logLevel', 'warn'])
}

function build(root: string, command: readonly string[]): void {
  if (!run(command, { cwd: root })) throw new Error(`Commit ${BASELINE} could not be built. The cause is above.`)
}
