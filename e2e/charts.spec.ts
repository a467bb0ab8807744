import { readFileSync, writeFileSync } from 'node:fs'
import { SAMPLE } from './application.ts'
import { expect, test } from './fixture.ts'

test('a chart saved as SVG is the picture that is saved as PNG, in shapes and text', async ({ app }, info) => {
  await app.openFolder(SAMPLE)
  await app.settled()
  await app.show('Metre')
  await app.page.getByLabel('Work', { exact: true }).selectOption('All works')

  for (const [at, title] of ['Stress by position: endecasillabo', 'Canto by canto: synalepha'].entries()) {
    const save = async (format: string) =>
      readFileSync(
        await app.saved(`${at}.${format}`, () =>
          app.page.getByRole('button', { name: `Save “${title}” as ${format.toUpperCase()}` }).click(),
        ),
      )
    const [svg, png] = [await save('svg'), await save('png')]
    writeFileSync(info.outputPath(`${at}.svg`), svg)
    expect(svg.toString()).toContain(`>${title}</text>`)
    expect(svg.toString()).not.toMatch(/<image|NaN|undefined/)

    const page = await app.electron.evaluateHandle(({ BrowserWindow }) => new BrowserWindow({ show: false }))
    const { inked, differing } = await page.evaluate(
      async (window, sources) => {
        await window.loadURL('about:blank')
        // Coloured pixels are the data's: text and rules are grey, and their edges are smoothed otherwise.
        const found = await window.webContents.executeJavaScript(`(async () => {
          const [svg, png] = await Promise.all(${JSON.stringify(sources)}.map(async (src) => {
            const image = Object.assign(new Image(), { src })
            await new Promise((resolve, reject) => Object.assign(image, { onload: resolve, onerror: reject }))
            const context = new OffscreenCanvas(1800, 1000).getContext('2d')
            context.drawImage(image, 0, 0, 1800, 1000)
            return context.getImageData(0, 0, 1800, 1000).data
          }))
          let [inked, differing] = [0, 0]
          for (let at = 0; at < png.length; at += 4) {
            const [one, other] = [svg[at] - svg[at + 1], png[at] - png[at + 1]]
            if (other > 60) inked++
            if (Math.abs(one - other) > 60) differing++
          }
          return { inked, differing }
        })()`)
        window.destroy()
        return found
      },
      [`data:image/svg+xml;base64,${svg.toString('base64')}`, `data:image/png;base64,${png.toString('base64')}`],
    )
    expect(inked).toBeGreaterThan(1000)
    expect(differing).toBeLessThan(inked / 10)
  }
})
