import type { Request } from '../../../src-shared/contract/contract.ts'
import type { SetText } from '../../../src-shared/contract/reader.ts'
import type { ExplainedVerse, ExplainedWord } from '../../../src-shared/contract/verse.ts'
import type { Section } from '../../../src-shared/text/document.ts'
import { layOut } from '../../../src-shared/text/layout/lay-out.ts'
import { readPoem } from '../../../src-shared/verse/poem.ts'
import type { Library } from '../../library/client.ts'
import { explainedWord } from '../stored/explained-word.ts'
import { pageLines } from '../stored/page-lines.ts'
import { scannedSection } from '../stored/scanned.ts'
import { syllabifierOf } from '../stored/syllabifier.ts'

export async function explainVerse(
  library: Library,
  request: Request<'verse:explain'>,
): Promise<ExplainedVerse | null> {
  const { section, verses } = await scannedSection(library, { scope: { level: 'section', id: request.sectionId } })
  const number = request.verse - (section.versesBefore ?? 0)
  const explanation = (await syllabifierOf(library)).explain(section.text, section, number)
  return explanation && { ...explanation, verse: verses[number - 1] }
}

export async function explainWord(
  library: Library,
  { sectionId, offset }: Request<'word:explain'>,
): Promise<ExplainedWord | null> {
  const { section } = await scannedSection(library, { scope: { level: 'section', id: sectionId } })
  const line = section.lines.find(({ start, end }) => start <= offset && offset <= end)
  return line ? explainedWord({ text: section.text, line, offset }, await library.correctionsInForce()) : null
}

/** Whatever is typed is taken for verse, and numbered straight through. */
function scratchSection(text: string): Section & { text: string } {
  return { text, title: null, lines: layOut(text, { kind: 'verse' }).sections.flatMap(({ lines }) => lines) }
}

export async function scanScratch(library: Library, { text, mode }: Request<'scratch:scan'>): Promise<SetText> {
  const [syllabifier, section] = [await syllabifierOf(library), scratchSection(text)]
  const [divided, verses] = [syllabifier.divide(text, section, mode), readPoem(syllabifier.scan(text, section))]
  return pageLines(
    { section, mode, divided, verses },
    section.lines.map(({ start, end }, line) => ({ line, start, end })),
  )
}

export async function explainScratch(
  library: Library,
  { text, verse }: Request<'scratch:explain'>,
): Promise<ExplainedVerse | null> {
  const [syllabifier, section] = [await syllabifierOf(library), scratchSection(text)]
  const explanation = syllabifier.explain(text, section, verse)
  return explanation && { ...explanation, verse: readPoem(syllabifier.scan(text, section))[verse - 1] }
}
