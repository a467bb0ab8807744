import { Option } from 'commander'
import {
  compare,
  COMPARED_COLUMNS,
  KEYWORD_COLUMNS,
  keywordsOf,
  OVERLAP_COLUMNS,
} from '../../../../src-shared/analyses/vocabulary/compare.ts'
import { overlapOf, setApart, SETS, type Comparison } from '../../../../src-shared/analyses/vocabulary/compare.ts'
import { lengthOf, type Sample } from '../../../../src-shared/analyses/vocabulary/sample.ts'
import type { IndexedPassage } from '../../../../src-shared/analyses/vocabulary/word-index.ts'
import { UsageError } from '../../exit.ts'
import { corpusCommand } from '../../flags.ts'
import { tableOptions } from '../../tables.ts'
import { minCountOption, stopwordsOption } from './options.ts'
import { passagesUnder, printVocabulary, type Table, type VocabularyFlags } from './print.ts'
import { warn } from '../../messages.ts'

interface Flags extends VocabularyFlags {
  against?: string[]
  labelA?: string
  labelB?: string
}

const SIDES = 'A and B are the two PATHs; or the PATHs and --against; or the texts with --label-a and with --label-b.'

function sideOptions(): Option[] {
  return [
    new Option('--against <PATH>', 'a text of set B; repeat it for several').argParser(
      (path, earlier: string[] | undefined) => [...(earlier ?? []), path],
    ),
    new Option('--label-a <NAME>', 'take as A the texts or rows with this label, and as B the rest'),
    new Option('--label-b <NAME>', 'take as B only those with this label'),
    stopwordsOption('none'),
    ...tableOptions(),
  ]
}

export const compareCommand = corpusCommand({
  name: 'compare',
  summary: 'count or list the words that two sets of texts share, and those of each alone',
  description: `Print how many distinct words A and B have in common, and how many each has alone. ${SIDES}`,
  options: [new Option('--list <SET>', 'print the words themselves').choices([...SETS, 'all']), ...sideOptions()],
  examples: [
    'terzina vocabulary compare inferno.txt paradiso.txt',
    'terzina vocabulary compare inferno.txt purgatorio.txt --against paradiso.txt --list only_b',
  ],
}).action((paths: string[], flags: Flags & { list?: string }) =>
  printComparison(paths, flags, (comparison) => {
    if (flags.list === undefined) return { columns: OVERLAP_COLUMNS, rows: overlapOf(comparison) }
    const rows = comparison.words.filter(({ set }) => flags.list === 'all' || set === flags.list)
    return { columns: COMPARED_COLUMNS, rows }
  }),
)

export const keywordsCommand = corpusCommand({
  name: 'keywords',
  summary: 'find the words that set two sets of texts apart',
  description:
    'Print the words by falling log-likelihood (15.13 is p < 0.0001), with the log ratio as the size of the effect: ' +
    `1 is twice as frequent in A, and -1 twice as frequent in B. ${SIDES}`,
  options: [minCountOption(1), ...sideOptions()],
  examples: [
    'terzina vocabulary keywords commedia/inferno.txt commedia/',
    'terzina vocabulary keywords passages.tsv --label-a lyric --label-b epic',
  ],
}).action((paths: string[], flags: Flags & { minCount: number }) =>
  printComparison(paths, flags, (comparison) => ({
    columns: KEYWORD_COLUMNS,
    rows: keywordsOf(comparison, flags.minCount),
  })),
)

function printComparison(paths: string[], flags: Flags, tabulate: (comparison: Comparison) => Table): Promise<void> {
  const { against, labelA, labelB } = flags
  const isLabelled = labelA !== undefined || labelB !== undefined
  if (!against && !isLabelled && paths.length !== 2) throw new UsageError(`two sets of texts are needed. ${SIDES}`)
  const [ofA, ofB] = against ? [paths, against] : isLabelled ? [paths, paths] : [[paths[0]], [paths[1]]]
  return printVocabulary({ paths: [...paths, ...(against ?? [])] }, flags, (sample) => {
    const [allOfA, allOfB] = [side(sample, ofA, labelA), side(sample, ofB, labelB)]
    const [a, b] = setApart(allOfA, allOfB)
    if (!isLabelled && a.length + b.length < allOfA.length + allOfB.length) {
      warn(flags, `the texts that are in both sets are counted only in ${a.length < allOfA.length ? 'B' : 'A'}`)
    }
    return tabulate(compare({ ...sample, passages: a }, { ...sample, passages: b }))
  })
}

function side(sample: Sample, paths: readonly string[], label: string | undefined): IndexedPassage[] {
  const all = passagesUnder(sample.passages, paths)
  if (lengthOf(all) === 0) throw new Error(`there are no words to compare in ${paths.join(', ')}`)
  const chosen = all.filter((passage) => label === undefined || passage.label?.normalize() === label.normalize())
  if (lengthOf(chosen) > 0) return chosen
  const labels = [...new Set(all.flatMap((passage) => passage.label ?? []))].slice(0, 12)
  throw new UsageError(`no text has the label "${label}"; there are ${labels.join(', ') || 'no labels'}`)
}
