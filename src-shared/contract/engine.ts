import { z } from 'zod'
import { ENGINE_NAMES, MOST_WORKERS, STRATEGIES, type SparkNeed } from './engine-choices.ts'
import { nothing, reply } from './message.ts'

/** Where the application's long analyses run. An empty master is this machine, and null workers leave it to Terzina. */
export const engineChoice = z.strictObject({
  engine: z.enum(ENGINE_NAMES),
  workers: z.int().min(1).max(MOST_WORKERS).nullable(),
  master: z.string().trim().max(500),
  strategy: z.enum(STRATEGIES),
  sharedFolder: z.string().max(4096),
})

export type EngineChoice = z.infer<typeof engineChoice>

export const engineMessages = {
  'engine:chosen': { request: nothing, response: reply<EngineChoice>() },
  /** Work that has begun goes on where it is. */
  'engine:choose': { request: engineChoice, response: reply<void>() },
  /** What Spark lacks on this machine. */
  'engine:needs': { request: nothing, response: reply<SparkNeed[]>() },
  'engine:choose-folder': { request: nothing, response: reply<string | null>() },
}
