import { basename } from 'node:path'
import type { Request } from '../../../src-shared/contract/contract.ts'
import type { Surroundings } from '../../../src-shared/contract/proofreading.ts'
import { emendedOffset, originalStart } from '../../../src-shared/analyses/spelling/emendation.ts'
import { Refusal, type Message } from '../../../src-shared/language/message.ts'
import { citedAt, refsOf } from '../../../src-shared/text/citing.ts'
import { numbersOf } from '../../../src-shared/text/places/places.ts'
import { sequentialEngine } from '../../engines/sequential.ts'
import { readDictionary } from '../../engines/dictionary-files.ts'
import type { Library } from '../../library/client.ts'
import { unitWithId } from '../../library/units.ts'

/** Verses on either side of a finding, and characters on either side in prose. */
const VERSES_AROUND = 3
const PROSE_AROUND = 220

export async function surroundingsOf(library: Library, word: Request<'proof:surroundings'>): Promise<Surroundings> {
  const section = await unitWithId(library, word.sectionId)
  const { text, lines, emendations = [] } = section
  const [start, end] = [word.start, word.start + word.found.length].map((offset) => emendedOffset(offset, emendations))
  const own = lines.findIndex((line) => line.end > start)
  const verses = numbersOf(lines).map((number) => (number?.type === 'verse' ? number.n : null))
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

export async function locateWords(
  library: Library,
  { sectionId, start, found }: Request<'proof:locate'>,
): Promise<{ start: number; citation: string } | null> {
  const section = await unitWithId(library, sectionId)
  if (!section.text.startsWith(found, start)) throw new Refusal('changedSinceCheck')
  const asRead = originalStart({ start, end: start + found.length }, section.emendations ?? [])
  const ref = refsOf(section)(section.lines.findIndex(({ end }) => end > start))
  return asRead === null ? null : { start: asRead, citation: citedAt(section.work, ref).citation }
}

export async function importWordList(library: Library, path: string): Promise<{ id: number; warnings: Message[] }> {
  const { counts, warnings } = await readDictionary(path, sequentialEngine())
  const id = await library.addWordList({ name: basename(path), size: counts.size, counts: JSON.stringify([...counts]) })
  return { id, warnings }
}
