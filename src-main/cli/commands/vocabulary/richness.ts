import { Option } from 'commander'
import type { Grouping } from '../../../../src-shared/analyses/vocabulary/groups.ts'
import {
  DEFAULT_WINDOW,
  growthBy,
  MEASURES,
  richnessBy,
  type Lack,
} from '../../../../src-shared/analyses/vocabulary/richness.ts'
import { corpusCommand } from '../../flags.ts'
import { tableOptions } from '../../tables.ts'
import { wholeNumber } from '../../whole-number.ts'
import { byOption, labelOption, stopwordsOption } from './options.ts'
import { groupTable, printVocabulary, type VocabularyFlags } from './print.ts'

interface Flags extends VocabularyFlags {
  by: Grouping
  window: number
}

export const richnessCommand = corpusCommand({
  name: 'richness',
  summary: "measure TTR, MATTR, MTLD, HD-D, Yule's K and hapaxes",
  description:
    'Print measures of lexical richness. TTR and the share of hapaxes fall as a text grows, so compare texts of ' +
    "different lengths by MATTR, MTLD, HD-D or Yule's K. A text too short for a measure gets no value, and a note.",
  options: [
    byOption('work'),
    new Option('--window <N>', "MATTR's window, in words").default(DEFAULT_WINDOW).argParser(wholeNumber(2)),
    stopwordsOption('none'),
    labelOption(),
    ...tableOptions(),
  ],
  examples: ['terzina vocabulary richness commedia/', 'terzina vocabulary richness inferno.txt --by canto --window 50'],
}).action((paths: string[], flags: Flags) =>
  printVocabulary({ paths }, flags, (sample) => {
    const rows = richnessBy(sample, flags.by, flags.window).map((row) => ({ ...row, note: noteOn(row.lacks) }))
    return groupTable(flags.by, ['tokens', 'types', 'hapaxes', ...MEASURES, 'note'], rows)
  }),
)

function noteOn(lacks: readonly Lack[]): string | null {
  if (lacks.some(({ measure }) => measure === 'ttr')) return 'no words'
  const reasons = lacks.map(({ measure, needs }) =>
    needs === null ? `${measure} needs a repeated word` : `${measure} needs at least ${needs} words`,
  )
  return reasons.join('; ') || null
}

export const growthCommand = corpusCommand({
  name: 'growth',
  summary: 'print the vocabulary growth curve',
  description: 'Print how many distinct words have been met, at up to a hundred even steps through each text.',
  options: [byOption('work'), stopwordsOption('none'), labelOption(), ...tableOptions()],
  examples: ['terzina vocabulary growth commedia/'],
}).action((paths: string[], flags: Flags) =>
  printVocabulary({ paths }, flags, (sample) =>
    groupTable(flags.by, ['tokens', 'types'], growthBy(sample, flags.by).flat()),
  ),
)
