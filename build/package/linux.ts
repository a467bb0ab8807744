import { chmodSync, cpSync, mkdirSync, mkdtempSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import manifest from '../../package.json' with { type: 'json' }
import { isOnPath, outputOf, ROOT, run, say, SetupError } from '../setup/programs.ts'
import { packApplication } from './application.ts'
import { WINDOW_COMMAND } from './configuration.ts'

const { name, version, description } = manifest
const HOME = `/opt/${name}`
const DEBIAN_ARCHITECTURE = process.arch === 'x64' ? 'amd64' : process.arch

// Debian 13 and Ubuntu 24.04 added `t64` to the names of some libraries.
const DEPENDS = 'libgtk-3-0t64 | libgtk-3-0, libnss3, libasound2t64 | libasound2, libgbm1, libudev1, libxkbcommon0'

/** Gives the files that it made. `quick` hardly compresses, which saves minutes. */
export async function packageForLinux(output: string, { quick = false } = {}): Promise<string[]> {
  mkdirSync(output, { recursive: true })
  const scratch = mkdtempSync(join(output, '.building-'))
  try {
    await packApplication(scratch)
    const root = join(scratch, 'root')
    mkdirSync(dirname(join(root, HOME)), { recursive: true })
    renameSync(
      join(scratch, process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`),
      join(root, HOME),
    )
    // Electron's welcome screen, which electron-builder leaves in a runtime that it did not download.
    rmSync(join(root, HOME, 'resources', 'default_app.asar'), { force: true })
    addToDesktop(root)
    // Whatever the builder's umask, every user must be able to run it.
    must(['chmod', '-R', 'u=rwX,go=rX', root])
    return [makeArchive(root, output, quick), makeDeb(root, output, quick)].filter((path) => path !== null)
  } finally {
    rmSync(scratch, { recursive: true, force: true })
  }
}

function addToDesktop(root: string): void {
  const copy = (source: string, target: string): void => cpSync(join(ROOT, source), join(root, target))
  const link = (target: string, path: string): void => {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    symlinkSync(target, join(root, path))
  }
  link('resources/bin/terzina', `${HOME}/terzina`)
  link(`${HOME}/terzina`, '/usr/bin/terzina')
  link(`${HOME}/${WINDOW_COMMAND}`, `/usr/bin/${WINDOW_COMMAND}`)
  copy('build/package/terzina.desktop', `${HOME}/terzina.desktop`)
  copy('build/package/terzina.desktop', '/usr/share/applications/terzina.desktop')
  copy('resources/icons/terzina.svg', '/usr/share/icons/hicolor/scalable/apps/terzina.svg')
  copy('resources/icons/terzina.png', '/usr/share/icons/hicolor/512x512/apps/terzina.png')
  copy('docs/credits.md', `/usr/share/doc/${name}/copyright`)
}

function makeArchive(root: string, output: string, quick: boolean): string {
  const path = join(output, `${name}-${version}-linux-${process.arch}.tar.gz`)
  const options = ['--owner=0', '--group=0', `--use-compress-program=gzip -${quick ? 1 : 6}`]
  must(['tar', '--create', '--file', path, ...options, '--directory', dirname(join(root, HOME)), name])
  return path
}

function makeDeb(root: string, output: string, quick: boolean): string | null {
  if (!isOnPath('dpkg-deb')) {
    say('there is no dpkg-deb, so no .deb was made.')
    return null
  }
  // Chromium's sandbox falls back on this helper where users may not make namespaces, as on Ubuntu 24.04.
  chmodSync(join(root, HOME, 'chrome-sandbox'), 0o4755)
  const fields = {
    Package: name,
    Version: version,
    Architecture: DEBIAN_ARCHITECTURE,
    Maintainer: process.env.DEBEMAIL
      ? `${process.env.DEBFULLNAME ?? ''} <${process.env.DEBEMAIL}>`
      : 'The Terzina project',
    'Installed-Size': parseInt(outputOf(['du', '-sk', root]) ?? '0'),
    Depends: DEPENDS,
    Section: 'education',
    Priority: 'optional',
    Description: `${description}\n A desktop application and a command line for scholars of Italian literature.`,
  }
  const control = Object.entries(fields).map(([field, value]) => `${field}: ${value}\n`)
  mkdirSync(join(root, 'DEBIAN'))
  chmodSync(join(root, 'DEBIAN'), 0o755)
  writeFileSync(join(root, 'DEBIAN', 'control'), control.join(''))
  const path = join(output, `${name}_${version}_${DEBIAN_ARCHITECTURE}.deb`)
  must(['dpkg-deb', '--root-owner-group', quick ? '-Znone' : '-Zxz', '--build', root, path])
  return path
}

function must(command: string[]): void {
  if (!run(command, { stdio: ['ignore', 'ignore', 'inherit'] })) {
    throw new SetupError(`${command[0]} failed. The cause is above.`)
  }
}
