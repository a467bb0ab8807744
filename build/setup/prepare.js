// npm runs this before it packs the command line, also for an install from a git URL, and on whichever Node it has.
import { spawnSync } from 'node:child_process'
import { NODE, ROOT } from './dependencies.js'

const STEPS = [['build/bundle-cli.ts'], ['node_modules/typescript/bin/tsc', '--project', 'build/tsconfig.types.json']]

// Standard output is kept for `npm pack`, which prints the tarball's name there.
for (const step of STEPS) {
  if (spawnSync(NODE, step, { cwd: ROOT, stdio: ['ignore', 2, 2] }).status !== 0) process.exit(1)
}
