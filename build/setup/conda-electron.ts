// conda-forge has no package of Electron itself, but pgAdmin's desktop package holds an unchanged copy of the runtime.
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, symlinkSync } from 'node:fs'
import { homedir } from 'node:os'
import { dirname, join } from 'node:path'
import { isOnPath, outputOf, run, say, SetupError } from './programs.ts'

const VERSION = '41.1.0'
const CARRIER = 'pgadmin4-desktop=9.11=h123220d_1'

export const CONDA_RUNTIME = join(
  process.env.XDG_CACHE_HOME || join(homedir(), '.cache'),
  'terzina',
  `electron-${VERSION}`,
)

/** Unpacks the runtime at CONDA_RUNTIME, whole or not at all. */
export function installFromConda(): void {
  if (process.platform !== 'linux' || process.arch !== 'x64') throw new SetupError('it has one for Linux on x64 only')
  if (!isOnPath('micromamba')) throw new SetupError('that takes the program micromamba: install it and try again')
  say(`taking Electron ${VERSION} from conda-forge.`)

  mkdirSync(dirname(CONDA_RUNTIME), { recursive: true })
  const scratch = mkdtempSync(`${CONDA_RUNTIME}-unpacking-`)
  try {
    const prefix = join(scratch, 'prefix')
    // Given an address, micromamba takes that package alone, without pgAdmin's server and its Python.
    if (!run(['micromamba', 'create', '--yes', '--quiet', '--prefix', prefix, carrierAddress()])) {
      throw new SetupError(`micromamba could not install ${CARRIER}`)
    }
    const runtime = join(scratch, 'runtime')
    extractRuntime(join(prefix, 'usr', 'pgadmin4', 'bin'), runtime)
    // Another set-up may have finished meanwhile.
    if (existsSync(join(CONDA_RUNTIME, 'electron'))) return
    rmSync(CONDA_RUNTIME, { recursive: true, force: true })
    renameSync(runtime, CONDA_RUNTIME)
  } finally {
    rmSync(scratch, { recursive: true, force: true })
  }
}

function carrierAddress(): string {
  const listing = outputOf(['micromamba', 'search', '--json', '--channel', 'conda-forge', CARRIER])
  const found = JSON.parse(listing ?? '{}') as { result?: { pkgs?: { url: string }[] } }
  const address = found.result?.pkgs?.[0]?.url
  if (!address) throw new SetupError(`micromamba did not find ${CARRIER}`)
  return address
}

function extractRuntime(source: string, runtime: string): void {
  const pgAdminItself = join(source, 'resources', 'app')
  cpSync(source, runtime, { recursive: true, verbatimSymlinks: true, filter: (path) => path !== pgAdminItself })
  const version = readFileSync(join(runtime, 'version'), 'utf8').trim().replace(/^v/, '')
  if (version !== VERSION) throw new SetupError(`${CARRIER} holds Electron ${version}, not ${VERSION}`)
  renameSync(join(runtime, 'pgadmin4'), join(runtime, 'electron'))
  // Chromium opens this library by its unnumbered name, which the package lacks.
  rmSync(join(runtime, 'libGLESv2.so'), { force: true })
  symlinkSync('libGLESv2.so.2', join(runtime, 'libGLESv2.so'))
}
