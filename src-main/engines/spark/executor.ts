// What runs in the Node process beside each of Spark's Python workers.
import type { AnyMapper, Chunk, Reducer } from '../../../src-shared/analyses/job.ts'
import { messageOf } from '../../../src-shared/language/message.ts'
import { pack, readFrames, unpack, writeFrame, type Task } from './frames.ts'

type Step = Task & { verb: 'map' | 'scatter' | 'reduce' }

export async function serveExecutor(jobs: readonly AnyMapper[]): Promise<void> {
  // A cancelled job's worker is gone before its answer is ready.
  process.stdout.on('error', () => process.exit())
  let options: unknown
  for await (const { header, blobs } of readFrames<Step>(process.stdin)) {
    try {
      const [fresh, ...inputs] = blobs
      if (fresh.length > 0) options = unpack(fresh)
      const job = jobs.find(({ name }) => name === header.job)
      if (!job) throw new Error(`This executor has no job named ${header.job}`)
      const results = await perform(job, header, options, inputs)
      writeFrame(process.stdout, {}, results.map(pack))
    } catch (error) {
      writeFrame(process.stdout, { error: JSON.stringify(messageOf(error)) })
    }
  }
}

async function perform(job: AnyMapper, step: Step, options: unknown, inputs: Uint8Array[]): Promise<unknown[]> {
  if (step.verb === 'map') return [await job.map(unpack(inputs[0]), options)]
  const reducer = job as Reducer<unknown, Chunk, unknown>
  let total = reducer.empty()
  for (const input of inputs) {
    total = reducer.merge(total, step.verb === 'scatter' ? await job.map(unpack(input), options) : unpack(input))
  }
  if (step.verb === 'scatter') return reducer.scatter!(total, step.shares)
  return [reducer.reduce ? reducer.reduce(total, options) : total]
}
