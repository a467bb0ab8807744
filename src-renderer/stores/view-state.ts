import { computed, effectScope, reactive, toRefs, watch } from 'vue'
import { ask } from '../bridge/ask.ts'
import { kept } from './kept.ts'
import { useLibrary } from './library.ts'
import { usePlace } from './place.ts'
import type { Choice } from './selection.ts'

const OF_CORPUS = /^corpus (\d+) /

/**
 * What the user has set in a view, as they left it: after Back, after the files are read again, and after a restart.
 * `settings` hold in every corpus. `subjects` are what is being asked about, such as a side, a filter or a chosen row, and
 * each corpus has its own. A `Choice` among them, at any depth, follows its canto when the file is read again, and gives
 * way to the default when its corpus or work is gone.
 */
export function useViewState<Settings extends object, Subjects extends object = object>(
  name: string,
  settings: Settings,
  subjects: () => Subjects = () => ({}) as Subjects,
): Settings & Subjects {
  const [place, scope] = [usePlace(), effectScope()]
  const byCorpus = new Map<number | null, Subjects>()
  const current = computed(() => {
    const { corpusId } = place
    if (!byCorpus.has(corpusId))
      scope.run(() => byCorpus.set(corpusId, keptTrue(`corpus ${corpusId ?? 0} ${name}`, subjects)))
    return byCorpus.get(corpusId) ?? subjects()
  })
  const fields = (Object.keys(subjects()) as (keyof Subjects)[]).map((key) => [
    key,
    computed({ get: () => current.value[key], set: (value) => (current.value[key] = value) }),
  ])
  return reactive({ ...toRefs(kept(name, settings)), ...Object.fromEntries(fields) }) as Settings & Subjects
}

/** Of every corpus but these. */
export function forgetSubjects(corpusIds: readonly number[]): void {
  for (const key of Object.keys(localStorage)) {
    const id = OF_CORPUS.exec(key)?.[1]
    if (id !== undefined && !corpusIds.includes(Number(id))) localStorage.removeItem(key)
  }
}

/** Kept, and kept true of the library. */
function keptTrue<State extends object>(name: string, defaults: () => State): State {
  const [library, state] = [useLibrary(), kept(name, defaults())]
  const exists = ({ corpusId, workId }: Choice): boolean =>
    library.corpusWithId(corpusId) !== undefined &&
    (workId === null || library.worksOf(corpusId).some(({ id }) => id === workId))

  async function mend(): Promise<void> {
    for (const key of Object.keys(state) as (keyof State)[])
      if (!choicesIn(state[key]).every(exists)) state[key] = defaults()[key]
    await Promise.all(choicesIn(state).map(followSection))
  }

  watch(() => library.revision, mend, { immediate: true })
  // A default may depend on the reading place, which moves.
  if (choicesIn(state).length > 0) localStorage.setItem(name, JSON.stringify(state))
  return state
}

function choicesIn(value: unknown): Choice[] {
  if (typeof value !== 'object' || value === null) return []
  const isChoice = 'corpusId' in value && 'workId' in value && 'sectionId' in value
  return isChoice ? [value as Choice] : Object.values(value).flatMap(choicesIn)
}

async function followSection(choice: Choice): Promise<void> {
  const { sectionId } = choice
  if (sectionId === null) return
  const successor = await ask('section:follow', sectionId)
  if (choice.sectionId === sectionId) choice.sectionId = successor
}
