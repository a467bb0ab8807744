import { basename } from 'node:path'
import type { Request } from '../../../src-shared/contract/contract.ts'
import type { Decision, Findings, Surroundings } from '../../../src-shared/contract/proofreading.ts'
import { emendedOffset, originalStart } from '../../../src-shared/analyses/spelling/emendation.ts'
import { addTotals, type Finding } from '../../../src-shared/analyses/spelling/finding.ts'
import { inCaseOf } from '../../../src-shared/analyses/spelling/written-form.ts'
import type { Span } from '../../../src-shared/text/document.ts'
import type { Message } from '../../../src-shared/language/message.ts'
import { verseNumbers } from '../../../src-shared/text/unit.ts'
import { sequentialEngine } from '../../engines/sequential.ts'
import { readDictionary } from '../../jobs/dictionary-source.ts'
import type { Library } from '../../library/client.ts'
import { check, proofreadSections, type Checked, type Emended } from '../jobs/proofread-sections.ts'
import { inChunks } from '../jobs/section-chunks.ts'
import { spread } from '../spark/spread.ts'
import { proofreaderOf, spellingOptionsOf } from '../stored/proofreader.ts'
import { sectionsWithIds, sectionWithId } from '../stored/sections.ts'

/** Verses on either side of a finding, and characters on either side in prose. */
const VERSES_AROUND = 3
const PROSE_AROUND = 220

async function* emendedSections(library: Library, ids: number[]): AsyncGenerator<Emended> {
  const emendations = (await library.emendationsIn(ids)).values()
  for await (const section of sectionsWithIds(library, ids))
    yield { ...section, emendations: emendations.next().value! }
}

async function* checkedSections(
  library: Library,
  { scope, dictionaries, ids }: Request<'proof:findings'> & { ids: number[] },
): AsyncGenerator<[Emended, Checked]> {
  const options = await spellingOptionsOf(library, scope, dictionaries)
  const chunks = inChunks(emendedSections(library, ids))
  for await (const { chunk, partial } of spread(proofreadSections, options, chunks, ids.length)) {
    for (const [at, section] of chunk.sections.entries()) yield [section, partial[at]]
  }
}

function asRead({ text, emendations }: Emended, span: Span): { start: number; found: string } {
  return { start: originalStart(span, emendations)!, found: text.slice(span.start, span.end) }
}

/** The totals of some of the scope's sections, and `limit` of their findings after the first `skip`. */
export async function findMisreadings(
  library: Library,
  request: Request<'proof:findings'> & { ids: number[]; limit: number },
): Promise<Findings> {
  const result: Findings = { totals: { checked: 0, errors: 0, unknown: 0 }, findings: [] }
  for await (const [section, { findings, totals }] of checkedSections(library, request)) {
    const from = Math.max(0, request.skip - result.totals.errors - result.totals.unknown)
    const verses = verseNumbers(section)
    for (const finding of findings.slice(from, from + request.limit - result.findings.length)) {
      result.findings.push({
        sectionId: section.id,
        ...asRead(section, finding),
        word: finding.form,
        work: section.work,
        section: section.title,
        verse: verses[finding.line],
        suggestions: finding.suggestions.map(({ end, ...one }) => ({ ...one, ...asRead(section, { ...one, end }) })),
      })
    }
    addTotals(result.totals, totals)
  }
  return result
}

export async function sameMisreadings(
  library: Library,
  { scope, dictionaries, found, replacement, ids }: Request<'proof:everywhere'> & { ids: number[] },
): Promise<Decision[]> {
  const proofreader = await proofreaderOf(library, scope, dictionaries)
  const sought = found.toLowerCase()
  const decisions: Decision[] = []
  for await (const section of emendedSections(library, ids)) {
    if (!section.text.toLowerCase().includes(sought)) continue
    const sameIn = (finding: Finding): Span | undefined =>
      [finding, ...finding.suggestions].find(
        ({ start, end }) => section.text.slice(start, end).toLowerCase() === sought,
      )
    let reached = 0
    for (const span of check(proofreader, section, false).findings.map(sameIn)) {
      if (span === undefined || span.start < reached) continue
      reached = span.end
      const own = asRead(section, span)
      const cased =
        own.found === found
          ? replacement
          : inCaseOf(own.found, found === sought ? replacement : replacement.toLowerCase())
      decisions.push({ sectionId: section.id, ...own, replacement: cased })
    }
  }
  return decisions
}

export async function surroundingsOf(library: Library, word: Request<'proof:surroundings'>): Promise<Surroundings> {
  const section = await sectionWithId(library, word.sectionId)
  const [emendations] = await library.emendationsIn([word.sectionId])
  const { text, lines } = section
  const [start, end] = [word.start, word.start + word.found.length].map((offset) => emendedOffset(offset, emendations))
  const own = lines.findIndex((line) => line.end > start)
  const verses = verseNumbers(section)
  const reach = lines[own]?.kind === 'verse' ? VERSES_AROUND : 0
  const shown = [...lines.keys()].filter(
    (index) => index === own || (Math.abs(index - own) <= reach && verses[index] !== null),
  )
  return {
    passage: { sectionId: section.id, start, end },
    lines: shown.map((index) => {
      const line = lines[index]
      if (index !== own) return { text: text.slice(line.start, line.end), verse: verses[index], matches: [] }
      const [from, to] = [Math.max(line.start, start - PROSE_AROUND), Math.min(line.end, end + PROSE_AROUND)]
      const before = from > line.start ? `…${text.slice(from, start).replace(/^\S*\s/, '')}` : text.slice(from, start)
      const after = to < line.end ? `${text.slice(end, to).replace(/\s\S*$/, '')}…` : text.slice(end, to)
      const matches = [{ start: before.length, end: before.length + end - start }]
      return { text: before + text.slice(start, end) + after, verse: verses[index], matches }
    }),
  }
}

export async function importWordList(library: Library, path: string): Promise<{ id: number; warnings: Message[] }> {
  const { counts, warnings } = await readDictionary(path, sequentialEngine())
  const id = await library.addWordList({ name: basename(path), size: counts.size, counts: JSON.stringify([...counts]) })
  return { id, warnings }
}
