import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { findSources } from '../corpus/find-sources.ts'
import { streamJob } from '../engines/run.ts'
import { sequentialEngine } from '../engines/sequential.ts'
import { scratchFolder, TERCET } from '../app/testing/desk.ts'
import { checkSpelling, type FindingRow } from './spelling.ts'

it('numbers lines and verses through a file that is read in parts', async () => {
  const path = join(scratchFolder(), 'a.txt')
  const canto = `${TERCET.replace('selva', 'sclva')}\n`.repeat(12)
  const text = `\ufeffCanto I\n\n${canto}Canto II\n\n${canto}`.replaceAll('\n', '\r\n')
  writeFileSync(path, text)
  const lists = [
    new Map(
      `canto ${TERCET}`
        .toLowerCase()
        .match(/\p{L}+/gu)!
        .map((word) => [word, 1]),
    ),
  ]
  const options = { key: 'tercet', recipe: { builtIn: false, lists, distance: 3 }, corrections: [] }
  const rows: FindingRow[] = []
  const target = {
    rows: async (more: FindingRow[]) => void rows.push(...more),
    notify() {},
    totals: { checked: 0, errors: 0, unknown: 0 },
  }
  const corpus = { sources: (await findSources([path])).sources, read: { partSize: 600 } }
  await streamJob(checkSpelling, corpus, options, target, { engine: sequentialEngine(), chunkBytes: 1 })

  const lines = text.split('\r\n').flatMap((line, index) => (line.includes('sclva') ? index + 1 : []))
  expect(rows.map(({ line, column, section, verse }) => [line, column, section, verse])).toEqual(
    lines.map((line, index) => [line, 21, index < 12 ? 'Canto I' : 'Canto II', 2 + 3 * (index % 12)]),
  )
  expect(target.totals).toEqual({ checked: 2 + 24 * 19, errors: 24, unknown: 0 })
})
