export const ENGINE_NAMES = ['sequential', 'parallel', 'spark'] as const
export type EngineName = (typeof ENGINE_NAMES)[number]

/** Who syllabifies when syllables are counted on Spark: the executors, or the machine that submits the job. */
export const STRATEGIES = ['max-parallelism', 'min-communication'] as const
export type Strategy = (typeof STRATEGIES)[number]

/** In the application's settings. It is room for a cluster's cores. */
export const MOST_WORKERS = 4096

/** What a machine may lack to run Spark. */
export type SparkNeed = 'system' | 'spark' | 'java'
