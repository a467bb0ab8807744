import type { Skipped, Source } from '../../corpus/find-sources.ts'
import { runJob } from '../../engines/run.ts'
import type { Cell } from '../../../src-shared/table/csv.ts'
import { textOf } from '../../../src-shared/language/message.ts'
import type { Notice } from '../../jobs/corpus-chunks.ts'
import { inspect, type Inspection } from '../../jobs/inspect.ts'
import { analyse } from '../analysis.ts'
import { corpusCommand, type CommonFlags } from '../flags.ts'
import { checkExcel, formatTable, tableOptions, type TableFlags } from '../tables.ts'

const FACTS = [
  'format',
  'encoding',
  'language',
  'sections',
  'verses',
  'paragraphs',
  'title',
  'author',
  'label',
] as const
const COLUMNS = ['document', 'status', ...FACTS, 'note'] as const

type Row = Record<(typeof COLUMNS)[number], Cell>

export const inspectCommand = corpusCommand({
  name: 'inspect',
  summary: 'report what each file is read as, and what is skipped and why',
  description:
    'Print the import report: a row for each file, with its format, encoding and language, how much verse and prose ' +
    'it holds, or why it was skipped or could not be read.',
  options: tableOptions(),
  examples: ['terzina inspect corpus/', 'terzina inspect old.txt --encoding mac-roman --as verse --format json'],
}).action((paths: string[], flags: CommonFlags & TableFlags) => {
  checkExcel(flags)
  return analyse(
    paths,
    flags,
    async ({ corpus, skipped, target, control }) => {
      const { value, notices } = (await runJob(inspect, corpus, null, control)).result
      target.notify(notices)
      const noticesOf = byPath(notices)
      const rows = corpus.sources.map((file) => sourceRow(file, value.get(file.path), noticesOf.get(file.path) ?? []))
      await target.write(formatTable(COLUMNS, [...rows, ...skipped.map(skippedRow)], flags))
    },
    { reportsFailures: true },
  )
})

function byPath(notices: readonly Notice[]): Map<string, Notice[]> {
  const groups = new Map<string, Notice[]>()
  for (const notice of notices) groups.set(notice.source.path, [...(groups.get(notice.source.path) ?? []), notice])
  return groups
}

function sourceRow({ name }: Source, inspection: Inspection | undefined, notices: readonly Notice[]): Row {
  const status = notices.some(({ about }) => about === 'failure') ? 'failed' : 'read'
  return row(name, status, inspection, [...new Set(notices.map(({ message }) => textOf(message, 'en')))].join('; '))
}

function skippedRow({ name, cause, failed }: Skipped): Row {
  return row(name, failed ? 'failed' : 'skipped', undefined, textOf(cause, 'en'))
}

function row(document: string, status: string, inspection: Inspection | undefined, note: string): Row {
  const facts = Object.fromEntries(FACTS.map((fact) => [fact, inspection?.[fact] ?? null]))
  return { document, status, ...facts, note: note || null } as Row
}
