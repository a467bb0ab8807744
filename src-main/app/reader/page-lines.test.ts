import { expect, it } from 'vitest'
import { scan, syllabify } from '../../../src-shared/index.ts'
import { readPage } from '../tasks/page.ts'
import { Desk, TERCET } from '../testing/desk.ts'

const CALLED = TERCET.replace('cammin', 'cammin[1]')
  .replace('oscura,', 'oscura[2],')
  .replace('smarrita.', 'smarrita.[3]')
const NOTED = `${CALLED}\n[1] A trentacinque anni.\n[2] Il peccato.\n[3] Perduta.\n`

it('scans a verse as if its calls to notes were not there', () => {
  expect(scan(NOTED)).toEqual(scan(TERCET))
  expect(syllabify(NOTED).split('\n')[1]).toMatch(/^mi# ri#tro#vai# per# u#na# sel#va o#scu#ra#?\[2\],$/)
})

it('sets a verse and its calls on one row', async () => {
  const desk = new Desk()
  desk.write({ 'a.txt': NOTED })
  const [{ id }] = (await desk.library.listUnits([{ level: 'corpus', id: await desk.open() }])).sections
  const { lines } = await readPage(desk.library, { sectionId: id, mode: 'auto', target: { page: 0 } })
  expect(lines.slice(0, 3).map(({ text, verse, count, ends }) => [text, verse, count, ends.length])).toEqual(
    CALLED.trimEnd()
      .split('\n')
      .map((text, at) => [text, at + 1, 11, 11]),
  )
  const [{ text, ends, stressed }] = lines
  expect(text.slice(ends[stressed.at(-1) - 1], ends[stressed.at(-1)]).trim()).toBe('vi')
})
