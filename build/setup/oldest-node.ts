// Kept apart from the project's packages: as one of them, its `node` command would contend with that of Node 24.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { outputOf, ROOT, run, say, SetupError } from './programs.ts'

const { engines } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')) as { engines: { node: string } }
const [major, minor = 0, patch = 0] = engines.node.match(/\d+/g)!
const VERSION = `${major}.${minor}.${patch}`
const FOLDER = join(ROOT, 'node_modules', '.cache', `node-${VERSION}`)

/** The oldest Node that we support. It is there once `setup` has run. */
export const OLDEST_NODE = join(FOLDER, 'node_modules/node/bin', process.platform === 'win32' ? 'node.exe' : 'node')

/** Vitest calls this before the first test that needs it. */
export function setup(): void {
  if (!existsSync(OLDEST_NODE)) {
    say(`installing Node ${VERSION}, to test the command line on it.`)
    mkdirSync(FOLDER, { recursive: true })
    const manifest = { private: true, dependencies: { node: VERSION }, allowScripts: { node: true } }
    writeFileSync(join(FOLDER, 'package.json'), JSON.stringify(manifest))
    // Under `npm test` these describe the checkout, and would send the package there.
    const env = Object.entries(process.env).filter(([name]) => !/^npm_config_(local_prefix|allow)/.test(name))
    run(['npm install --no-package-lock --no-audit --loglevel=error'], {
      cwd: FOLDER,
      env: Object.fromEntries(env),
      shell: true,
    })
  }
  if (outputOf([OLDEST_NODE, '--version'])?.trim() !== `v${VERSION}`) {
    throw new SetupError(`Node ${VERSION} is not in ${FOLDER}. Check that the npm registry is in reach, and try again.`)
  }
}
