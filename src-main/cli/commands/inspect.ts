import { Option } from 'commander'
import { queries } from '../../../src-shared/analyses/layout/queries.ts'
import { checkExcel, FILE_PARAMETERS } from '../../../src-shared/analyses/query.ts'
import { textOf, type Message } from '../../../src-shared/language/message.ts'
import { csvTable, type Cell } from '../../../src-shared/table/csv.ts'
import { jsonText, type TableFormat } from '../../../src-shared/table/table-file.ts'
import { LEFT_OUT_KINDS } from '../../../src-shared/text/layout/left-out.ts'
import { layoutRemarks } from '../../../src-shared/text/layout/remarks.ts'
import { chunksOf, type Notice } from '../../corpus/chunks.ts'
import { joinFacts, type FileFacts } from '../../corpus/file-facts.ts'
import { sizeOf } from '../../corpus/source.ts'
import { Scheduler } from '../../engines/scheduler.ts'
import { analyse, type Analysis } from '../analysis.ts'
import { UsageError } from '../exit.ts'
import { corpusCommand, type CommonFlags } from '../flags.ts'
import { inspectParts } from '../inspect-job.ts'
import { optionOf } from '../options.ts'
import { perform } from '../query-command.ts'
import { Invocation } from '../resources.ts'

// prettier-ignore
const FACTS = ['format', 'encoding', 'language', 'sections', 'verses', 'paragraphs', 'title', 'author', 'label'] as const
const COLUMNS = ['document', 'status', ...FACTS, 'note'] as const

type Row = Record<(typeof COLUMNS)[number], Cell> & {
  leftOut: Record<string, number> | null
  doubtful: number | null
  witnesses: FileFacts['witnesses'] | null
}

type Flags = CommonFlags & TableFormat & { lines?: boolean; doubts?: boolean; cite?: boolean }

export const inspectCommand = corpusCommand({
  name: 'inspect',
  summary: 'report what each file is read as, and what is skipped and why',
  description:
    'Print the import report: a row for each file, with its format, encoding and language, how much verse and prose ' +
    'it holds, what was left out or is in doubt, or why it was skipped or could not be read.',
  options: [
    ...Object.values(FILE_PARAMETERS).map(optionOf),
    new Option('--lines', 'list the lines that were left out or are in doubt'),
    new Option('--doubts', 'list only the lines that are in doubt'),
    new Option('--cite', 'with those, add author, work and ref at the end of CSV'),
  ],
  examples: [
    'terzina inspect corpus/',
    'terzina inspect book.pdf --doubts',
    'terzina inspect old.txt --encoding mac-roman --as verse --format json',
  ],
}).action((paths: string[], flags: Flags) => {
  checkExcel(flags)
  if (flags.lines || flags.doubts) return listLines(paths, flags)
  if (flags.cite) throw new UsageError('--cite is for --lines or --doubts')
  async function print(analysis: Analysis): Promise<void> {
    const { corpus, skipped, target } = analysis
    const files = await inspectFiles(analysis)
    target.notify([...files.values()].flatMap(({ notices }) => notices))
    const read = corpus.sources.map(({ path, name }) => {
      const { facts, notices } = files.get(path)!
      const status = notices.some(({ about }) => about === 'failure') ? 'failed' : 'read'
      return row(
        name,
        status,
        notices.filter(({ about }) => about !== 'doubt').map(({ message }) => message),
        facts,
      )
    })
    const unread = skipped.map(({ name, cause, failed }) => row(name, failed ? 'failed' : 'skipped', [cause]))
    const rows = [...read, ...unread]
    await target.write(flags.format === 'json' ? jsonText(rows) : csvTable(COLUMNS, rows, flags))
  }
  return analyse(paths, flags, print, { reportsFailures: true })
})

function listLines(paths: string[], flags: Flags): Promise<void> {
  const query = queries['inspect:lines']
  const defaults = Object.fromEntries(Object.entries(query.parameters).map(([key, one]) => [key, one.default]))
  const { format, excel, cite, doubts } = flags
  const values = { ...defaults, format, excel, cite, list: doubts ? 'doubtful' : 'all' }
  return perform(query, values, new Invocation(flags), paths, { tellsDoubts: false })
}

/** By path. */
export async function inspectFiles({
  corpus,
  scheduling,
}: Analysis): Promise<Map<string, { facts?: FileFacts; notices: Notice[] }>> {
  const files: Awaited<ReturnType<typeof inspectFiles>> = new Map(
    corpus.sources.map(({ path }) => [path, { notices: [] }]),
  )
  const chunks = chunksOf(corpus.sources, corpus.read, { detail: 'lines', chunkBytes: 1 << 20 })
  for await (const found of new Scheduler(scheduling).map(inspectParts, null, chunks, {
    total: sizeOf(corpus.sources),
  })) {
    for (const one of found) {
      const file = files.get('about' in one ? one.source.path : one.path)!
      if ('about' in one) file.notices.push(one)
      else file.facts = joinFacts(one.index > 0 ? file.facts : undefined, one.facts)
    }
  }
  return files
}

function row(document: string, status: string, remarks: readonly Message[], facts?: FileFacts): Row {
  const layout = facts?.layout ?? {}
  // Headings, speakers and directions alone are no news.
  const lines = layout.note || layout.call || layout.furniture || layout.doubtful ? layoutRemarks(layout, 'en') : []
  const note = [...new Set(remarks.map((remark) => textOf(remark, 'en'))), ...lines].join('; ')
  return {
    document,
    status,
    ...Object.fromEntries(FACTS.map((fact) => [fact, facts?.[fact] ?? null])),
    note: note || null,
    leftOut: facts ? Object.fromEntries(LEFT_OUT_KINDS.map((kind) => [kind, layout[kind] ?? 0])) : null,
    doubtful: facts ? (layout.doubtful ?? 0) : null,
    witnesses: facts?.witnesses ?? null,
  } as Row
}
