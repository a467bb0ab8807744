import type { Application } from '../../e2e/application.ts'
import { ITALIAN } from './corpora.ts'

/** From a word on nearly every line to one that occurs once. */
const WORDS = ['amore', 'e', 'che', 'notte', 'azzeccagarbugli']

/** Runs in the window: from the submitting of the query to the frame after the one that first draws its lines. */
async function timeQuery(word: string): Promise<number> {
  const frame = (): Promise<number> => new Promise(requestAnimationFrame)
  const field = document.querySelector<HTMLInputElement>('form[role=search] input[type=search]')!
  const before = document.querySelector('.kwic')
  field.value = word
  field.dispatchEvent(new Event('input'))
  const start = performance.now()
  field.form!.requestSubmit()
  while (before?.isConnected || !document.querySelector('.kwic .body')) await frame()
  await frame()
  return performance.now() - start
}

/** A scenario of the window's benchmark. Each word is new to the application. */
export async function timeConcordance(app: Application): Promise<Record<string, number>> {
  await app.openFolder(ITALIAN)
  await app.settled()
  await app.show('Vocabulary')
  await app.page.getByRole('button', { name: 'Edit stopwords…', disabled: false }).waitFor()
  const times: number[] = []
  for (const word of WORDS) {
    times.push(await app.page.evaluate(timeQuery, word))
    await app.page.getByRole('grid', { name: 'Collocates' }).waitFor()
    // The charts are drawn while the user reads.
    await app.page.waitForTimeout(1000)
  }
  return { '20 MB: first page of a concordance': Math.max(...times) }
}
