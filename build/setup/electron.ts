import { existsSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { CONDA_RUNTIME, installFromConda } from './conda-electron.ts'
import { ROOT, run, say, SetupError } from './programs.ts'
import { ensureLibraries } from './system-packages.ts'

const PACKAGE = join(ROOT, 'node_modules', 'electron')
const EXECUTABLE =
  { darwin: 'Electron.app/Contents/MacOS/Electron', win32: 'electron.exe' }[process.platform as string] ?? 'electron'

/** An unreachable host fails in seconds by itself. This ends a download that has stalled. */
const DOWNLOAD_MILLISECONDS = 10 * 60_000

export interface Runtime {
  executable: string
  /** Makes `require('electron')`, Playwright and electron-vite use this runtime too. */
  env: NodeJS.ProcessEnv
}

/** The user's override, else a runtime that is already here, else the official download, else conda-forge's. */
export function ensureElectron(): Runtime {
  const folder = overridden() ?? official() ?? holding(CONDA_RUNTIME) ?? download()
  const executable = join(folder, EXECUTABLE)
  ensureLibraries(executable)
  // Editors built on Electron set this in their terminals, and with it Electron opens no window.
  const { ELECTRON_RUN_AS_NODE, ...env } = process.env
  return { executable, env: { ...env, ELECTRON_OVERRIDE_DIST_PATH: folder, ELECTRON_EXEC_PATH: executable } }
}

function holding(folder: string): string | null {
  return existsSync(join(folder, EXECUTABLE)) ? folder : null
}

function overridden(): string | null {
  const folder = process.env.ELECTRON_OVERRIDE_DIST_PATH
  if (!folder) return null
  if (!holding(folder)) throw new SetupError(`ELECTRON_OVERRIDE_DIST_PATH is ${folder}, which has no ${EXECUTABLE}.`)
  return resolve(folder)
}

/** The package's installer writes path.txt last, so with it the runtime is whole. */
function official(): string | null {
  const finished = join(PACKAGE, 'path.txt')
  return existsSync(finished) && readFileSync(finished, 'utf8') === EXECUTABLE ? holding(join(PACKAGE, 'dist')) : null
}

function download(): string {
  say('downloading Electron.')
  run([process.execPath, join(PACKAGE, 'install.js')], { stdio: 'ignore', timeout: DOWNLOAD_MILLISECONDS })
  const folder = official()
  if (folder) return folder

  say('the official download failed.')
  try {
    installFromConda()
    return CONDA_RUNTIME
  } catch (error) {
    if (!(error instanceof SetupError)) throw error
    throw new SetupError(
      `there is no Electron runtime. The official download failed ("npx install-electron" shows why), and so did ` +
        `conda-forge (${error.message}). If you have Electron 41 or later, set ELECTRON_OVERRIDE_DIST_PATH to its folder.`,
    )
  }
}
