// The process in which `terzina bench` runs one trial.
import type { TrialReply } from '../bench/measure.ts'
import { runTrial, type TrialOrder } from '../bench/trial.ts'
import { chooseEngine } from './choose-engine.ts'
import { keepMemorySmall, tuneForAnalyses } from '../engines/v8-settings.ts'

async function answer(order: TrialOrder): Promise<TrialReply> {
  const { engine: name, workers, master, sharedFolder } = order
  const isLocal = name === 'sequential' || name === 'parallel'
  const engine = chooseEngine(isLocal ? { engine: name, workers } : { engine: 'spark', workers, master, sharedFolder })
  try {
    return { trial: await runTrial(order, engine) }
  } catch (error) {
    return { error: (error as Error).message }
  } finally {
    await engine.close()
  }
}

keepMemorySmall()
tuneForAnalyses()
// The benchmark was cancelled.
process.once('disconnect', () => process.exit(1))
process.on('message', async (order: TrialOrder | 'leave') => {
  if (order === 'leave') process.exit()
  process.send!(await answer(order))
})
