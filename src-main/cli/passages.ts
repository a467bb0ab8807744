// What `similar` and `cluster` share.
import { InvalidArgumentError, Option } from 'commander'
import { UNITS, type TextPassage, type Unit } from '../../src-shared/analyses/similarity/passages.ts'
import { LONGEST_NGRAM, type Ngrams } from '../../src-shared/analyses/similarity/terms.ts'
import { messageOf } from '../../src-shared/language/message.ts'
import type { Source } from '../corpus/find-sources.ts'
import { runJob } from '../engines/run.ts'
import { cutPassages } from '../jobs/cut-passages.ts'
import type { Analysis } from './analysis.ts'
import type { CommonFlags } from './flags.ts'
import { canRedraw, CLEAR_LINE } from './messages.ts'
import type { TableFlags } from './tables.ts'

export interface PassageFlags extends CommonFlags, TableFlags {
  unit: Unit
  ngrams?: NonNullable<Ngrams>
}

export function passageOptions(): Option[] {
  return [
    new Option('--unit <UNIT>', "what a passage is; auto takes a table's rows, and otherwise stanzas and paragraphs")
      .choices(UNITS)
      .default('auto'),
    new Option('--ngrams <N[-M]>', 'weigh runs of N to M characters and not words, for old spelling').argParser(
      parseNgrams,
    ),
  ]
}

export async function readPassages(
  { corpus, control, target }: Analysis,
  { unit }: PassageFlags,
  named: readonly Source[] = corpus.sources,
): Promise<TextPassage[]> {
  // A file that is named twice would be its own best match.
  const paths = new Set<string>()
  const sources = named.filter(({ path }) => !paths.has(path) && paths.add(path))
  const { value, notices } = (await runJob(cutPassages, { ...corpus, sources }, { unit }, control)).result
  const heard = new Set([...value.map(({ document }) => document), ...notices.map(({ source }) => source.name)])
  const lack = messageOf(`it has no ${unit === 'auto' ? 'passage' : unit}`)
  target.notify(notices)
  if (value.length === 0) {
    const where = sources.length === 1 ? sources[0].name : 'these files'
    throw new Error(`no ${unit === 'auto' ? 'passage was' : `${unit} (see --unit) was`} found in ${where}`)
  }
  target.notify(
    sources.filter(({ name }) => !heard.has(name)).map((source) => ({ source, about: 'content', message: lack })),
  )
  return value
}

/** Runs a stage that counts something other than bytes, and shows how far it has come. */
export async function withProgress<Result>(
  { quiet }: Pick<CommonFlags, 'quiet'>,
  title: string,
  work: (show: (share: number) => void) => Promise<Result>,
): Promise<Result> {
  let shown = ''
  const show = (share: number): void => {
    const line = `${CLEAR_LINE}${title}: ${Math.floor(100 * share)}%`
    if (!quiet && canRedraw() && line !== shown) process.stderr.write((shown = line))
  }
  try {
    return await work(show)
  } finally {
    if (shown) process.stderr.write(CLEAR_LINE)
  }
}

function parseNgrams(text: string): Ngrams {
  const [, from, to = from] = /^(\d+)(?:-(\d+))?$/.exec(text) ?? []
  const [shortest, longest] = [Number(from), Number(to)]
  if (shortest >= 1 && shortest <= longest && longest <= LONGEST_NGRAM) return [shortest, longest]
  throw new InvalidArgumentError(`Give a length from 1 to ${LONGEST_NGRAM}, or a range such as 3-5.`)
}
