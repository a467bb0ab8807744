export interface SparkSettings {
  /** The command line's bundle, which holds the driver and is shipped to the executors. */
  bundle: string
  /** By default, Spark runs inside one process on this machine. */
  master?: string
  /** How many cores to use. By default, all. */
  workers?: number
  /** A folder that this machine and every executor see under the same path. */
  sharedFolder?: string
  /** The Node for executors on this machine. By default, the program that is running. */
  node?: string
}

export const LOOPBACK = '127.0.0.1'

export function masterOf({ master, workers }: SparkSettings): string {
  return master ?? `local[${workers ?? '*'}]`
}

export function isOnThisMachine(master: string): boolean {
  return /^local(-cluster)?(\[|$)|^spark:\/\/(127\.0\.0\.1|localhost):\d+$/.test(master)
}

/** The flags and the environment for spark-submit. Left alone, Spark listens on the machine's network address. */
export function submission(settings: SparkSettings): { flags: string[]; env: Record<string, string> } {
  const master = masterOf(settings)
  const isHere = isOnThisMachine(master)
  const properties = {
    'spark.ui.showConsoleProgress': false,
    'spark.log.level': 'WARN',
    ...(settings.workers !== undefined && { 'spark.cores.max': settings.workers }),
    // Java only moves blocks here, so its optimising compiler would take more from the workers than it gave back.
    ...(settings.master === undefined && { 'spark.driver.defaultJavaOptions': '-XX:TieredStopAtLevel=1' }),
    ...(isHere && { 'spark.driver.host': LOOPBACK, 'spark.driver.bindAddress': LOOPBACK, 'spark.ui.enabled': false }),
  }
  const conf = Object.entries(properties).flatMap(([name, value]) => ['--conf', `${name}=${value}`])
  return {
    flags: ['--master', master, '--deploy-mode', 'client', ...conf],
    env: isHere ? { SPARK_LOCAL_IP: LOOPBACK, SPARK_LOCAL_HOSTNAME: LOOPBACK } : {},
  }
}
