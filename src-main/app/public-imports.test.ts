import { readdirSync } from 'node:fs'
import { expect, it } from 'vitest'
import { needSharedData, sharedData } from '../../build/shared-data.ts'
import { Desk } from './testing/desk.ts'

it('imports all 17 TEI files, and the Commedia with its cantos', async (test) => {
  needSharedData(test)
  const desk = Object.assign(new Desk(), { analyses: false })
  const id = await desk.open(sharedData('tei'))
  expect(desk.problems).toEqual([])
  expect(await desk.importer.corpus(id)).toMatchObject({ state: 'ready', works: 17, failed: 0, skipped: 0 })
  const files = await desk.files(id)
  expect(files['dante-commedia.xml']).toMatchObject({ verses: 14_233, sections: 100 })
  expect(Object.values(files).filter(({ language, verses }) => language !== 'it' || verses === 0)).toEqual([])
})

it('imports every text of the three languages, each as what it is', async (test) => {
  needSharedData(test)
  const desk = Object.assign(new Desk(), { analyses: false })
  const id = await desk.open(sharedData('languages'))
  expect(desk.problems).toEqual([])
  expect(await desk.importer.corpus(id)).toMatchObject({ state: 'ready', failed: 0, pending: 0 })
  const files = await desk.files(id)
  for (const [folder, language] of Object.entries({ italian: 'it', dutch: 'nl', ukrainian: 'uk' })) {
    for (const name of readdirSync(sharedData('languages', 'text', folder))) {
      const expected = name === 'desktop.ini' ? { status: 'skipped' } : { status: 'read', language, label: folder }
      expect.soft(files[`text/${folder}/${name}`], name).toMatchObject(expected)
    }
  }
  const canti = files['text/italian/Canti-Giacomo_Leopardi.txt']
  const novel = files['text/italian/I_Promessi_Sposi-Alessandro_Manzoni.txt']
  expect(canti.verses).toBeGreaterThan(10 * canti.paragraphs)
  expect(novel.paragraphs).toBeGreaterThan(10 * novel.verses)
})
