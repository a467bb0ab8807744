import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const ROOT = fileURLToPath(new URL('../../shared/data', import.meta.url))

export const NO_SHARED_DATA = 'skipped: needs the public corpora in ../shared/data'

/** The corpora are not ours to distribute, so they lie beside the checkout and may be absent. */
export const hasSharedData: boolean = existsSync(join(ROOT, 'commedia'))

export function sharedData(...path: string[]): string {
  return join(ROOT, ...path)
}

/** For the first line of a vitest test that reads the corpora: `it('…', (test) => { needSharedData(test) … })`. */
export function needSharedData(test: { skip(condition: boolean, note: string): void }): void {
  test.skip(!hasSharedData, NO_SHARED_DATA)
}
