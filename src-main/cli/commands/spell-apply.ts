import { Option } from 'commander'
import { query } from '../../../src-shared/analyses/query.ts'
import { unitTexts } from '../../../src-shared/analyses/spelling/layers.ts'
import { applyChanges, type ListedChange } from '../../../src-shared/analyses/spelling/listed-changes.ts'
import type { Run } from '../../../src-shared/analyses/run.ts'
import { csvTable } from '../../../src-shared/table/csv.ts'
import { groupBy } from '../../../src-shared/table/group-by.ts'
import { findSources } from '../../corpus/find-sources.ts'
import { copyWriter } from '../../export/corrected-copies.ts'
import { readChanges } from '../change-list.ts'
import { EXIT, UsageError } from '../exit.ts'
import { corpusCommand, type CommonFlags } from '../flags.ts'
import { tell, warn } from '../messages.ts'
import { perform } from '../query-command.ts'
import { Invocation } from '../resources.ts'
import { selectingOptions, type SelectingFlags } from '../selecting.ts'

type Flags = CommonFlags & SelectingFlags & { changes: string; to: string }

export const applyCommand = corpusCommand({
  name: 'apply',
  summary: 'write corrected copies of texts',
  description:
    'Write each file into a folder as plain UTF-8 text, with the changes of a table made. The table is the ' +
    'application’s list of changes, or that of "spell check" once you have gone through it. Print document, changes ' +
    'and misplaced for each file.',
  options: [
    new Option('--changes <FILE>', 'CSV: document, line, column, word, and replacement or suggestion'),
    new Option('--to <FOLDER>', 'where the copies go'),
  ]
    .map((option) => option.makeOptionMandatory())
    .concat(selectingOptions()),
  examples: ['terzina spell apply scans/ --changes changes.csv --to corrected/'],
}).action(async (paths: string[], flags: Flags) => {
  if (flags.changes === '' || flags.to === '') throw new UsageError('a path is empty')
  const changes = groupBy(await readChanges(flags.changes), ({ document }) => document)
  const invocation = new Invocation(flags)
  invocation.alsoReads.push(flags.changes)
  const { sources } = await findSources(paths)
  const inputs = [...sources.map(({ path }) => path), flags.changes, flags.catalogue ?? [], flags.corrections ?? []]
  const writeCopy = copyWriter(flags.to, { inputs: inputs.flat() })

  const copies = query({
    parameters: {},
    needs: [unitTexts],
    readsFilesOnce: true,
    async write(run, _, { write }) {
      const rows = []
      const [chosen, read] = [await chosenDocuments(run), new Set<string>()]
      for await (const { document, text } of wholeFiles(run)) {
        read.add(document)
        if (chosen?.has(document) === false) continue
        const own = changes.get(document) ?? []
        const { text: corrected, misplaced } = applyChanges(text, own)
        misplaced.forEach(reportMisplaced)
        await writeCopy(document, corrected)
        rows.push({ document, changes: own.length - misplaced.length, misplaced: misplaced.length })
      }
      for (const document of changes.keys())
        if (!read.has(document))
          warn(flags, `${flags.changes}: it has changes for a file that is not read: ${document}`)
      await write(csvTable(['document', 'changes', 'misplaced'], rows))
    },
  })
  await perform(copies, {}, invocation, paths)
})

function reportMisplaced({ document, line, column, word }: ListedChange): void {
  tell(`${document}: "${word}" is not at line ${line}, column ${column}, and was not changed`)
  process.exitCode = EXIT.failure
}

/** Null for all. */
async function chosenDocuments(run: Run): Promise<Set<string> | null> {
  if (run.selection.where.length === 0) return null
  const chosen = new Set<string>()
  for await (const { unit } of run.each(unitTexts, undefined)) chosen.add(unit.work.document)
  return chosen
}

/** Lines are counted from a file's start, so a file is read whole, whatever part of it is selected. */
async function* wholeFiles(run: Run): AsyncGenerator<{ document: string; text: string }> {
  let file = null as { document: string; text: string } | null
  for await (const { unit, value } of run.on({ ...run.selection, where: [] }).each(unitTexts, undefined)) {
    if (file === null || unit.position === 0) {
      if (file) yield file
      file = { document: unit.work.document, text: '' }
    }
    file.text += value
  }
  if (file) yield file
}
