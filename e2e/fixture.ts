import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { test as base, expect } from '@playwright/test'
import { ROOT } from '../build/setup/programs.ts'
import { Application } from './application.ts'

export { expect }

/** `app` has started, with an empty library. A test that expects an error takes it out of `app.errors`. */
export const test = base.extend<{ app: Application }>({
  async app({}, use) {
    const app = new Application(mkdtempSync(join(tmpdir(), 'terzina-')))
    await app.start()
    await use(app)
    await app.electron.close()
    rmSync(app.home, { recursive: true, force: true })
    expect(app.errors).toEqual([])
  },
})

export function folderWith(app: Application, files: Record<string, string | Uint8Array>, name = 'texts'): string {
  const folder = join(app.home, name)
  mkdirSync(folder, { recursive: true })
  for (const [file, content] of Object.entries(files)) writeFileSync(join(folder, file), content)
  return folder
}

/** What the command line prints. */
export function printed(...words: string[]): string {
  return execFileSync(process.execPath, [join(ROOT, 'bin', 'terzina.js'), ...words], {
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  })
}
