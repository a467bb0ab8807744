import { checkExcel, FILE_PARAMETERS } from '../../../src-shared/analyses/query.ts'
import { textOf, type Message } from '../../../src-shared/language/message.ts'
import { csvTable, type Cell } from '../../../src-shared/table/csv.ts'
import { jsonText, type TableFormat } from '../../../src-shared/table/table-file.ts'
import { chunksOf, type Notice } from '../../corpus/chunks.ts'
import { joinFacts, type FileFacts } from '../../corpus/file-facts.ts'
import { sizeOf } from '../../corpus/find-sources.ts'
import { Scheduler } from '../../engines/scheduler.ts'
import { analyse, type Analysis } from '../analysis.ts'
import { corpusCommand, type CommonFlags } from '../flags.ts'
import { inspectParts } from '../inspect-job.ts'
import { optionOf } from '../options.ts'

// prettier-ignore
const FACTS = ['format', 'encoding', 'language', 'sections', 'verses', 'paragraphs', 'title', 'author', 'label'] as const
const COLUMNS = ['document', 'status', ...FACTS, 'note'] as const

type Row = Record<(typeof COLUMNS)[number], Cell>

export const inspectCommand = corpusCommand({
  name: 'inspect',
  summary: 'report what each file is read as, and what is skipped and why',
  description:
    'Print the import report: a row for each file, with its format, encoding and language, how much verse and prose ' +
    'it holds, or why it was skipped or could not be read.',
  options: Object.values(FILE_PARAMETERS).map(optionOf),
  examples: ['terzina inspect corpus/', 'terzina inspect old.txt --encoding mac-roman --as verse --format json'],
}).action((paths: string[], flags: CommonFlags & TableFormat) => {
  checkExcel(flags)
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
        notices.map(({ message }) => message),
        facts,
      )
    })
    const unread = skipped.map(({ name, cause, failed }) => row(name, failed ? 'failed' : 'skipped', [cause]))
    const rows = [...read, ...unread]
    await target.write(flags.format === 'json' ? jsonText(rows) : csvTable(COLUMNS, rows, flags))
  }
  return analyse(paths, flags, print, { reportsFailures: true })
})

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
  const note = [...new Set(remarks.map((remark) => textOf(remark, 'en')))].join('; ')
  return {
    document,
    status,
    ...Object.fromEntries(FACTS.map((fact) => [fact, facts?.[fact] ?? null])),
    note: note || null,
  } as Row
}
