// The word lists that training reads. Each is fetched once, by its package manager, into the user's cache.
import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync } from 'node:fs'
import { homedir } from 'node:os'
import { join } from 'node:path'

function unpacked(
  name: string,
  file: string,
  fetch: (run: (...command: string[]) => void, folder: string) => void,
): string {
  const folder = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'terzina', name)
  if (!existsSync(join(folder, file))) {
    mkdirSync(folder, { recursive: true })
    fetch((program, ...words) => execFileSync(program, words, { cwd: folder, stdio: 'pipe' }), folder)
  }
  return join(folder, file)
}

/** The path of a file of a Debian package, where it is installed or else where it has been unpacked. */
export function debianFile(name: string, file: string): string {
  if (existsSync(`/${file}`)) return `/${file}`
  return unpacked(name, file, (run, folder) => {
    run('apt-get', 'download', name)
    run(
      'dpkg-deb',
      '-x',
      readdirSync(folder).find((archive) => archive.endsWith('.deb'))!,
      '.',
    )
  })
}

export function npmFile(name: string, version: string, file: string): string {
  return unpacked(`${name}-${version}`, join('package', file), (run) => {
    run('npm', 'pack', `${name}@${version}`)
    run('tar', 'xzf', `${name}-${version}.tgz`)
  })
}
