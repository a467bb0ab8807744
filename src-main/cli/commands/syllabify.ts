import { InvalidArgumentError, Option } from 'commander'
import { checkSeparator } from '../../../src-shared/syllables/marks.ts'
import type { Mode } from '../../../src-shared/syllables/mode.ts'
import { streamJob } from '../../engines/run.ts'
import { syllabify } from '../../jobs/syllabify.ts'
import { analyse } from '../analysis.ts'
import { corpusCommand, correctionsOption, modeOption, type CommonFlags } from '../flags.ts'

interface Flags extends CommonFlags {
  mode: Mode
  separator: string
}

export const syllabifyCommand = corpusCommand({
  name: 'syllabify',
  summary: 'print the text with a mark after each syllable',
  description:
    "Print the text with a mark after each syllable but a document's last. All else is kept. A separator or a " +
    'backslash that was in the text gets a backslash before it.',
  options: [
    modeOption(),
    new Option('--separator <S>', 'the mark').default('#').argParser(parseSeparator),
    correctionsOption(),
  ],
  examples: [
    'terzina syllabify inferno.txt',
    'terzina syllabify novels/ --mode word --separator "|" --output divided.txt',
    'echo "mi ritrovai per una selva oscura" | terzina syllabify - --mode verse',
  ],
}).action((paths: string[], flags: Flags) =>
  analyse(paths, flags, async ({ corpus, corrections, target, control }) => {
    await streamJob(syllabify, corpus, { mode: flags.mode, separator: flags.separator, corrections }, target, control)
  }),
)

function parseSeparator(separator: string): string {
  const fault = checkSeparator(separator)
  if (fault !== null) throw new InvalidArgumentError(fault)
  return separator
}
