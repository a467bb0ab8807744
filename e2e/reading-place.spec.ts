import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { SAMPLE } from './application.ts'
import { expect, folderWith, test } from './fixture.ts'
import { TERCET } from './library-driver.ts'

const CANTO = readFileSync(join(SAMPLE, 'Dante Alighieri - Inferno.txt'), 'utf8')
const TEXT = `${CANTO.split('\n').slice(0, 6).join('\n')}\n${CANTO.replace('Canto I', 'Canto II').replace('Nel mezzo', 'Al mezzo')}`

test('the reader keeps its line over the grid, another view, Back, F5 and a restart', async ({ app }) => {
  const folder = folderWith(app, { 'inferno.txt': TEXT })
  await app.openFolder(folder)
  await app.settled()
  await app.menu('next-section')
  await app.line('li tenni dietro').waitFor()
  // In the grid a line has its syllables apart, so it is known by the number in its margin.
  const verse = (number: number) =>
    app.page
      .locator('.set-text .line')
      .filter({ has: app.page.locator('.number').getByText(`${number}`, { exact: true }) })
  const expectAtTop = (number: number) =>
    expect
      .poll(() =>
        verse(number).evaluate((line) =>
          Math.abs(line.getBoundingClientRect().top - line.closest('.sheet')!.getBoundingClientRect().top),
        ),
      )
      .toBeLessThan(3)
  await verse(80).evaluate(
    (line) =>
      new Promise((resolve) => {
        const sheet = line.closest('.sheet')!
        sheet.addEventListener('scrollend', resolve)
        sheet.scrollTop += line.getBoundingClientRect().top - sheet.getBoundingClientRect().top + 1
      }),
  )

  for (const count of [1, 0]) {
    await app.menu('show:grid')
    await expect(app.page.locator('.set-text.grid')).toHaveCount(count)
    await expectAtTop(80)
  }
  await app.show('Files')
  await app.show('Text')
  await expectAtTop(80)
  await app.menu('previous-section')
  await expect(app.line('Nel mezzo')).toBeVisible()
  await app.menu('back')
  await expectAtTop(80)

  const added = TERCET.replace('mezzo', 'colmo')
  writeFileSync(join(folder, 'inferno.txt'), TEXT.replace('Ahi quanto', `${added}\nAhi quanto`))
  await app.menu('refresh-corpus')
  await app.line('Nel colmo').waitFor()
  await expectAtTop(83)

  await verse(90).click()
  await app.page.getByText('Confidence', { exact: true }).waitFor()
  await app.restart()
  await expect(verse(90)).toHaveClass(/chosen/)
  await expect(verse(90)).toBeInViewport()
})
