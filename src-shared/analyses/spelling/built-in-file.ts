import file from '../../../resources/spelling/italian.json' with { type: 'json' }

export const builtInFile: {
  credit: string
  words: string
  pairs: string
  pairedWords: number
  runs: string
  early: string[]
} = file
