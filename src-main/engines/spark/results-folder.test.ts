import { spawnSync } from 'node:child_process'
import { chmodSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { makeResultsFolder } from './results-folder.ts'

function parentFolder() {
  const parent = mkdtempSync(join(tmpdir(), 'terzina-'))
  chmodSync(parent, 0o755)
  onTestFinished(() => rmSync(parent, { recursive: true }))
  return parent
}

it.skipIf(process.platform === 'win32')('opens only a shared folder to other users', () => {
  const modes = [true, false].map((isShared) => statSync(makeResultsFolder(parentFolder(), isShared)).mode & 0o7777)
  expect(modes).toEqual([0o1733, 0o700])
})

it.skipIf(process.getuid?.() !== 0)('lets another user write a result and read it, but not list them', () => {
  const folder = makeResultsFolder(parentFolder(), true)
  const asNobody = (script) => spawnSync('/bin/sh', ['-c', script, folder], { uid: 65534, gid: 65534, cwd: '/' }).status
  expect(asNobody('echo verso > "$0/result" && cat "$0/result"')).toBe(0)
  expect(asNobody('ls "$0"')).not.toBe(0)
  expect(readFileSync(join(folder, 'result'), 'utf8')).toBe('verso\n')
})
