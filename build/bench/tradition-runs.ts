// The part of the tradition's benchmark that needs a display. Its second argument is the baseline's root.
import { join } from 'node:path'
import { Application } from '../../e2e/application.ts'
import { sharedData } from '../shared-data.ts'
import { COMMEDIA } from './corpora.ts'
import { report } from './on-display.ts'
import { open, type Opening } from './opening.ts'
import { everyViewOfBaseline } from './view-requests.ts'
import { timeSteps, type StepTimes } from './visits.ts'

export interface TraditionRuns {
  own: Opening
  baseline: Opening
  small: StepTimes
  large: StepTimes
}

const ROUNDS = 3
const FOLDERS = [sharedData('tei'), sharedData('tradition')]

const homes = ['small', 'large', 'baseline'].map((name) => join(process.argv[2], name))
await open(new Application(homes[0]), [COMMEDIA])
const own = await open(new Application(homes[1]), FOLDERS)
const [small, large] = await timeSteps(homes.slice(0, 2), ROUNDS)
const baseline = await open(new Application(homes[2], process.argv[3]), FOLDERS, everyViewOfBaseline)
report({ own, baseline, small, large } satisfies TraditionRuns)
