// How much of the tradition is given a form, and whether any Latin or French verse is.
import type { Layer } from '../../src-shared/layers/layer.ts'
import { scansion } from '../../src-shared/layers/scansion.ts'
import { isDoubtful } from '../../src-shared/verse/form/forms.ts'
import { runOn } from '../file-run.ts'
import { sharedData } from '../shared-data.ts'
import { percent, reported, under, type Figure } from './figure.ts'

const COUNTED = ['italian', 'formless', 'doubtful', 'free', 'foreign', 'misnamed'] as const
type Counts = Record<(typeof COUNTED)[number], number>

const none = (): Counts => Object.fromEntries(COUNTED.map((name) => [name, 0])) as Counts

/** A book is foreign by the language that its reader finds, which owes nothing to the test that is being measured. */
const formCounts: Layer<Counts> = {
  name: 'form counts',
  version: 1,
  needs: [scansion],
  open: () => (unit, layerOf) => {
    const counts = none()
    for (const { form, formConfidence, formReason } of layerOf(scansion)) {
      if (unit.work.language !== 'it') {
        counts.foreign++
        counts.misnamed += Number(form !== null)
      } else if (formReason.code !== 'form:foreign') {
        counts.italian++
        counts.formless += Number(form === null)
        counts.doubtful += Number(isDoubtful(form, formConfidence))
        counts.free += Number(form === 'free verse')
      }
    }
    return counts
  },
}

export async function traditionFormFigures(): Promise<Figure[]> {
  const all = none()
  for (const folder of ['tei', 'tradition']) {
    const run = await runOn(sharedData(folder), [formCounts])
    for await (const { value } of run.each(formCounts, undefined)) for (const name of COUNTED) all[name] += value[name]
  }
  return [
    under(`Of ${all.italian} Italian verses: with no form`, percent(all.formless, all.italian), 2),
    reported('With a doubtful form', percent(all.doubtful, all.italian)),
    reported('In free verse', percent(all.free, all.italian)),
    reported(`Of ${all.foreign} verses in foreign books: with a form`, percent(all.misnamed, all.foreign)),
  ]
}
