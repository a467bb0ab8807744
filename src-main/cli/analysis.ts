import { readFile } from 'node:fs/promises'
import type { Write } from '../../src-shared/analyses/run.ts'
import { namesFile } from '../../src-shared/text/rulings/ruling.ts'
import type { Correction } from '../../src-shared/verse/correction.ts'
import type { CorrectionsFile } from '../../src-shared/verse/corrections-file.ts'
import type { Notice } from '../corpus/chunks.ts'
import { decodeText } from '../corpus/encoding.ts'
import { displayName } from '../corpus/file-names.ts'
import { findSources } from '../corpus/find-sources.ts'
import { asReadError } from '../corpus/read-error.ts'
import type { ReadOptions } from '../corpus/reading.ts'
import { type Corpus, type FoundSources, type Source } from '../corpus/source.ts'
import type { Scheduling } from '../engines/scheduler.ts'
import { chooseEngine } from './choose-engine.ts'
import { EXIT, UsageError } from './exit.ts'
import { readOptionsOf, type CommonFlags } from './flags.ts'
import { canRedraw, Messages, warn } from './messages.ts'
import { isStandardOutput, withOutput } from './output.ts'
import { progressBar } from './progress-bar.ts'

/** All that a command needs to do its work. */
export interface Analysis {
  corpora: readonly Corpus[]
  corpus: { sources: readonly Source[]; read: ReadOptions }
  skipped: FoundSources['skipped']
  corrections: readonly Correction[]
  scheduling: Scheduling
  target: { write: Write; notify(notices: readonly Notice[]): void }
}

/**
 * What every command does around its work. When no text at all can be read, an older `--output` stays as it was,
 * unless the command `reportsFailures` and so has something to say even then. It never writes over a text, or
 * over a file that it `alsoReads`.
 */
export async function analyse(
  paths: readonly string[],
  flags: CommonFlags,
  work: (analysis: Analysis) => Promise<void>,
  { reportsFailures = false, alsoReads = [] as readonly string[] } = {},
): Promise<void> {
  if (paths.indexOf('-') !== paths.lastIndexOf('-')) throw new UsageError('standard input (-) can be read only once')
  if (paths.includes('') || flags.output === '') throw new UsageError('a path is empty')
  const { corrections, rulings } = await readCorrections(flags.corrections)
  const found = await findSources(paths)
  const { sources, skipped } = found
  const messages = new Messages(reportsFailures || flags.quiet === true)
  messages.noteSkipped(found)
  const strays = [...new Set(rulings.map(({ file }) => file))].filter(
    (file) => !sources.some(({ path }) => namesFile({ file }, displayName(path))),
  )
  if (strays.length > 0) {
    const others = strays.length > 1 ? ` and ${strays.length - 1} more` : ''
    warn(flags, `${flags.corrections}: it has layout rulings for a file that is not read: ${strays[0]}${others}`)
  }

  function checkSomethingIsRead(): void {
    if (reportsFailures || sources.some(({ path }) => !messages.failedPaths.has(path))) return
    throw new Error(messages.failedPaths.size > 0 ? 'no text could be read' : `there is no text in ${paths.join(', ')}`)
  }

  checkSomethingIsRead()
  const engine = chooseEngine(flags)
  const bar = canRedraw() && !flags.quiet ? progressBar() : null
  const sharesTerminal = isStandardOutput(flags.output) && process.stdout.isTTY
  let isPrinting = false
  try {
    await withOutput(flags.output, [...filesRead(found, flags), ...alsoReads], async (write) => {
      await work({
        corpus: { sources, read: { ...readOptionsOf(flags), rulings } },
        corpora: found.corpora,
        skipped,
        corrections,
        scheduling: { engine, onProgress: (progress) => isPrinting || bar?.show(progress) },
        target: {
          write(data) {
            // Results on the same terminal take the bar's place for good.
            isPrinting = sharesTerminal
            if (isPrinting) bar?.clear()
            return write(data)
          },
          notify: (notices) => messages.notify(notices),
        },
      })
      checkSomethingIsRead()
    })
  } finally {
    bar?.clear()
    await engine.close()
  }
  if (messages.failedPaths.size > 0) process.exitCode = EXIT.failure
}

async function readCorrections(path: string | undefined): Promise<CorrectionsFile> {
  if (path === undefined) return { corrections: [], rulings: [] }
  const { parseCorrections } = await import('../../src-shared/verse/corrections-file.ts')
  const { text } = await readFile(path)
    .then((bytes) => decodeText(bytes))
    .catch((error) => Promise.reject(asReadError(path, error)))
  return parseCorrections(text, path)
}

function filesRead({ sources, skipped }: FoundSources, { corrections }: CommonFlags): string[] {
  const texts = [...sources, ...skipped.filter(({ failed }) => failed)]
  const included = sources.flatMap(({ includes = [] }) => includes)
  return texts.map(({ path }) => (path === '-' ? '/dev/stdin' : path)).concat(included, corrections ?? [])
}
