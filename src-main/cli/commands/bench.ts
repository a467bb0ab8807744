import { availableParallelism } from 'node:os'
import { basename, resolve } from 'node:path'
import { Argument, Command, Option } from 'commander'
import { version } from '../../../package.json' with { type: 'json' }
import { choice, list, optional, whole, type Parameter } from '../../../src-shared/analyses/parameters.ts'
import { checkExcel, FILE_PARAMETERS } from '../../../src-shared/analyses/query.ts'
import { mode as modeParameter } from '../../../src-shared/analyses/syllables/mode.ts'
import { allAgree, BENCH_ENGINES, BENCH_JOBS, BENCH_LIMITS, casesOf, wasBusy } from '../../../src-shared/bench/run.ts'
import type { BenchJob, BenchNews, BenchRun, Plan } from '../../../src-shared/bench/run.ts'
import { adviceFor, CASE_COLUMNS, caseRows, type CaseRow } from '../../../src-shared/bench/summary.ts'
import { threshold } from '../../../src-shared/analyses/similarity/parameters.ts'
import { JOINS } from '../../../src-shared/analyses/similarity/term-join.ts'
import { csvTable } from '../../../src-shared/table/csv.ts'
import { jsonText, type TableFormat } from '../../../src-shared/table/table-file.ts'
import { describeMachine, measure } from '../../bench/measure.ts'
import type { Source } from '../../corpus/source.ts'
import { findSpark } from '../../engines/spark/installation.ts'
import { analyse, type Analysis } from '../analysis.ts'
import { UsageError } from '../exit.ts'
import { clusterOptions, outputOptions, type CommonFlags } from '../flags.ts'
import { tell, warn } from '../messages.ts'
import { optionOf, parserOf } from '../options.ts'
import { inspectFiles } from './inspect.ts'

type Flags = TableFormat & CommonFlags & Omit<Plan, 'job' | 'chunks'> & { chunks?: number }

function listOption<Item>(flag: string, help: string, item: Parameter<Item>, usual: Item[]): Option {
  const parse = parserOf<Item[]>(list(item))
  return new Option(flag, help).argParser((text) => [...new Set(parse(text))]).default(usual, usual.join())
}

const OPTIONS = [
  listOption('--engines <LIST>', `of ${BENCH_ENGINES.join(', ')}`, choice(BENCH_ENGINES), ['sequential', 'parallel']),
  listOption('--workers <LIST>', 'numbers of workers', whole(1, BENCH_LIMITS.workers), [
    ...new Set([1, availableParallelism()]),
  ]),
  listOption('--sizes <LIST>', 'how many times over to take the corpus', whole(1, BENCH_LIMITS.size), [1]),
  optionOf(optional(whole(1, BENCH_LIMITS.chunks, { flag: '--chunks <N>', help: 'cut the work into about N pieces' }))),
  optionOf(whole(1, BENCH_LIMITS.repeats, { flag: '--repeats <N>', help: 'timed runs, after a warm-up', default: 3 })),
  listOption('--thresholds <LIST>', 'for similar: the least cosines', threshold, [0.5]),
  listOption('--joins <LIST>', `for similar: of ${JOINS.join(', ')}`, choice(JOINS), ['once']),
  ...[modeParameter, ...Object.values(FILE_PARAMETERS)].map(optionOf),
  ...clusterOptions(),
  ...outputOptions(),
]

const EXAMPLES = `
Examples:
  terzina bench syllables commedia/ --workers 1,2,4 --sizes 1,5,20
  terzina bench syllables commedia/ --engines parallel,spark-max-parallelism,spark-min-communication
  terzina bench similar stanzas.tsv --thresholds 0.3,0.6 --joins naive,prefix,once --format json`

export const benchCommand = new Command('bench')
  .summary('time a job on each engine')
  .description(
    'Time a job by engine, workers and size, phase by phase, and check that all give the same result. CSV has the ' +
      "medians, in seconds. JSON has every trial, Spark's stages and the machine. A LIST is separated by commas.",
  )
  .addArgument(new Argument('<JOB>', 'what to time').choices(BENCH_JOBS))
  .argument('<PATH...>', 'a file or a folder')
  .addHelpText('after', EXAMPLES)
  .action(bench)
for (const option of OPTIONS) benchCommand.addOption(option)

async function bench(job: BenchJob, paths: string[], flags: Flags): Promise<void> {
  checkExcel(flags)
  const { engines, workers, chunks = null, sizes, repeats, thresholds, joins, mode, master, sharedFolder } = flags
  const plan: Plan = { job, mode, engines, workers, chunks, sizes, repeats, thresholds, joins }
  if (job !== 'syllables' && engines.includes('spark-min-communication')) {
    throw new UsageError('spark-min-communication is a strategy for syllables alone')
  }
  if (casesOf(plan).some(({ engine }) => engine.startsWith('spark'))) findSpark()
  else if ((master ?? sharedFolder) !== undefined) throw new UsageError('--engines names no Spark engine')
  // The application runs this command as its child, and it must not outlive the application.
  process.once('disconnect', () => process.exit(1)).channel?.unref()
  const report = (news: BenchNews): unknown => process.send?.(news)

  await analyse(paths, { output: flags.output, quiet: flags.quiet }, async (analysis) => {
    const [started, machine] = [new Date().toISOString(), describeMachine()]
    if (wasBusy(machine)) warn(flags, 'the machine is busy, so these times are not its best')
    const sources = await readablePart(analysis)
    const cases = await measure(plan, sources, {
      script: new URL('trial.js', import.meta.url),
      master,
      sharedFolder,
      onProgress(share) {
        analysis.scheduling.onProgress?.({ title: 'Timing', done: share, total: 1 })
        report({ share })
      },
    })
    const name = paths.map((path) => basename(resolve(path))).join(', ')
    const run: BenchRun = {
      started,
      version,
      corpus: name,
      master: master ?? null,
      machine,
      plan,
      cases,
      agree: allAgree(cases),
    }
    await analysis.target.write(flags.format === 'json' ? jsonText(run) : csvTable(CASE_COLUMNS, caseRows(run), flags))
    if (!run.agree) process.exitCode = 1
    if (!run.agree) tell('the engines did NOT all give the same result; --format json shows each digest')
    else if (!flags.quiet) tell(verdict(run))
  })
}

/** A file that cannot be read would count towards the throughput. */
async function readablePart(analysis: Analysis): Promise<Source[]> {
  const { corpus, target } = analysis
  if (corpus.sources.some(({ size }) => size === null)) {
    throw new UsageError('a benchmark reads its input many times, so it must be files, not a pipe')
  }
  const notices = [...(await inspectFiles(analysis)).values()].flatMap((file) => file.notices)
  const failures = notices.filter(({ about }) => about === 'failure')
  target.notify(failures)
  const failed = new Set(failures.map(({ source }) => source.path))
  const sources = corpus.sources.filter(({ path }) => !failed.has(path))
  if (sources.length === 0) throw new Error('no text could be read')
  return sources
}

function verdict(run: BenchRun): string {
  const { best, next, isClear } = adviceFor(run)
  const named = ({ engine, workers, seconds }: CaseRow): string =>
    `${engine}${workers > 1 ? ` with ${workers} workers` : ''} (${seconds.toFixed(2)} s)`
  const rival = next === null ? '' : `, ${isClear ? 'ahead of' : 'but too close to tell from'} ${named(next)}`
  return `every trial gave the same result. The fastest at size ${best.size} was ${named(best)}${rival}`
}
