import type { Dictionaries } from '../../../src-shared/contract/proofreading.ts'
import { DEFAULT_DISTANCE } from '../../../src-shared/analyses/spelling/delete-index.ts'
import type { Proofreader } from '../../../src-shared/analyses/spelling/proofreader.ts'
import type { Scope } from '../../../src-shared/text/selection.ts'
import { countWords } from '../../../src-shared/analyses/spelling/written-word.ts'
import { prepared, type SpellingOptions } from '../../jobs/spelling.ts'
import type { Library } from '../../library/client.ts'
import { sectionsOf } from './sections.ts'

let kept: SpellingOptions | undefined

export async function proofreaderOf(library: Library, scope: Scope, dictionaries: Dictionaries): Promise<Proofreader> {
  return (await prepared(await spellingOptionsOf(library, scope, dictionaries))).proofreader
}

/** Kept in the worker until something that it was made from changes. */
export async function spellingOptionsOf(
  library: Library,
  scope: Scope,
  dictionaries: Dictionaries,
): Promise<SpellingOptions> {
  const checked = await library.revisionOf(scope)
  const works = []
  // A text must not vouch for its own errors.
  for (const corpusId of dictionaries.corpora) {
    if (checked.level === 'corpus' && checked.id === corpusId) continue
    works.push((await library.listWorks(corpusId)).filter(({ id }) => checked.level === 'corpus' || id !== checked.id))
  }
  const [words, corrections] = [await library.ownWords(), await library.correctionsInForce()]
  const key = JSON.stringify([dictionaries, works, words, corrections])
  if (kept?.key === key) return kept

  kept = undefined
  const lists = [new Map(words.map((word) => [word, 1]))]
  for (const id of dictionaries.lists) lists.push(new Map(JSON.parse((await library.readWordList(id)) ?? '[]')))
  for (const corpus of works) {
    const counts = new Map<string, number>()
    for (const { id } of corpus) {
      for await (const section of sectionsOf(library, { level: 'document', id }))
        countWords(section.text, section, counts)
    }
    lists.push(counts)
  }
  const recipe = {
    builtIn: dictionaries.builtIn,
    lists: lists.filter(({ size }) => size > 0),
    distance: DEFAULT_DISTANCE,
  }
  return (kept = { key, recipe, corrections })
}
