import { spawnSync } from 'node:child_process'
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { temporaryName } from './leftovers.ts'
import { writeWhole } from './whole-file.ts'

it('a write removes what an ended process left in its folder, and nothing else', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'terzina-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const ended = temporaryName(spawnSync(process.execPath, ['--version']).pid)
  const others = [temporaryName(), ended.replace(/-\w{8}/, '-00000000'), '.terzina-notes.tmp', `${ended}.txt`]
  for (const name of [ended, ...others]) writeFileSync(join(folder, name), 'half')
  await writeWhole(join(folder, 'counts.csv'), 'la,2\n')
  expect(readdirSync(folder).sort()).toEqual([...others, 'counts.csv'].sort())
})
