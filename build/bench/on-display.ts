import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ensureElectron } from '../setup/electron.ts'
import { buildApp, run } from '../setup/programs.ts'
import { virtualDisplay } from '../setup/system-packages.ts'

/** Runs one of the scripts here that drive the application, and gives what it has reported. */
export function onDisplay<Runs>(script: string, scratch: string, ...more: string[]): Runs {
  const { env } = ensureElectron()
  buildApp()
  const command = [...virtualDisplay(), process.execPath, join(import.meta.dirname, script), scratch, ...more]
  if (!run(command, { env })) throw new Error('The runs failed.')
  return JSON.parse(readFileSync(join(scratch, 'runs.json'), 'utf8')) as Runs
}

/** For such a script, whose first argument is the scratch folder. */
export function report(runs: unknown): void {
  writeFileSync(join(process.argv[2], 'runs.json'), JSON.stringify(runs))
}
