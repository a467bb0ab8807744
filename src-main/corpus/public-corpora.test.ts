import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { textOf } from '../../src-shared/language/message.ts'
import { needSharedData, sharedData } from '../../build/shared-data.ts'
import { findSources } from './find-sources.ts'
import { partsOf } from './parts.ts'
import { readPart } from './read-part.ts'
import { readBytes, textsOf } from './testing/read-bytes.ts'

async function survey(...path: string[]) {
  const { sources, skipped } = await findSources([sharedData(...path)])
  expect(skipped.filter((entry) => entry.failed)).toEqual([])
  const files: Record<
    string,
    {
      sections: number
      verses: number
      paragraphs: number
      language: string | null
      folder: string | null
      faults: string[]
    }
  > = {}
  for (const source of sources) {
    for await (const part of partsOf(source)) {
      const reading = await readPart(part)
      const lines = reading.document.sections.flatMap((section) => section.lines)
      const file = (files[source.name] ??= {
        sections: 0,
        verses: 0,
        paragraphs: 0,
        language: reading.language,
        folder: source.folder,
        faults: [],
      })
      file.sections += reading.document.sections.length
      file.verses += lines.filter((line) => line.kind === 'verse' && !line.continuesVerse).length
      file.paragraphs += textsOf(reading, 'prose').length
      file.faults.push(
        ...reading.warnings.filter(({ about }) => about !== 'language').map(({ message }) => textOf(message, 'en')),
      )
    }
  }
  return files
}

it('reads all 17 TEI files', async (test) => {
  needSharedData(test)
  const files = await survey('tei')
  expect(Object.values(files).map(({ language, faults }) => [language, faults])).toEqual(Array(17).fill(['it', []]))
  expect(files['dante-commedia.xml']).toMatchObject({ sections: 100, verses: 14_233, paragraphs: 0 })
  expect(files['petrarca-canzoniere.xml']).toMatchObject({ sections: 366, verses: 7785 })
  // 1,294 whole verses, and 246 that are shared.
  expect(files['metastasio-clemenza-di-tito.xml'].verses).toBe(1540)
})

it('finds the same cantos and verses in the plain-text Commedia', async (test) => {
  needSharedData(test)
  const files = Object.values(await survey('commedia'))
  expect(files.map(({ sections, verses, paragraphs }) => [sections, verses, paragraphs])).toEqual([
    [34, 4720, 0],
    [33, 4758, 0],
    [33, 4755, 0],
  ])
})

it('reads every book in three languages', async (test) => {
  needSharedData(test)
  const files = await survey('languages')
  const codes = { italian: 'it', dutch: 'nl', ukrainian: 'uk' }
  expect(Object.entries(files).filter(([, { language, folder }]) => language !== codes[folder as 'dutch'])).toEqual([])
  expect(Object.values(files).flatMap((file) => file.faults)).toEqual([])
  expect(files['text/italian/Canti-Giacomo_Leopardi.txt']).toMatchObject({ sections: 41, paragraphs: 0 })
  expect(files['text/italian/Canti-Giacomo_Leopardi.txt'].verses).toBeGreaterThan(3980)
  expect(files['text/italian/I_Promessi_Sposi-Alessandro_Manzoni.txt'].verses).toBe(0)
})

it('reads the tables of passages', async (test) => {
  needSharedData(test)
  expect(await survey('passages')).toMatchObject({
    'furioso-stanzas.tsv': { sections: 8966, verses: 0 },
    'genres.tsv': { sections: 2000 },
  })
})

it.for(['inferno', 'petrarca'])('loses no line of a bare list of verses: %s', async (name, test) => {
  needSharedData(test)
  const list = readFileSync(sharedData('gold', `${name}-stresses.tsv`), 'utf8').replace(/\t.*/g, '')
  expect(textsOf(await readBytes('-', list), 'verse')).toEqual(
    list
      .trim()
      .split('\n')
      .map((verse) => verse.trim()),
  )
})
