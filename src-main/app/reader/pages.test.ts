import { expect, it } from 'vitest'
import { layOut } from '../../../src-shared/text/layout/lay-out.ts'
import { paginate } from './pages.ts'

const TERCET =
  '  Nel mezzo del cammin di nostra vita\n  mi ritrovai per una selva oscura,\n  ché la diritta via era smarrita.\n\n'

it('keeps the longest canto of the Commedia on a page, and breaks a longer one between stanzas', () => {
  const pagesOf = (tercets: number) => {
    const { text, sections } = layOut(TERCET.repeat(tercets))
    return paginate(text, sections[0].lines)
  }
  expect(pagesOf(54)).toHaveLength(1)
  const pages = pagesOf(500)
  expect(pages.length).toBeGreaterThan(5)
  expect(pages.flat().map(({ line }) => line)).toEqual([...Array(1500).keys()])
  expect(pages.filter((page) => page.length % 3 !== 0)).toEqual([])
})

it.each([['parola '], ['a'], ['a𝔞']])('cuts a paragraph of %j into pages that join to it', (unit) => {
  const text = unit.repeat(30_000)
  const slices = paginate(text, [{ kind: 'prose', start: 0, end: text.length, opensBlock: true }]).flat()
  const texts = slices.map(({ start, end }) => text.slice(start, end))
  expect(texts.join('')).toBe(text)
  expect(texts.filter((page) => page.length > 7000 || !page.isWellFormed())).toEqual([])
})
