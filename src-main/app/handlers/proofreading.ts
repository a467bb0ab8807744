import { basename } from 'node:path'
import { dialog } from 'electron'
import { FINDINGS_IN_A_PAGE, type proofreadingMessages } from '../../../src-shared/contract/proofreading.ts'
import type { Decision, Findings } from '../../../src-shared/contract/proofreading.ts'
import { addTotals } from '../../../src-shared/analyses/spelling/finding.ts'
import { listedForm } from '../../../src-shared/analyses/spelling/written-form.ts'
import type { Scope } from '../../../src-shared/text/selection.ts'
import { save } from '../save.ts'
import type { Services } from '../services.ts'
import { catalogue } from '../strings.ts'
import type { Handlers } from './handlers.ts'

const t = catalogue({
  checking: [(name: string) => `Proofreading ${name}`, (name: string) => `Revisione di ${name}`],
  reading: [(name: string) => `Reading ${name}`, (name: string) => `Lettura di ${name}`],
  corrected: ['corrected', 'corretto'],
  changes: ['changes', 'modifiche'],
  words: ['my words', 'le mie parole'],
})

/** A scope is checked in at most so many steps, each of which moves the progress bar. */
const STEPS = 25

/** In reading order, and one step after another, so that only one worker has to build the dictionary. */
async function inSteps(
  { library, activities }: Services,
  scope: Scope,
  steps: number,
  step: (ids: number[], signal: AbortSignal) => Promise<void>,
): Promise<void> {
  const all = (await library.sectionsIn(scope)).map(({ id }) => id)
  const size = Math.ceil(all.length / steps)
  await activities.run(t.checking(await library.nameScope(scope)), async ({ signal, progress }) => {
    for (let done = 0; done < all.length; done += size) {
      await step(all.slice(done, done + size), signal)
      progress(Math.min(1, (done + size) / all.length))
    }
  })
}

export const proofreadingHandlers: Handlers<typeof proofreadingMessages> = {
  async 'proof:findings'(request, services) {
    const all: Findings = { totals: { checked: 0, errors: 0, unknown: 0 }, findings: [] }
    // Spark shares the work out itself, and tells how far it has come.
    await inSteps(services, request.scope, STEPS, async (ids, signal) => {
      const skip = Math.max(0, request.skip - all.totals.errors - all.totals.unknown)
      const limit = FINDINGS_IN_A_PAGE - all.findings.length
      const { totals, findings } = await services.slow.run.findMisreadings({ ...request, ids, skip, limit }, signal)
      addTotals(all.totals, totals)
      all.findings.push(...findings)
    })
    return all
  },
  'proof:surroundings': (request, { quick }) => quick.surroundingsOf(request),
  async 'proof:everywhere'(request, services) {
    const decisions: Decision[][] = []
    await inSteps(services, request.scope, STEPS, async (ids, signal) => {
      decisions.push(await services.slow.run.sameMisreadings({ ...request, ids }, signal))
    })
    return decisions.flat()
  },
  'proof:decide': (decisions, { library, changed }) => library.addEmendations(decisions).finally(changed),
  'proof:withdraw': (ids, { library, changed }) => library.removeEmendations(ids).finally(changed),
  'proof:changes': (request, { slow }) => slow.run.changeRows(request),
  async 'proof:export-text'({ documentId }, services) {
    const name = `${await services.library.nameScope({ level: 'document', id: documentId })} - ${t.corrected}`
    return save(services, { name, extension: 'txt' }, async (write, { signal }) =>
      write(await services.slow.run.correctedText(documentId, signal)),
    )
  },
  async 'proof:export-changes'(request, services) {
    const name = `${await services.library.nameScope(request.scope)} - ${t.changes}`
    return save(services, { name, extension: 'csv' }, async (write, { signal }) =>
      write(await services.slow.run.changesAsCsv(request, signal)),
    )
  },
  'proof:dictionaries': async (_, { library }) => ({
    lists: await library.wordLists(),
    words: await library.ownWords(),
  }),
  'proof:set-word': ({ word, known }, { library }) => library.setOwnWord({ word: listedForm(word), known }),
  'proof:export-words': (_, services) =>
    save(services, { name: t.words, extension: 'txt' }, async (write) =>
      write((await services.library.ownWords()).map((word) => `${word}\n`).join('')),
    ),
  async 'proof:add-list'(kind, { window, activities, slow }) {
    const { canceled, filePaths } = await dialog.showOpenDialog(window, {
      properties: [kind === 'file' ? 'openFile' : 'openDirectory'],
    })
    if (canceled || filePaths.length === 0) return null
    return activities.run(t.reading(basename(filePaths[0])), ({ signal }) =>
      slow.run.importWordList(filePaths[0], signal),
    )
  },
  'proof:remove-list': (id, { library }) => library.removeWordList(id),
}
