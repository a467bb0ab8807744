import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { buildApp, buildCommandLine, ROOT, say, SetupError } from '../setup/programs.ts'
import { packApplication } from './application.ts'
import { packageForLinux } from './linux.ts'

const { values } = parseArgs({ options: { quick: { type: 'boolean' }, output: { type: 'string' } } })
const OUTPUT = resolve(values.output ?? join(ROOT, 'release'))

try {
  buildApp()
  buildCommandLine()
  const made = process.platform === 'linux' ? await packageForLinux(OUTPUT, values) : await packApplication(OUTPUT)
  for (const path of made) console.log(path)
} catch (error) {
  if (!(error instanceof SetupError)) throw error
  say(error.message)
  process.exitCode = 1
}
