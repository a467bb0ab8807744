// The real application, driven as a user would drive it. Only the system's own dialogs are answered from here.
import { join } from 'node:path'
import { _electron, type ElectronApplication, type Locator, type Page } from '@playwright/test'
import { isRoot, ROOT } from '../build/setup/programs.ts'
import type { CommandId } from '../src-shared/contract/commands.ts'

/** Five short texts that never change. The sample that the application ships is larger. */
export const SAMPLE = join(ROOT, 'e2e', 'released', 'inputs', 'sample')

export class Application {
  electron!: ElectronApplication
  page!: Page
  /** What the window has logged as an error. */
  readonly errors: string[] = []
  /** Holds the library, and whatever is exported. */
  readonly home: string
  /** The built application. A benchmark starts an earlier release too. */
  readonly root: string

  constructor(home: string, root = ROOT) {
    this.home = home
    this.root = root
  }

  /** The command line that starts it, after the executable. */
  get flags(): string[] {
    return [
      ...(isRoot() ? ['--no-sandbox'] : []),
      '--lang=en-GB',
      `--user-data-dir=${join(this.home, 'data')}`,
      this.root,
    ]
  }

  async start(...paths: string[]): Promise<void> {
    const env = { ...process.env, LANGUAGE: 'en_GB' }
    const executablePath = process.env.ELECTRON_EXEC_PATH
    this.electron = await _electron.launch({ executablePath, args: [...this.flags, ...paths], env, colorScheme: null })
    this.page = await this.electron.firstWindow()
    this.page.on('console', (message) => message.type() === 'error' && this.errors.push(message.text()))
    this.page.on('pageerror', (error) => this.errors.push(error.message))
    await this.page.locator('main').waitFor()
  }

  async restart(): Promise<void> {
    await this.electron.close()
    await this.start()
  }

  /** Clicks an item of the native menus, once it is enabled. */
  async menu(id: CommandId): Promise<void> {
    await this.electron.evaluate(async ({ Menu }, id) => {
      const item = () => Menu.getApplicationMenu()!.getMenuItemById(id)!
      for (let tries = 0; !item().enabled; tries++) {
        if (tries === 500) throw new Error(`The menu item ${id} stays disabled`)
        await new Promise((resolve) => setTimeout(resolve, 20))
      }
      item().click()
    }, id)
  }

  async willChoose(path: string): Promise<void> {
    await this.electron.evaluate(({ dialog }, path) => {
      dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [path] })
    }, path)
  }

  async willSaveAs(filePath: string): Promise<void> {
    await this.electron.evaluate(({ dialog }, filePath) => {
      dialog.showSaveDialog = async () => ({ canceled: false, filePath })
    }, filePath)
  }

  async openFolder(path: string): Promise<void> {
    await this.willChoose(path)
    await this.menu('open-folder')
  }

  /** Waits until the corpus has been imported and no work is under way. */
  async settled(): Promise<void> {
    await this.page.getByRole('tablist').waitFor()
    await this.page.evaluate(async () => {
      const isDone = async () => {
        const answer = await window.terzina.ask('corpus:list', undefined)
        return answer.kind === 'done' && answer.value.every(({ state }) => state !== 'importing')
      }
      while (!(await isDone())) await new Promise((resolve) => setTimeout(resolve, 50))
    })
    await this.page.getByText('The import is under way').waitFor({ state: 'hidden' })
  }

  /** Does `act`, which leads to a save dialog, and gives the path of the file once it is written. */
  async saved(name: string, act: () => Promise<unknown>): Promise<string> {
    const path = join(this.home, name)
    await this.willSaveAs(path)
    await act()
    await this.page.getByText(`Saved as ${path}`).waitFor()
    return path
  }

  /** Through the export dialog. */
  exported(kind: string, name: string, { excel = false, lemmas = false } = {}): Promise<string> {
    return this.saved(name, async () => {
      await this.menu('export')
      const dialog = this.page.getByRole('dialog')
      await dialog.getByLabel(kind).check()
      await dialog.getByLabel('Work', { exact: true }).selectOption('All works')
      if (kind.includes('CSV')) await dialog.getByLabel('For Italian Excel').setChecked(excel)
      if (lemmas) await dialog.getByLabel('With lemmas and parts of speech').check()
      await dialog.getByRole('button', { name: 'Save…' }).click()
    })
  }

  /** The size is the whole window's, with its menu bar. */
  async resize(width: number, height: number, zoom = 1): Promise<void> {
    await this.electron.evaluate(
      ({ BrowserWindow }, [width, height, zoom]) => {
        const [window] = BrowserWindow.getAllWindows()
        window.setSize(width, height)
        window.webContents.setZoomFactor(zoom)
      },
      [width, height, zoom],
    )
    await this.page.waitForFunction((wanted) => Math.abs(innerWidth - wanted) < 20, width / zoom)
  }

  /** By its tab's name. In a narrow window its group is opened first. */
  async show(view: string): Promise<void> {
    const tab = this.page.getByRole('tab', { name: view, exact: true })
    const group = this.page.locator('main > header [role=group]').getByTitle(new RegExp(`(^|, )${view}(,|$)`))
    await tab.or(group).first().waitFor()
    if (!(await tab.isVisible())) await group.click()
    await tab.click()
  }

  /** The works on the left whose rows hold these words. */
  work(words: string | RegExp = ''): Locator {
    return this.page.locator('[role=treeitem][data-kind=work]', { hasText: words })
  }

  /** The poems and sections on the left. A row has the number, the title and the incipit. */
  poem(words: string | RegExp = ''): Locator {
    return this.page.locator('[role=treeitem][data-kind=poem]', { hasText: words })
  }

  /** The line of the text that holds these words. */
  line(words: string): Locator {
    return this.page.locator('.set-text .line', { hasText: words })
  }
}
