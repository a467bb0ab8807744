import type { Request } from '../../../src-shared/contract/contract.ts'
import type { Scope } from '../../../src-shared/contract/message.ts'
import type { Page, PageTarget } from '../../../src-shared/contract/reader.ts'
import type { Mode } from '../../../src-shared/syllables/mode.ts'
import type { Library } from '../../library/client.ts'
import { verseNumbers } from '../stored/citations.ts'
import { pageLines } from '../stored/page-lines.ts'
import { paginate, type Slice } from '../stored/pages.ts'
import { remembered } from '../stored/remembered.ts'
import { scannedSection } from '../stored/scanned.ts'
import { syllabifierOf } from '../stored/syllabifier.ts'
import { scanScratch } from './verse.ts'

const REHEARSAL = `Voi ch’ascoltate in rime sparse il suono
di quei sospiri ond’io nudriva ’l core
in sul mio primo giovenile errore
quand’era in parte altr’uom da quel ch’i’ sono,`

const dividedSection = remembered(1, async (library, { scope, mode }: { scope: Scope; mode: Mode }) => {
  const { section, verses } = await scannedSection(library, { scope })
  return { section, verses, mode, divided: (await syllabifierOf(library)).divide(section.text, section, mode) }
})

export async function readPage(library: Library, { sectionId, mode, target }: Request<'section:read'>): Promise<Page> {
  const place = await library.placeSection(sectionId)
  const analysed = await dividedSection(library, { scope: { level: 'section', id: sectionId }, mode })
  const { text, lines } = analysed.section
  const pages = paginate(text, lines)
  const number = pageOf(target, pages, verseNumbers(analysed.section))
  return { section: place, number, pageCount: pages.length, ...pageLines(analysed, pages[number]) }
}

/** Has the engine load its models, and the code that sets a page be compiled, before the first is asked for. */
export async function warmUp(library: Library): Promise<void> {
  await scanScratch(library, { text: REHEARSAL, mode: 'auto' })
}

function pageOf(target: PageTarget, pages: readonly Slice[][], verses: readonly (number | null)[]): number {
  if ('page' in target) return Math.min(target.page, pages.length - 1)
  const reaches = ({ line, end }: Slice): boolean =>
    'verse' in target ? (verses[line] ?? 0) >= target.verse : end > target.offset
  const found = pages.findIndex((page) => page.some(reaches))
  return found < 0 ? pages.length - 1 : found
}
