import { isOnPath, isRoot, outputOf, run, say, SetupError } from './programs.ts'

const ELECTRON_LIBRARIES = ['libgtk-3-0', 'libnss3', 'libasound2', 'libgbm1', 'libxss1', 'fonts-dejavu-core']

export function hasDisplay(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
}

export function ensureLibraries(electron: string): void {
  if (process.platform !== 'linux') return
  const missing = outputOf(['ldd', electron])?.match(/\S+(?= => not found)/g)
  if (missing) install(ELECTRON_LIBRARIES, `Electron needs libraries that are missing, such as ${missing[0]}`)
}

/** The words to put before a command that opens windows. Xvfb is preferred, since it leaves the desktop alone. */
export function virtualDisplay(): string[] {
  if (process.platform !== 'linux') return []
  if (!isOnPath('xvfb-run') || !isOnPath('xauth')) {
    if (hasDisplay()) return []
    install(['xvfb', 'xauth'], 'there is no display, so the window needs Xvfb')
  }
  return ['xvfb-run', '--auto-servernum', '--server-args=-screen 0 1600x1000x24']
}

export function install(packages: readonly string[], reason: string): void {
  if (!isOnPath('apt-get')) {
    throw new SetupError(`${reason}. Install your system's packages for what Debian calls: ${packages.join(' ')}`)
  }
  if (isRoot()) {
    say(`${reason}. Installing.`)
    run(['apt-get', 'update', '-qq'])
  }
  const command = ['apt-get', 'install', '-y', '-qq', ...packages.map(currentName)]
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }
  if (!isRoot() || !run(command, { env, stdio: ['ignore', 'ignore', 'inherit'] })) {
    throw new SetupError(`${reason}. Run this, then try again:\n\n  sudo ${command.join(' ')}\n`)
  }
}

/** Debian 13 and Ubuntu 24.04 added `t64` to the names of some libraries. */
function currentName(name: string): string {
  return outputOf(['apt-cache', 'show', `${name}t64`]) ? `${name}t64` : name
}
