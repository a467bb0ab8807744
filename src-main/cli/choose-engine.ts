import { availableParallelism } from 'node:os'
import { fileURLToPath } from 'node:url'
import { engineBySize } from '../engines/by-size.ts'
import type { Engine } from '../engines/engine.ts'
import { parallelEngine } from '../engines/parallel.ts'
import { sequentialEngine } from '../engines/sequential.ts'
import { SparkEngine } from '../engines/spark/spark.ts'
import { threadWorkers } from '../engines/threads.ts'
import { exitOnSignals, UsageError } from './exit.ts'
import type { CommonFlags } from './flags.ts'

/** Each worker holds a lexicon and a part of the input. More than this would pass the 300 MB that we keep to. */
const DEFAULT_WORKERS = 2

/**
 * Below this, starting the workers and filling a word cache in each costs more than they save. With two cores it takes
 * more, since one thread already keeps the other core busy compiling and collecting garbage.
 */
const PARALLEL_FROM_BYTES = (availableParallelism() > 2 ? 8 : 32) << 20

/** V8 would let each thread's young generation alone grow past 100 MB. */
const WORKER_LIMITS = { maxYoungGenerationSizeMb: 6 }

export function chooseEngine({ engine, workers, master, sharedFolder }: CommonFlags): Engine {
  if (engine === 'spark') {
    exitOnSignals()
    return new SparkEngine({ bundle: fileURLToPath(new URL('.', import.meta.url)), master, workers, sharedFolder })
  }
  if (master !== undefined) throw new UsageError('--master is for --engine spark')
  if (sharedFolder !== undefined) throw new UsageError('--shared-folder is for --engine spark')
  const count = workers ?? Math.min(availableParallelism(), DEFAULT_WORKERS)
  if (engine === 'sequential' || (engine === undefined && count === 1)) return sequentialEngine()
  // The bundle's worker.js lies beside the file that this code ends up in.
  const parallel = parallelEngine(threadWorkers(new URL('worker.js', import.meta.url), WORKER_LIMITS), count)
  if (engine === 'parallel' || workers !== undefined) return parallel
  return engineBySize(sequentialEngine(), parallel, PARALLEL_FROM_BYTES)
}
