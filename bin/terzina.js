#!/usr/bin/env node
// Plain JavaScript, since Node 20 runs no TypeScript. In a checkout it first brings the bundle up to date.
import { existsSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const ROOT = fileURLToPath(new URL('..', import.meta.url))
const BUNDLE = join(ROOT, 'dist', 'cli')
const BUNDLER = join(ROOT, 'build', 'bundle-cli.ts')

function isFresh() {
  try {
    const sources = Object.entries(JSON.parse(readFileSync(join(BUNDLE, 'sources.json'), 'utf8')))
    return sources.every(([path, modified]) => statSync(ROOT + path).mtimeMs === modified)
  } catch {
    return false
  }
}

async function rebuild() {
  const { NODE } = await import('../build/setup/dependencies.js')
  const { spawnSync } = await import('node:child_process')
  if (spawnSync(NODE, [BUNDLER], { stdio: ['ignore', 2, 2] }).status === 0) return
  console.error('terzina: the command line could not be built from this checkout. The cause is above.')
  process.exit(1)
}

// A copy that npm installed is as it was built, though its files' times are not.
const isCheckout = existsSync(BUNDLER) && !/[/\\]node_modules[/\\]/.test(ROOT)
if (isCheckout && !isFresh()) await rebuild()
await import('../dist/cli/main.js')
