import { shallowReactive, watchEffect } from 'vue'
import type { CorpusSummary } from '../../src-shared/contract/corpus.ts'
import { faultMessage, type LibraryFault } from '../../src-shared/contract/library.ts'
import { LANGUAGES } from '../../src-shared/language/catalogue.ts'
import { textOf } from '../../src-shared/language/message.ts'
import { ask } from '../bridge/ask.ts'
import { useCommand } from '../bridge/commands.ts'
import { useLibrary } from '../stores/library.ts'
import { useNotices } from '../stores/notices.ts'
import { usePlace } from '../stores/place.ts'
import { forgetSubjects } from '../stores/view-state.ts'

interface Upkeep {
  /** Why the library is closed. */
  fault: LibraryFault | null
  renaming: CorpusSummary | null
}

/** The commands that look after the library and its corpora. */
export function useUpkeep(): Upkeep {
  const [library, notices, place] = [useLibrary(), useNotices(), usePlace()]
  const upkeep: Upkeep = shallowReactive({ fault: null, renaming: null })
  const enabled = (): boolean => place.corpus !== undefined && !upkeep.fault
  const onCorpus = (name: 'corpus:resume' | 'corpus:relink') => () =>
    ask(name, { corpusId: place.corpusId! }).then(library.refresh)

  useCommand('refresh-corpus', { run: onCorpus('corpus:resume'), enabled })
  useCommand('relink-corpus', { run: onCorpus('corpus:relink'), enabled })
  useCommand('rename-corpus', { run: () => (upkeep.renaming = place.corpus!), enabled })
  useCommand('back-up-library', { run: () => ask('library:backUp').then(notices.saved), enabled: () => !upkeep.fault })
  useCommand('restore-library', { run: () => ask('library:restore') })

  window.terzina.listen('library:closed', (fault) => (upkeep.fault = fault))
  // The reading place and the views' subjects are made of the old library's ids.
  window.terzina.listen('library:replaced', () => {
    for (const name of ['place', 'recent']) localStorage.removeItem(name)
    forgetSubjects([])
  })
  watchEffect(() => library.corpora && forgetSubjects(library.corpora.map(({ id }) => id)))
  void ask('library:fault').then((fault) => (upkeep.fault ??= fault))
  // Every request fails with the fault that the page already explains.
  watchEffect(() => {
    const { fault } = upkeep
    const explained = fault ? LANGUAGES.map((language) => textOf(faultMessage(fault), language)) : []
    notices.notices.filter(({ text }) => explained.includes(text)).forEach(notices.dismiss)
  })
  return upkeep
}
