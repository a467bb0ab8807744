import { expect, it } from 'vitest'
import { WorkerPool } from './pool.ts'
import type { StartWorker } from './worker.ts'

/** Workers of which the first `deaths` die on their first request. */
function mortal(deaths: number): StartWorker {
  return ({ onReply, onExit }) => {
    const dies = deaths-- > 0
    const reply = () => (dies ? onExit('out of memory') : onReply({ kind: 'mapped', partial: 'done' }))
    return { send: () => void setImmediate(reply), stop() {} }
  }
}

const submit = (pool: WorkerPool) =>
  pool.submit({ job: 'any', options: null, chunk: { bytes: 1 } }, new AbortController().signal)

it('tries a chunk again when its worker dies', async () => {
  expect(await submit(new WorkerPool(mortal(1), 2))).toMatchObject({ kind: 'mapped', partial: 'done' })
})

it('gives up a chunk that kills two workers, and goes on with the next', async () => {
  const pool = new WorkerPool(mortal(2), 1)
  const outcomes = await Promise.all([submit(pool), submit(pool)])
  expect(outcomes).toMatchObject([{ kind: 'lost', cause: 'out of memory' }, { kind: 'mapped' }])
})
