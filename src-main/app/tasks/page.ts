// The reader's pages, and its explanations. A unit is scanned once for all of them.
import type { Request } from '../../../src-shared/contract/contract.ts'
import type { Page, PageTarget } from '../../../src-shared/contract/reader.ts'
import type { CheckedAttempt, ExplainedVerse, ExplainedWord } from '../../../src-shared/contract/verse.ts'
import { enjambements } from '../../../src-shared/layers/enjambements.ts'
import { rhymeFigures } from '../../../src-shared/layers/rhyme-figures.ts'
import { scansion } from '../../../src-shared/layers/scansion.ts'
import type { Mode } from '../../../src-shared/syllables/mode.ts'
import { syllabifierFor } from '../../../src-shared/syllables/syllabifier-cache.ts'
import { refOfUnit } from '../../../src-shared/text/citing.ts'
import { selectionOf } from '../../../src-shared/text/selection.ts'
import { verseNumbers, type Unit } from '../../../src-shared/text/unit.ts'
import { compareAttempt } from '../../../src-shared/verse/attempt.ts'
import type { Correction } from '../../../src-shared/verse/correction.ts'
import { enjambementsIn } from '../../../src-shared/verse/enjambement/in-section.ts'
import { shippedEnjambementFinder } from '../../../src-shared/verse/enjambement/shipped.ts'
import type { Enjambements } from '../../../src-shared/verse/enjambement/types.ts'
import { cadencesOf, mainStresses } from '../../../src-shared/verse/main-stresses.ts'
import { pastedUnit, type Pasted } from '../../../src-shared/verse/pasted-text.ts'
import { readPoem, type ScannedVerse } from '../../../src-shared/verse/poem.ts'
import { enjambementOf } from '../../../src-shared/verse/record.ts'
import { asTagged, rhymeFiguresOf, type RhymeFigures } from '../../../src-shared/verse/rhyme/figures.ts'
import type { Library } from '../../library/client.ts'
import { unitsIn, unitWithId } from '../../library/units.ts'
import { inLibrary } from '../library-run.ts'
import { correctable } from '../reader/correctable.ts'
import { explainedWord } from '../reader/explained-word.ts'
import { pageLines } from '../reader/page-lines.ts'
import { paginate, type Slice } from '../reader/pages.ts'
import { rhymeFacts } from '../reader/rhyme-facts.ts'

const REHEARSAL = `Voi ch’ascoltate in rime sparse il suono
di quei sospiri ond’io nudriva ’l core
in sul mio primo giovenile errore
quand’era in parte altr’uom da quel ch’i’ sono,`

interface Scanned {
  section: Pick<Unit, 'text' | 'lines' | 'title' | 'before'>
  verses: ScannedVerse[]
  enjambements: Enjambements
  corrections: readonly Correction[]
}

function divided(scanned: Scanned, mode: Mode): Scanned & Parameters<typeof pageLines>[0] {
  const { section, corrections } = scanned
  return { ...scanned, mode, divided: syllabifierFor(corrections).divide(section.text, section, mode) }
}

/** With a mode, it is divided too. */
function scannedUnit(
  library: Library,
  id: number,
  mode?: Mode,
): Promise<Scanned & Partial<ReturnType<typeof divided>>> {
  return inLibrary(library, selectionOf({ level: 'section', id }), [scansion, enjambements], async (run) => {
    const scanned = await run.keep('scanned unit', null, async () => {
      const [section, { corrections }] = [await unitWithId(library, id), await library.correctionState()]
      const verses: ScannedVerse[][] = []
      for await (const { value } of run.each(scansion, undefined)) verses.push(value)
      const found: Enjambements = {}
      for await (const { value } of run.each(enjambements, undefined)) Object.assign(found, value)
      return { section, verses: verses.flat(), enjambements: found, corrections }
    })
    return mode ? run.keep('divided unit', mode, () => divided(scanned, mode), 1) : scanned
  })
}

export async function readPage(library: Library, { sectionId, mode, target }: Request<'section:read'>): Promise<Page> {
  const place = await library.placeSection(sectionId)
  const analysed = (await scannedUnit(library, sectionId, mode)) as ReturnType<typeof divided>
  const pages = paginate(analysed.section.text, analysed.section.lines)
  const number = pageOf(target, pages, verseNumbers(analysed.section))
  const [unit] = await unitsIn(library, selectionOf({ level: 'section', id: sectionId }))
  const unfinished = (await unfinishedIn(library, sectionId, analysed))?.verse
  const set = pageLines({ ...analysed, unfinished }, pages[number])
  return { section: place, work: unit.work, ref: refOfUnit(unit), number, pageCount: pages.length, ...set }
}

/** A verse that a change of scene splits is scanned where it ends. It is given the number and the lines that it has here. */
async function unfinishedIn(library: Library, sectionId: number, { section }: Scanned): Promise<ExplainedVerse | null> {
  const last = section.lines.findLastIndex(({ kind }) => kind === 'verse')
  if (section.lines[last]?.after === undefined) return null
  const numbers = verseNumbers(section)
  const here = { line: numbers[last]!, parts: [...numbers.keys()].filter((at) => numbers[at] === numbers[last]) }
  for (let id: number | null = sectionId; (id = (await library.placeSection(id)).nextId) !== null;) {
    const later = await scannedUnit(library, id)
    const whole = later.verses.length > 0 && explained(later, later.verses[0].line)
    if (whole) return { ...whole, verse: { ...whole.verse, ...here } }
  }
  return null
}

function pageOf(target: PageTarget, pages: readonly Slice[][], verses: readonly (number | null)[]): number {
  if ('page' in target) return Math.min(target.page, pages.length - 1)
  const reaches = ({ line, end }: Slice): boolean =>
    'verse' in target ? (verses[line] ?? 0) >= target.verse : end > target.offset
  const found = pages.findIndex((page) => page.some(reaches))
  return found < 0 ? pages.length - 1 : found
}

function explained({ section, verses, enjambements, corrections }: Scanned, verse: number): ExplainedVerse | null {
  const number = verse - (section.before?.verses ?? 0)
  const explanation = syllabifierFor(corrections).explain(section.text, section, number)
  if (!explanation) return null
  const own = verses[number - 1]
  return { ...explanation, ...correctable(verses, own), verse: own, enjambement: enjambementOf(own, enjambements) }
}

/** Only when a verse is opened, since they take the lemma of every word. */
function figuresIn(library: Library, id: number): Promise<RhymeFigures> {
  return inLibrary(library, selectionOf({ level: 'section', id }), [rhymeFigures], (run) =>
    run.keep('rhyme figures', null, async () => {
      const figures: RhymeFigures = {}
      for await (const { value } of run.each(rhymeFigures, undefined)) Object.assign(figures, value)
      return figures
    }),
  )
}

function withRhymes(found: ExplainedVerse | null, { verses }: Scanned, figures: RhymeFigures): ExplainedVerse | null {
  return found && { ...found, rhymes: rhymeFacts(verses, figures, found.verse) }
}

export async function explainVerse(
  library: Library,
  { sectionId, verse }: Request<'verse:explain'>,
): Promise<ExplainedVerse | null> {
  const scanned = await scannedUnit(library, sectionId)
  if (scanned.verses.some(({ line }) => line === verse)) {
    return withRhymes(explained(scanned, verse), scanned, await figuresIn(library, sectionId))
  }
  const unfinished = await unfinishedIn(library, sectionId, scanned)
  return unfinished?.verse.line === verse ? unfinished : null
}

export async function explainWord(
  library: Library,
  { sectionId, offset }: Request<'word:explain'>,
): Promise<ExplainedWord | null> {
  const { section, corrections } = await scannedUnit(library, sectionId)
  const line = section.lines.find(({ start, end }) => start <= offset && offset <= end)
  return line ? explainedWord({ text: section.text, line, offset }, corrections) : null
}

/** Its verses are numbered straight through. */
async function scannedScratch(library: Library, pasted: Pasted): Promise<Scanned> {
  const [{ text }, { corrections }] = [pasted, await library.correctionState()]
  const section = pastedUnit(pasted, syllabifierFor(corrections))
  const verses = readPoem(syllabifierFor(corrections).scan(text, section), section.lines)
  return {
    section,
    corrections,
    verses,
    enjambements: enjambementsIn(text, section, shippedEnjambementFinder(), corrections),
  }
}

export async function scanScratch(
  library: Library,
  { mode, ...pasted }: Request<'scratch:scan'>,
): Promise<ReturnType<typeof pageLines>> {
  const scanned = await scannedScratch(library, pasted)
  return pageLines(
    divided(scanned, mode),
    scanned.section.lines.map(({ start, end }, line) => ({ line, start, end })),
  )
}

export async function explainScratch(
  library: Library,
  { verse, ...pasted }: Request<'scratch:explain'>,
): Promise<ExplainedVerse | null> {
  const scanned = await scannedScratch(library, pasted)
  const { shippedTagger } = await import('../../../src-shared/italian/words/shipped.ts')
  const figures = rhymeFiguresOf(scanned.verses, scanned.section.lines, asTagged(shippedTagger().tagText(pasted.text)))
  return withRhymes(explained(scanned, verse), scanned, figures)
}

export async function checkAttempt(
  library: Library,
  { verse: number, attempt, ...pasted }: Request<'scratch:check'>,
): Promise<CheckedAttempt | null> {
  const { section, verses, corrections } = await scannedScratch(library, pasted)
  const explanation = syllabifierFor(corrections).explain(section.text, section, number)
  if (!explanation) return null
  const verse = verses[number - 1]
  const main = mainStresses(verse, cadencesOf(verses.filter(({ poem }) => poem === verse.poem)))
  return {
    comparison: compareAttempt(verse, explanation, main, attempt),
    reading: { syllables: verse.syllables, stresses: verse.stresses },
  }
}

/** Has the engine load its models, and the code that sets a page be compiled, before the first is asked for. */
export async function warmUp(library: Library): Promise<void> {
  await scanScratch(library, { text: REHEARSAL, mode: 'auto' })
}
