import { ref } from 'vue'
import type { ReviewChange } from '../../../src-shared/contract/echoes.ts'
import { ask } from '../../bridge/ask.ts'
import { useCorrections } from '../../stores/corrections.ts'
import { useLibrary } from '../../stores/library.ts'

const changes = ref(0)

export async function review(change: ReviewChange): Promise<void> {
  await ask('echo:review', change)
  changes.value++
}

/** For `useAnswer`: a list of echoes is also asked for again when one is reviewed. */
export const reviewRevision = (): unknown => [useLibrary().revision, useCorrections().revision, changes.value]
