// A standalone Spark master and its workers, on loopback alone.
import { execFileSync, spawn, type ChildProcess } from 'node:child_process'
import { join } from 'node:path'
import { findSpark } from '../src-main/engines/spark/installation.ts'
import { LOOPBACK } from '../src-main/engines/spark/master.ts'

/** `atEnd` is given a way to stop each process. */
export async function startCluster(
  folder: string,
  count: number,
  atEnd: (stop: () => Promise<void>) => unknown,
): Promise<{ master: string; workers: number[]; joinOnceSubmitted(cores: number): Promise<void> }> {
  const { submit, env } = findSpark()
  const daemon = (name: string, ...words: string[]): ChildProcess => {
    const where = ['--host', LOOPBACK, '--port', '0', '--webui-port', '0']
    const child = spawn(join(submit, '..', 'spark-class'), [`org.apache.spark.deploy.${name}`, ...where, ...words], {
      env: {
        ...process.env,
        ...env,
        SPARK_LOCAL_IP: LOOPBACK,
        SPARK_LOCAL_HOSTNAME: LOOPBACK,
        SPARK_LOCAL_DIRS: folder,
        SPARK_DAEMON_JAVA_OPTS: '-Dspark.master.rest.enabled=false -Dspark.ui.enabled=false',
        JAVA_TOOL_OPTIONS: '-XX:TieredStopAtLevel=1',
      },
      stdio: ['ignore', 'ignore', 'pipe'],
    })
    atEnd(async () => {
      if (child.kill()) await new Promise((resolve) => child.once('exit', resolve))
    })
    return child
  }
  const head = daemon('master.Master')
  const master = await logged(head, /spark:\/\/127\.0\.0\.1:\d+(?=\s)/)
  const worker = (name: string, cores: number): ChildProcess =>
    daemon('worker.Worker', '--cores', `${cores}`, '--memory', '1g', '--work-dir', join(folder, name), master)
  const workers = Array.from({ length: count }, (_, at) => worker(`work-${at}`, 1))
  await Promise.all(workers.map((worker) => logged(worker, /Successfully registered/)))
  const joinOnceSubmitted = async (cores: number): Promise<void> => {
    await logged(head, /Registered app/)
    await logged(worker('late', cores), /Successfully registered/)
  }
  return { master, workers: workers.map(({ pid }) => pid!), joinOnceSubmitted }
}

/** The worker's child that `descendant` comes from. It throws rather than name a process outside the cluster. */
export function executorAbove(descendant: number, workers: readonly number[]): number {
  const parent = Number(execFileSync('ps', ['-o', 'ppid=', '-p', String(descendant)], { encoding: 'utf8' }))
  if (parent <= 1) throw new Error('This process belongs to no worker')
  return workers.includes(parent) ? descendant : executorAbove(parent, workers)
}

function logged(child: ChildProcess, pattern: RegExp): Promise<string> {
  return new Promise((resolve, reject) => {
    let log = ''
    child.stderr!.on('data', (text) => {
      const found = pattern.exec((log += text))
      if (found) resolve(found[0])
    })
    child.once('exit', () => reject(new Error(`A Spark daemon ended:\n${log}`)))
  })
}
