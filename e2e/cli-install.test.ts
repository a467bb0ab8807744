// The command line and the exports as a user gets them: installed by npm, on the user's own Node, far from the checkout.
import { execFile, execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { packageCommand, ROOT } from '../build/setup/programs.ts'
import { NODE, TERCET } from './command-line.ts'

const INSTALL_MILLISECONDS = 20 * 60_000
const VERSION = execFileSync(NODE, ['--version'], { encoding: 'utf8' }).trim()
const MARKED = `Nel# mez#zo# del# cam#min# di# no#stra# vi#ta#
mi# ri#tro#vai# per# u#na# sel#va o#scu#ra#,
ché# la# di#rit#ta# via# e#ra# smar#ri#ta.
`

// Without what `npm test` adds: the checkout's own Node, and its settings.
const paths = process.env.PATH!.split(delimiter).filter((folder) => !folder.startsWith(ROOT))
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_(local_prefix|allow))/.test(name)),
  ),
  PATH: [dirname(NODE), ...paths].join(delimiter),
}

const scratch = mkdtempSync(join(tmpdir(), 'terzina-'))
afterAll(() => rmSync(scratch, { recursive: true, force: true }))

async function output(cwd: string, program: string, ...words: string[]) {
  return (await promisify(execFile)(program, words, { cwd, env })).stdout
}

async function install(name: string, source: string) {
  const folder = join(scratch, name)
  mkdirSync(folder)
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
  writeFileSync(join(folder, 'poem.txt'), TERCET)
  await output(folder, 'npm', 'install', '--prefer-offline', '--no-audit', source)
  return folder
}

async function expectToWork(folder: string) {
  const terzina = join(folder, 'node_modules', '.bin', 'terzina')
  expect(await output(folder, terzina, 'syllabify', 'poem.txt')).toBe(MARKED)
  expect(await output(folder, terzina, 'syllabify', 'poem.txt', '--engine', 'parallel')).toBe(MARKED)
  const installed = readdirSync(join(folder, 'node_modules'))
  expect(installed.filter((name) => /electron|sqlite/.test(name))).toEqual([])
}

describe.skipIf(process.platform === 'win32')(`installed by npm on Node ${VERSION}`, () => {
  describe('from the tarball', () => {
    const [, example, printed] = /```js\n(.*?)```.*?```text\n(.*?)```/s.exec(
      readFileSync(join(ROOT, 'docs', 'api.md'), 'utf8'),
    )!
    let folder: string
    beforeAll(async () => {
      const tarball = await output(ROOT, 'npm', 'pack', '--silent', '--pack-destination', scratch)
      folder = await install('tarball', join(scratch, tarball.trim()))
    }, INSTALL_MILLISECONDS)

    it('syllabifies a poem, without Electron', () => expectToWork(folder))

    it('runs the documented example', async () => {
      writeFileSync(join(folder, 'example.js'), example)
      expect(await output(folder, NODE, 'example.js')).toBe(printed)
    })

    it('has types that take the example and refuse a wrong mode', async () => {
      writeFileSync(join(folder, 'example.ts'), `${example}\n// @ts-expect-error\nsyllabify('', { mode: 'wrong' })\n`)
      const [node, tsc] = packageCommand('typescript', 'tsc')
      expect(await output(folder, node, tsc, '--noEmit', '--strict', '--module', 'nodenext', 'example.ts')).toBe('')
    })

    it('carries the licences of what it bundles', () => {
      const path = join(folder, 'node_modules', 'terzina', 'dist', 'cli', 'licences.txt')
      expect(readFileSync(path, 'utf8')).toMatch(/==== commander [^=]+Permission is hereby granted/)
      expect(readFileSync(path, 'utf8')).toMatch(/LICENSE_PDFJS\s+Apache License/)
    })
  })

  // It installs the last commit, not the working tree.
  it.skipIf(!existsSync(join(ROOT, '.git')))(
    'from the git URL, it syllabifies a poem, without Electron',
    async () => expectToWork(await install('git', `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`)),
    INSTALL_MILLISECONDS,
  )
})
