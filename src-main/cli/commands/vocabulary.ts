import { Command } from 'commander'
import { compareCommand, keywordsCommand } from './vocabulary/compare.ts'
import { collocatesCommand, trendCommand } from './vocabulary/matches.ts'
import { growthCommand, richnessCommand } from './vocabulary/richness.ts'
import { spreadCommand } from './vocabulary/spread.ts'
import { stopwordsCommand, wordsCommand } from './vocabulary/words.ts'

const TABLES = [
  richnessCommand,
  growthCommand,
  wordsCommand,
  trendCommand,
  compareCommand,
  keywordsCommand,
  spreadCommand,
  collocatesCommand,
  stopwordsCommand,
]

export const vocabularyCommand = new Command('vocabulary')
  .summary('richness, word lists, comparisons, spread over genres, and collocates')
  .description("The vocabulary's tables. Words are a reader's: l'amore counts towards amore, and po' is one word.")

for (const table of TABLES) vocabularyCommand.addCommand(table)
