import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { onTestFinished } from 'vitest'

/** The one that vitest.config.ts names for this run; else, under npm, the user's own. */
export const NODE = process.env.TERZINA_TEST_NODE ?? process.env.npm_node_execpath ?? process.execPath
export const LAUNCHER = fileURLToPath(new URL('../bin/terzina.js', import.meta.url))
export const SAMPLE = fileURLToPath(new URL('./released/inputs/sample', import.meta.url))

export const TERCET =
  'Nel mezzo del cammin di nostra vita\nmi ritrovai per una selva oscura,\nché la diritta via era smarrita.\n'

export function terzina(words: string[], options: { input?: string; cwd?: string } = {}) {
  const { status, stdout, stderr } = spawnSync(NODE, [LAUNCHER, ...words], {
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    ...options,
  })
  return { status, stdout, stderr }
}

export function records(jsonLines: string) {
  return jsonLines
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line))
}

/** It is removed when the test ends. */
export function folderWith(files: Record<string, string | Uint8Array>): string {
  const folder = mkdtempSync(join(tmpdir(), 'terzina-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content)
  }
  return folder
}
