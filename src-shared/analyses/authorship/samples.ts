// Texts are cut into samples of about one size, since a vector's length and noise depend on it.
import { sum } from '../../numbers.ts'
import { groupKey, valueOf } from '../../text/fields.ts'
import { groupBy } from '../../table/group-by.ts'
import type { UnitHead } from '../../text/unit.ts'
import type { Run } from '../run.ts'
import { FeatureTable, type Feature } from './families.ts'
import { verseFeatures, type VerseFeatures } from './layers.ts'

export const SAMPLE_VERSES = 200
/** An unknown text is cut finer, so that a sample can roll along it. */
export const STEPS_OF_SAMPLE = 4

/** Some verses of one unit, by the first lines of the first and of the last. */
export interface Stretch {
  unit: UnitHead
  first: VerseFeatures['verses'][0]
  last: VerseFeatures['verses'][0]
}

export interface Sample {
  verses: number
  /** What `ids` are places in. Samples that are added must share it. */
  table: readonly Feature[]
  ids: Uint32Array
  counts: Uint32Array
  stretches: Stretch[]
}

/** A work or a table's row, or as much of it as belongs to one candidate. */
export interface Text {
  name: string
  /** Null where it has no value of the field. */
  candidate: { key: string; name: string } | null
  /** None if it has no verse. Steps, if it has no candidate. */
  samples: Sample[]
}

export const versesIn = (samples: readonly Sample[]): number => sum(samples.map(({ verses }) => verses))

/** Into runs that differ in length by one at most, and are as near to `size` as can be. */
export function evenRuns<Item>(items: readonly Item[], size: number): Item[][] {
  const count = Math.min(items.length, Math.max(1, Math.round(items.length / size)))
  const edge = (run: number): number => Math.floor((run * items.length) / count)
  return Array.from({ length: count }, (_, run) => items.slice(edge(run), edge(run + 1)))
}

/** Counts by id. It is all zeros between two tallies. */
let scratch = new Uint32Array(0)

function tally(
  table: readonly Feature[],
  fill: (add: (id: number, count: number) => void) => void,
): Pick<Sample, 'table' | 'ids' | 'counts'> {
  if (scratch.length < table.length) scratch = new Uint32Array(2 * table.length)
  const met: number[] = []
  fill((id, count) => {
    if (scratch[id] === 0) met.push(id)
    scratch[id] += count
  })
  const ids = new Uint32Array(met).sort()
  const counts = ids.map((id) => scratch[id])
  for (const id of met) scratch[id] = 0
  return { table, ids, counts }
}

export function added(samples: readonly Sample[]): Sample {
  if (samples.length === 1) return samples[0]
  const counted = tally(samples[0].table, (add) => {
    for (const { ids, counts } of samples) for (let at = 0; at < ids.length; at++) add(ids[at], counts[at])
  })
  return { ...counted, verses: versesIn(samples), stretches: samples.flatMap(({ stretches }) => stretches) }
}

type Part = { unit: UnitHead } & Omit<VerseFeatures, 'table'>

function cut(parts: readonly Part[], table: readonly Feature[], size: number): Sample[] {
  const all = parts.flatMap((part) => part.verses.map((_, at) => ({ part, at })))
  return evenRuns(all, size).map((run) => {
    const pieces = [...groupBy(run, ({ part }) => part)].map(([part, own]) => ({
      ...part,
      from: part.verses[own[0].at - 1]?.to ?? 0,
      first: part.verses[own[0].at],
      last: part.verses[own.at(-1)!.at],
    }))
    const counted = tally(table, (add) => {
      for (const { ids, from, last } of pieces) for (let at = from; at < last.to; at++) add(ids[at], 1)
    })
    return { ...counted, verses: run.length, stretches: pieces.map(({ unit, first, last }) => ({ unit, first, last })) }
  })
}

/** The selection's texts. Only one work's verses are held at a time. */
export async function readTexts(run: Run, by: string | null): Promise<Text[]> {
  const [table, renumberings] = [new FeatureTable(), new WeakMap<Feature[], Int32Array>()]
  const texts: (Text & { file: string })[] = []
  const names = new Map<string, string>()
  let open: Part[] = []

  function close(): void {
    for (const [key, parts] of groupBy(open, ({ unit }) => (by === null ? '' : groupKey(unit, by)))) {
      const { unit } = parts[0]
      const name = by === null ? null : valueOf(unit, by)
      if (name && !names.has(key)) names.set(key, name)
      texts.push({
        name: unit.row?.id ?? unit.work.title,
        file: unit.work.id,
        candidate: name ? { key, name: names.get(key)! } : null,
        samples: cut(parts, table.features, name ? SAMPLE_VERSES : SAMPLE_VERSES / STEPS_OF_SAMPLE),
      })
    }
    open = []
  }

  for await (const { unit, value } of run.each(verseFeatures, undefined, by === null ? [] : [by])) {
    const before = open.at(-1)?.unit
    const isNextRow = unit.row !== undefined && unit.position !== before?.position && !unit.before
    if (unit.work.key !== before?.work.key || isNextRow) close()
    const known = renumberings.get(value.table) ?? new Int32Array(value.table.length).fill(-1)
    renumberings.set(value.table, known)
    const ids = value.ids.map((id) =>
      known[id] >= 0 ? known[id] : (known[id] = table.idOf(value.table[id].family, value.table[id].feature)),
    )
    open.push({ unit, ids, verses: value.verses })
  }
  close()
  for (const alike of groupBy(texts, ({ name }) => name).values()) {
    if (alike.some(({ file }) => file !== alike[0].file)) for (const text of alike) text.name += ` (${text.file})`
  }
  return texts
}
