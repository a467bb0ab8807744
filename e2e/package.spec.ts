// The packaged application refuses Node's inspector, so it is driven from outside: its page through Chromium's debugging
// port, and the system's dialog by key presses.
import { execFileSync, spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { chromium, expect, test } from '@playwright/test'
import { isOnPath, isRoot, outputOf, ROOT } from '../build/setup/programs.ts'
import { install } from '../build/setup/system-packages.ts'
import { SAMPLE } from './application.ts'
import { printed } from './fixture.ts'

const NOBODY = { uid: 65534, gid: 65534 }
const CANTO = join(SAMPLE, 'Dante Alighieri - Inferno.txt')

const system = (program: string, ...words: string[]) => execFileSync(program, words, { encoding: 'utf8' })

test.skip(process.platform !== 'linux', 'Only the Linux packages are tested.')
test.describe.configure({ mode: 'serial', timeout: 300_000 })

let scratch: string
let packages: { archive: string; deb: string }

test.beforeAll(async () => {
  test.setTimeout(600_000)
  scratch = mkdtempSync(join(tmpdir(), 'terzina-'))
  chmodSync(scratch, 0o755)
  const command = [join(ROOT, 'build', 'package', 'main.ts'), '--quick', '--output', scratch]
  const made = (suffix: string, lines: string[]) => lines.find((line) => line.endsWith(suffix))!
  const lines = system(process.execPath, ...command).split('\n')
  packages = { archive: made('.tar.gz', lines), deb: made('.deb', lines) }
})

test.afterAll(() => rmSync(scratch, { recursive: true, force: true }))

test('the archive runs the command line wherever it is unpacked, with its fuses set', async () => {
  const folder = join(scratch, 'any folder')
  mkdirSync(folder)
  system('tar', '-xf', packages.archive, '-C', folder)
  const home = join(folder, 'terzina')
  expect(system(join(home, 'terzina'), 'syllabify', CANTO, '--engine=parallel')).toBe(printed('syllabify', CANTO))
  const native = ['-p', `require(process.argv[1]).listSupportedBackends()[0].name`]
  const runtime = join(home, 'resources', 'node_modules', 'onnxruntime-node')
  const asNode = { env: { ELECTRON_RUN_AS_NODE: '1' }, encoding: 'utf8' } as const
  expect(execFileSync(join(home, 'terzina-app'), [...native, runtime], asNode)).toBe('cpu\n')
  const licence = (name: string) => readFileSync(join(home, 'resources', 'licences', name), 'utf8')
  expect(licence('onnxruntime.txt')).toMatch(/Microsoft Corporation\s+Permission is hereby granted/)
  expect(licence('application.txt')).toMatch(/LICENSE_PDFJS\s+Apache License/)

  const { getCurrentFuseWire, FuseV1Options: fuse } = await import('@electron/fuses')
  const wire = await getCurrentFuseWire(join(home, 'terzina-app'))
  const isOn = (name: string) => String.fromCharCode(wire[fuse[name]]) === '1'
  expect(['RunAsNode', 'OnlyLoadAppFromAsar'].map(isOn)).toEqual([true, true])
  expect(['EnableNodeOptionsEnvironmentVariable', 'EnableNodeCliInspectArguments'].map(isOn)).toEqual([false, false])
})

test('the .deb installs, and an ordinary user reads a canto and exports its counts, in the sandbox', async () => {
  test.skip(!isRoot() || !isOnPath('dpkg'), 'Installing a .deb takes root, on Debian or Ubuntu.')
  test.skip(outputOf(['dpkg', '--status', 'terzina']) !== null, 'Terzina is installed here, and is left alone.')
  if (!isOnPath('xdotool')) install(['xdotool'], 'answering the save dialog takes xdotool')
  const user = newUser()
  const texts = join(user.cwd, 'texts')
  mkdirSync(texts)
  copyFileSync(CANTO, join(texts, 'inferno.txt'))
  system('chown', '-R', `${NOBODY.uid}:${NOBODY.gid}`, user.cwd)

  let stop = async () => {}
  try {
    system('dpkg', '--install', packages.deb)
    const counts = printed('syllables', texts)
    expect(execFileSync('terzina', ['syllables', 'texts'], { ...user, encoding: 'utf8' })).toBe(counts)
    expect(statSync('/opt/terzina/chrome-sandbox')).toMatchObject({ uid: 0, mode: 0o104755 })
    expect(readFileSync('/usr/share/applications/terzina.desktop', 'utf8')).toMatch(/^Exec=terzina-app %F$/m)

    const canSandbox = [user, {}].some((who) => spawnSync('unshare', ['--user', '--pid', 'true'], who).status === 0)
    if (!canSandbox) console.log('This kernel forbids the sandbox. The package leaves it on; this run turns it off.')
    const flags = ['--remote-debugging-port=0', ...(canSandbox ? [] : ['--no-sandbox'])]
    const app = spawn('terzina-app', [...flags, 'texts'], { ...user, stdio: ['ignore', 'ignore', 'pipe'] })
    const ended = once(app, 'exit')
    stop = async () => void (app.kill('SIGKILL'), await ended)
    let log = ''
    app.stderr.on('data', (text) => (log += text))
    await expect.poll(() => log, { timeout: 60_000 }).toMatch(/ws:\S+\n/)
    const browser = await chromium.connectOverCDP(/ws:\S+/.exec(log)![0])
    const [context] = browser.contexts()
    const page = context.pages()[0] ?? (await context.waitForEvent('page'))

    await expect(page.locator('.verse .count').first()).toHaveText('11', { timeout: 60_000 })
    await expect(page.locator('.set-text .line', { hasText: 'selva oscura' }).locator('.synalepha')).toHaveCount(1)
    if (canSandbox) {
      const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo')
      const status = readFileSync(`/proc/${processInfo.find(({ type }) => type === 'renderer')!.id}/status`, 'utf8')
      expect(status).toMatch(/^Uid:\s+65534\s/m)
      expect(status).toMatch(/^NSpid:\s+\d+\s+\d+/m)
      expect(status).toMatch(/^Seccomp:\s+2$/m)
    }

    await page.getByRole('button', { name: /^Export/ }).click()
    await page.getByRole('dialog').getByLabel('Syllable counts (CSV)').check()
    await page.getByRole('dialog').getByRole('button', { name: 'Save…' }).click()
    const path = join(user.cwd, 'counts.csv')
    saveAs(path)
    await expect(page.getByText(`Saved as ${path}`)).toBeVisible()
    expect(readFileSync(path, 'utf8')).toBe(counts)

    await page.evaluate(() => window.terzina.ask('corpus:openSample', undefined))
    await expect(page.getByText('Sample corpus').first()).toBeAttached()
  } finally {
    await stop()
    system('dpkg', '--purge', 'terzina')
  }
})

/** The options that start a program as `nobody`, in an empty home, with leave to use the display. */
function newUser() {
  const home = join(scratch, 'home')
  mkdirSync(home)
  const XAUTHORITY = join(home, '.Xauthority')
  writeFileSync(XAUTHORITY, process.env.XAUTHORITY ? readFileSync(process.env.XAUTHORITY) : '')
  const env = { HOME: home, PATH: '/usr/bin:/bin', LANGUAGE: 'en_GB', DISPLAY: process.env.DISPLAY, XAUTHORITY }
  return { ...NOBODY, cwd: home, env }
}

function saveAs(path: string) {
  const search = ['search', '--sync', '--onlyvisible', '--name', '^Save']
  const [dialog] = execFileSync('xdotool', search, { encoding: 'utf8', timeout: 60_000 }).split('\n')
  system('xdotool', 'windowfocus', '--sync', dialog, 'sleep', '2', 'key', 'ctrl+a', 'type', path)
  // Not Return, which Chromium gives to the Cancel button.
  system('xdotool', 'sleep', '0.5', 'key', 'alt+s')
}
