import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { homedir } from 'node:os'
import { delimiter, join } from 'node:path'
import { type SparkNeed } from '../../../src-shared/contract/engine-choices.ts'
import { LEAST_JAVA } from '../../../src-shared/language/spark-faults.ts'

export interface Installation {
  /** The path of spark-submit. */
  submit: string
  /** What it needs in its environment. */
  env: Record<string, string>
}

/** The Python environment that `npm run setup:spark` makes. */
export function ownSparkFolder(): string {
  return join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'terzina', 'spark')
}

const REMEDIES: Record<SparkNeed, string> = {
  system: 'Linux or macOS. On Windows, use WSL',
  spark: 'Spark 4 (run "npm run setup:spark" or "pip install pyspark", or set SPARK_HOME)',
  java: `Java ${LEAST_JAVA} or later (install openjdk-17-jre-headless or Temurin, or set JAVA_HOME)`,
}

export function sparkNeeds(): SparkNeed[] {
  if (process.platform === 'win32') return ['system']
  return [findSubmit() ? null : ('spark' as const), hasJava() ? null : ('java' as const)].filter(
    (need) => need !== null,
  )
}

/** Why Spark cannot run here, and what to install; or null if it can. */
export function whyNoSpark(): string | null {
  const missing = sparkNeeds().map((need) => REMEDIES[need])
  return missing.length > 0 ? `the Spark engine needs ${missing.join(' and ')}` : null
}

export function findSpark(): Installation {
  const why = whyNoSpark()
  if (why !== null) throw new Error(why)
  return findSubmit()!
}

export function hasJava(): boolean {
  const { JAVA_HOME } = process.env
  const { stderr } = spawnSync(JAVA_HOME ? join(JAVA_HOME, 'bin', 'java') : 'java', ['-version'], { encoding: 'utf8' })
  return Number(/version "(\d+)/.exec(stderr ?? '')?.[1]) >= LEAST_JAVA
}

function findSubmit(): Installation | null {
  const { SPARK_HOME, PATH = '' } = process.env
  const own = join(ownSparkFolder(), 'bin')
  const folders = SPARK_HOME ? [join(SPARK_HOME, 'bin')] : [own, ...PATH.split(delimiter).filter(Boolean)]
  const folder = folders.find((candidate) => existsSync(join(candidate, 'spark-submit')))
  if (folder === undefined) return null
  // The launcher that pip installs finds Spark by asking the first python3 on the path.
  return { submit: join(folder, 'spark-submit'), env: folder === own ? { PATH: own + delimiter + PATH } : {} }
}
