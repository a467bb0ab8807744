// What the application writes, and what it remembers of the user's folders.
import { once } from 'node:events'
import { mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { SAMPLE, type Application } from './application.ts'
import { expect, folderWith, test } from './fixture.ts'
import { ask, reloading, TERCET, willAgree } from './library-driver.ts'

async function killAndStart(app: Application) {
  const child = app.electron.process()
  const pid = await app.electron.evaluate(() => process.pid)
  await Promise.all([once(child, 'exit'), process.kill(pid, 'SIGKILL')])
  await app.start()
}

test('a folder with no texts adds no corpus', async ({ app }) => {
  mkdirSync(join(app.home, 'empty', 'inner'), { recursive: true })
  const others = folderWith(app, { '.DS_Store': 'x', 'blank.txt': '', 'cover.jpg': 'x' })
  for (const folder of [join(app.home, 'empty'), others, join(app.home, 'mistyped')]) {
    await app.openFolder(folder)
    await expect(app.page.getByText(`There are no texts at ${folder},`)).toBeVisible()
  }
  expect(app.errors.splice(0)).toHaveLength(3)
  expect(await ask(app, 'corpus:list')).toEqual([])
})

test('stopwords and the scratch pad come from the first release, and go into the backup', async ({ app }) => {
  await app.openFolder(join(SAMPLE, 'Dante Alighieri - Inferno.txt'))
  await app.settled()
  await app.page.evaluate(() => {
    localStorage.setItem('vocabulary', JSON.stringify({ page: 'words', edited: { it: ['selva'] } }))
    localStorage.setItem('scratch', JSON.stringify({ text: 'Sempre caro' }))
  })
  await app.restart()
  const { page } = app
  async function replaceTyped([pad, stopwords]: string[], next: string[]) {
    await app.show('Scratch pad')
    await expect(page.getByLabel('Your verses')).toHaveValue(pad)
    await page.getByLabel('Your verses').fill(next[0])
    await app.show('Vocabulary')
    await page.getByRole('button', { name: 'Edit stopwords…' }).click()
    await expect(page.getByRole('dialog').getByRole('textbox')).toHaveValue(stopwords)
    await page.getByRole('dialog').getByRole('textbox').fill(next[1])
    await page.getByRole('button', { name: 'Save', exact: true }).click()
  }
  const backedUp = ['Sempre caro mi fu', 'selva\nvita']
  await replaceTyped(['Sempre caro', 'selva'], backedUp)
  const backup = await app.saved('all.terzina', () => app.menu('back-up-library'))
  await replaceTyped(backedUp, ['', 'via'])
  await willAgree(app)
  await app.willChoose(backup)
  await reloading(app, () => app.menu('restore-library'))
  await replaceTyped(backedUp, backedUp)
})

test('a line end in a name forges no line of a note, and NUL enters no CSV', async ({ app }) => {
  test.skip(process.platform === 'win32', 'Windows allows no line end in a file name')
  const row = JSON.stringify({ id: '\0=1+1', text: TERCET.replace('selva', 'sel\0va') })
  await app.openFolder(folderWith(app, { 'a\nCorrections in force: 9\n.txt': TERCET, 'b.jsonl': row }, 'x\ny'))
  await app.settled()
  await app.menu('with:note')
  const path = await app.exported('Scansion (CSV)', 'scan.csv')
  expect(readFileSync(path, 'utf8')).toContain('\uFFFD=1+1')
  expect(readFileSync(path, 'utf8')).not.toContain('\0')
  const lines = readFileSync(`${path}.method.txt`, 'utf8').split('\n')
  expect(lines.filter((line) => line.startsWith('Corrections'))).toEqual(['Corrections in force: 0'])
  expect(lines).toContain('Covers: x\\ny')
  expect(lines).toContainEqual(expect.stringMatching(/ {2}a\\nCorrections in force: 9\\n\.txt$/))
})

test('what a kill leaves of an export or a backup is removed at the next start', async ({ app }) => {
  const out = folderWith(app, { '.mine.tmp': 'x' }, 'out')
  await app.openFolder(folderWith(app, { 'a.txt': TERCET }))
  await app.settled()
  // The export stops short of its last step.
  await app.electron.evaluate(() => {
    process.getBuiltinModule('node:fs').promises.rename = () => new Promise(() => {})
    process.getBuiltinModule('node:module').syncBuiltinESMExports()
  })
  await app.willSaveAs(join(out, 'counts.csv'))
  await app.menu('export')
  await app.page.getByRole('button', { name: 'Save…' }).click()
  await expect.poll(() => readdirSync(out)).toHaveLength(2)
  await killAndStart(app)
  await expect.poll(() => readdirSync(out)).toEqual(['.mine.tmp'])

  // A small backup is over too soon to be caught, so its unfinished file is put there as it begins.
  await app.electron.evaluate(
    (_, unfinished) => {
      const fs = process.getBuiltinModule('node:fs')
      const write = fs.writeFileSync
      fs.writeFileSync = (path, data) => {
        write(path, data)
        if (!String(data).includes('"library"')) return
        write(unfinished, 'half')
        process.kill(process.pid, 'SIGKILL')
      }
      process.getBuiltinModule('node:module').syncBuiltinESMExports()
    },
    join(out, '.all.terzina.tmp'),
  )
  await app.willSaveAs(join(out, 'all.terzina'))
  await Promise.all([once(app.electron.process(), 'exit'), app.menu('back-up-library')])
  expect(readdirSync(out)).toHaveLength(2)
  await app.start()
  await expect.poll(() => readdirSync(out)).toEqual(['.mine.tmp'])
})

test('a dialog opens in the last folder, after a restart too', async ({ app }) => {
  await app.openFolder(folderWith(app, { 'a.txt': TERCET }, join('poets', 'dante')))
  await app.settled()
  mkdirSync(join(app.home, 'out'))
  await app.exported('Syllable counts (CSV)', join('out', 'counts.csv'))
  await app.restart()
  const offered = await app.electron.evaluateHandle(({ dialog }) => {
    const paths: string[] = []
    const decline = async (_: unknown, { defaultPath = '' } = {}) => {
      paths.push(defaultPath)
      return { canceled: true, filePaths: [], filePath: '' }
    }
    Object.assign(dialog, { showOpenDialog: decline, showSaveDialog: decline })
    return paths
  })
  for (const id of ['open-folder', 'import-corrections', 'import-catalogue', 'back-up-library'] as const)
    await app.menu(id)
  const poets = join(app.home, 'poets')
  await expect
    .poll(() => offered.jsonValue())
    .toEqual([poets, poets, poets, expect.stringContaining(join(app.home, 'out', 'Terzina '))])
})

test('files from the Dock open as one corpus, and macOS has Close and Minimise', async ({ app }) => {
  const folder = folderWith(app, { 'one.txt': TERCET, 'two.txt': TERCET, 'three.txt': TERCET })
  await app.electron.evaluate(
    ({ app }, paths) => {
      for (const path of paths) app.emit('open-file', { preventDefault() {} }, path)
    },
    ['one.txt', 'two.txt'].map((name) => join(folder, name)),
  )
  await app.settled()
  await expect(app.work()).toHaveText([/one/, /two/])

  // The menus of macOS are built, and on any other system cannot be put up.
  const labels = await app.electron.evaluateHandle(({ Menu }) => {
    const [labels, { platform }] = [[] as string[], process]
    Object.defineProperty(process, 'platform', { value: 'darwin' })
    Menu.setApplicationMenu = (menu) => {
      Object.defineProperty(process, 'platform', { value: platform })
      const items = menu!.items.flatMap(({ submenu }) => submenu?.items ?? [])
      labels.push(...items.flatMap(({ role, label }) => (role === 'close' || role === 'minimize' ? label : [])))
    }
    return labels
  })
  await app.menu('language:it')
  await expect.poll(() => labels.jsonValue()).toEqual(['Chiudi la finestra', 'Contrai'])
})
