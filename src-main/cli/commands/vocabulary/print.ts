import { resolve, sep } from 'node:path'
import type { Group, Grouping } from '../../../../src-shared/analyses/vocabulary/groups.ts'
import type { Query } from '../../../../src-shared/analyses/vocabulary/query.ts'
import { languagesWithoutList, sampleOf, type Sample } from '../../../../src-shared/analyses/vocabulary/sample.ts'
import type { Hit } from '../../../../src-shared/analyses/vocabulary/search.ts'
import type { IndexedPassage } from '../../../../src-shared/analyses/vocabulary/word-index.ts'
import { runJob } from '../../../engines/run.ts'
import type { Cell } from '../../../../src-shared/table/csv.ts'
import { indexWords } from '../../../jobs/index-words.ts'
import { analyse } from '../../analysis.ts'
import { UsageError } from '../../exit.ts'
import type { CommonFlags } from '../../flags.ts'
import { checkExcel, formatTable, type TableFlags } from '../../tables.ts'
import { noListFor, stopwordsNamed, type OwnLabel } from './options.ts'
import { warn } from '../../messages.ts'

/** Each chunk brings its own list of words, so a larger one leaves fewer to be joined. */
const CHUNK_BYTES = 4 << 20

export interface VocabularyFlags extends CommonFlags, TableFlags {
  stopwords?: string
  label?: OwnLabel[]
}

export interface Table {
  columns: readonly string[]
  rows: readonly object[]
}

/** Indexes the texts, each of them once, and prints the table that `tabulate` makes of them. */
export async function printVocabulary(
  { paths, query = null }: { paths: readonly string[]; query?: Query | null },
  flags: VocabularyFlags,
  tabulate: (sample: Sample, hits: Hit[]) => Table,
): Promise<void> {
  checkExcel(flags)
  const { lists, files } = await stopwordsNamed(flags.stopwords ?? 'none')
  await analyse(
    paths,
    flags,
    async ({ corpus, target, control }) => {
      const sources = [...new Map(corpus.sources.map((source) => [source.path, source])).values()]
      const chunking = { ...control, chunkBytes: CHUNK_BYTES }
      const { value, notices } = (await runJob(indexWords, { ...corpus, sources }, { query }, chunking)).result
      target.notify(notices)
      for (const [label, path] of flags.label ?? []) {
        const labelled = passagesUnder(value.passages, [path])
        if (labelled.length === 0) throw new UsageError(`--label names ${path}, which holds none of the texts read`)
        for (const passage of labelled) passage.label = label
      }
      for (const language of lists ? languagesWithoutList(value, lists) : []) warn(flags, noListFor(language))
      const { columns, rows } = tabulate(sampleOf(value, lists), value.hits)
      await target.write(formatTable(columns, rows as Record<string, Cell>[], flags))
    },
    { alsoReads: files },
  )
}

export function passagesUnder(passages: readonly IndexedPassage[], paths: readonly string[]): IndexedPassage[] {
  const roots = paths.map((path) => (path === '-' ? path : resolve(path)))
  const isUnder = (file: string, root: string): boolean =>
    file === root || file.startsWith(root.endsWith(sep) ? root : root + sep)
  return passages.filter(({ documentKey }) => roots.some((root) => isUnder(documentKey, root)))
}

/** A table whose first columns name each row's group. */
export function groupTable<Row extends Omit<Group, 'passages'>>(
  by: Grouping,
  columns: readonly (keyof Row & string)[],
  rows: readonly Row[],
): Table {
  const first = by === 'section' || by === 'work' ? 'document' : by
  const others = [...(by === 'section' ? (['section'] as const) : []), ...columns]
  return {
    columns: [first, ...others],
    rows: rows.map((row) => Object.fromEntries([[first, row.name], ...others.map((column) => [column, row[column]])])),
  }
}
