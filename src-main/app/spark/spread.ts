import type { Chunk, Mapper } from '../../../src-shared/analyses/job.ts'
import type { Mapped } from '../../engines/engine.ts'
import { taskEngine } from '../task-engine.ts'

export async function* spread<Options, C extends Chunk, Partial>(
  job: Mapper<Options, C, Partial>,
  options: Options,
  chunks: AsyncIterable<C> | Iterable<C>,
  _total: number,
): AsyncGenerator<Mapped<Partial> & { chunk: C }> {
  for await (const chunk of chunks) {
    const one = (async function* () {
      yield chunk
    })()
    for await (const mapped of taskEngine().engine.map(job, options, one)) yield { ...mapped, chunk }
  }
}

export const sparkStrategy = (): string | null => taskEngine().strategy ?? null
