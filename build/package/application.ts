import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { build } from 'electron-builder'
import { ensureElectron } from '../setup/electron.ts'
import { ROOT } from '../setup/programs.ts'
import { configuration } from './configuration.ts'

/** Runs electron-builder for this system on what is in out/ and dist/, and gives the files that it made. */
export function packApplication(output: string): Promise<string[]> {
  // Elsewhere electron-builder fetches the official runtime itself.
  const runtime = process.platform === 'linux' ? localRuntime() : {}
  const config = { ...configuration, ...runtime, directories: { ...configuration.directories, output } }
  return build({ projectDir: ROOT, publish: 'never', config })
}

function localRuntime(): { electronDist: string; electronVersion: string } {
  const electronDist = dirname(ensureElectron().executable)
  return { electronDist, electronVersion: readFileSync(join(electronDist, 'version'), 'utf8').trim().replace(/^v/, '') }
}
