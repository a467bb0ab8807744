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

it('tries again on a new worker, since an idle one may be dying of the same cause', async () => {
  const exits = []
  let isStruck = false
  const pool = new WorkerPool(({ onReply, onExit }) => {
    const isOld = !isStruck
    exits.push(onExit)
    const reply = () => (isOld && isStruck) || onReply({ kind: 'mapped', partial: 'done' })
    return { send: () => void setImmediate(reply), stop() {} }
  }, 2)
  await Promise.all([submit(pool), submit(pool)])
  const outcome = submit(pool)
  isStruck = true
  for (const exit of exits.slice()) exit('the library has ended')
  expect(await outcome).toMatchObject({ kind: 'mapped', partial: 'done' })
})
