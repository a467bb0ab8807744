// Installs Spark from PyPI, in a Python environment of its own outside the checkout.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { findSpark, hasJava, ownSparkFolder } from '../../src-main/engines/spark/installation.ts'
import { LEAST_JAVA } from '../../src-shared/language/spark-faults.ts'
import { outputOf, run, say, SetupError } from './programs.ts'
import { install } from './system-packages.ts'

const PYSPARK = 'pyspark==4.3.0'
const CAN_MAKE_ENVIRONMENT = 'import sys, ensurepip, venv; sys.exit(sys.version_info < (3, 11))'

function installSpark(): void {
  if (process.platform === 'win32') throw new SetupError('the Spark engine needs Linux or macOS. On Windows, use WSL.')
  if (!hasJava()) install(['default-jre-headless'], `Spark needs Java ${LEAST_JAVA} or later`)
  const folder = ownSparkFolder()
  if (process.env.SPARK_HOME || existsSync(join(folder, 'bin', 'spark-submit'))) return
  if (outputOf(['python3', '-c', CAN_MAKE_ENVIRONMENT]) === null) {
    install(['python3', 'python3-venv'], 'Spark needs Python 3.11 or later')
  }
  say(`installing ${PYSPARK}, about 450 MB, into ${folder}`)
  const pip = [join(folder, 'bin', 'python'), '-m', 'pip', 'install', '--quiet', '--disable-pip-version-check']
  if (!run(['python3', '-m', 'venv', folder]) || !run([...pip, PYSPARK])) {
    throw new SetupError('Spark could not be installed. The cause is above.')
  }
}

try {
  installSpark()
  say(`Spark is ready: ${findSpark().submit}`)
} catch (error) {
  say((error as Error).message)
  process.exitCode = 1
}
