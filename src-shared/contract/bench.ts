import { z } from 'zod'
import { BENCH_ENGINES, BENCH_JOBS, BENCH_LIMITS, type BenchRun } from '../bench/run.ts'
import { JOINS } from '../analyses/similarity/term-join.ts'
import { id, mode, nothing, reply } from './message.ts'

const upTo = (most: number): z.ZodInt => z.int().min(1).max(most)
const some = <Item extends z.ZodType>(item: Item): z.ZodArray<Item> => z.array(item).min(1).max(100)

const plan = z.strictObject({
  job: z.enum(BENCH_JOBS),
  mode,
  engines: some(z.enum(BENCH_ENGINES)),
  workers: some(upTo(BENCH_LIMITS.workers)),
  chunks: upTo(BENCH_LIMITS.chunks).nullable(),
  sizes: some(upTo(BENCH_LIMITS.size)),
  repeats: upTo(BENCH_LIMITS.repeats),
  thresholds: some(z.number().min(0.001).max(1)),
  joins: some(z.enum(JOINS)),
})

/** A run is known by the time that it started. */
const run = z.strictObject({ started: z.iso.datetime() })

export const benchMessages = {
  /** An empty master is this machine. */
  'bench:run': {
    request: z.strictObject({ corpusId: id, plan, master: z.string().trim().max(500) }),
    response: reply<BenchRun>(),
  },
  /** The latest first. */
  'bench:list': { request: nothing, response: reply<BenchRun[]>() },
  'bench:remove': { request: run, response: reply<void>() },
  'bench:export': { request: run, response: reply<string | null>() },
}
