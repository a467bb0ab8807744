// Plain JavaScript with no imports from packages: it runs first, on whichever Node the user has. It installs the
// Node 24 that runs every other script straight from its TypeScript.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))
const MODULES = join(ROOT, 'node_modules')
export const NODE = join(MODULES, 'node', 'bin', process.platform === 'win32' ? 'node.exe' : 'node')

function manifest(folder) {
  const path = join(folder, 'package.json')
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {}
}

function npm(...words) {
  // Standard output is kept for results, since the command line may be the caller.
  const options = { cwd: ROOT, stdio: ['ignore', 2, 2], shell: true }
  const { status } = spawnSync(`npm ${words.join(' ')} --loglevel=error`, options)
  if (status !== 0) fail(`"npm ${words.join(' ')}" failed. Check that the npm registry is in reach, and try again.`)
}

function fail(message) {
  console.error(`Set-up: ${message}`)
  process.exit(1)
}

const { dependencies, devDependencies } = manifest(ROOT)
const pinned = Object.entries({ ...dependencies, ...devDependencies })
if (pinned.some(([name, version]) => manifest(join(MODULES, name)).version !== version)) {
  console.error('Set-up: installing the npm packages.')
  // Without scripts, because older versions of npm would start a compiler for SQLite, which ships ready built.
  npm(existsSync(MODULES) ? 'install --no-save' : 'ci', '--include=dev', '--ignore-scripts')
}
if (!existsSync(NODE)) npm('rebuild', 'node')
if (!existsSync(NODE)) fail('npm did not run the install script of the package "node". Is ignore-scripts set?')
