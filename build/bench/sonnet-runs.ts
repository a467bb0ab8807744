// The part of the benchmark of many files that needs a display.
import { join } from 'node:path'
import { Application } from '../../e2e/application.ts'
import { report } from './on-display.ts'
import { open, type Opening } from './opening.ts'
import { writeSonnets } from './sonnets.ts'

const openings: Opening[] = []
for (const count of process.argv.slice(3)) {
  const home = join(process.argv[2], count)
  writeSonnets(join(home, 'texts'), Number(count))
  openings.push(await open(new Application(home), [join(home, 'texts')]))
}
report(openings)
