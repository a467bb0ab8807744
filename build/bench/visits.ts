import { Application } from '../../e2e/application.ts'
import { ask } from '../../e2e/library-driver.ts'
import { timeOf, type Time } from './application-costs.ts'
import { dashboards, everyView, STEPS, TURNS } from './view-requests.ts'

export type StepName = keyof typeof STEPS

/** `first` is the first after a start, and `later` are those that follow it. */
export type StepTimes = Record<StepName, { first: Time[]; later: Time[] }>

/** The application is started for each list, so that no step finds its worker running. A correction's do run. */
const VISITS: StepName[][] = [
  ['Find', 'concordance by form', 'search by pattern', 'similar verses'],
  ['concordance by lemma', "a rhyme's verses"],
  ['Metre overview', 'corrected dashboards'],
]
const SETTLING_MILLISECONDS = 500

async function visit(home: string, names: StepName[], times: StepTimes): Promise<void> {
  const app = new Application(home)
  await app.start()
  try {
    await app.page.locator('.set-text').waitFor({ timeout: 0 })
    await app.page.waitForTimeout(SETTLING_MILLISECONDS)
    for (const name of names) {
      if (name === 'corrected dashboards') await dashboards(app)
      for (let turn = 0; turn < TURNS; turn++)
        times[name][turn === 0 ? 'first' : 'later'].push(await timeOf(app, () => STEPS[name](app, turn)))
    }
    const withdraw = (await ask(app, 'corrections:list')).map(({ id }) => id)
    if (withdraw.length === 0) return
    await ask(app, 'corrections:change', { add: [], withdraw, restore: [] })
    // Or the next visit would be timed while it caught up.
    await everyView(app)
  } finally {
    await app.electron.close()
  }
}

/** Times every step in each of the libraries, which take turns. */
export async function timeSteps(homes: string[], rounds: number): Promise<StepTimes[]> {
  const all = homes.map(
    () => Object.fromEntries(Object.keys(STEPS).map((name) => [name, { first: [], later: [] }])) as never as StepTimes,
  )
  for (let round = 0; round < rounds; round++)
    for (const names of VISITS) for (const [at, home] of homes.entries()) await visit(home, names, all[at])
  return all
}
