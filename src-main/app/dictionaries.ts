import type { Run } from '../../src-shared/analyses/run.ts'
import { wordCounts } from '../../src-shared/analyses/spelling/layers.ts'
import type { Dictionaries, WordLists } from '../../src-shared/analyses/spelling/recipe.ts'
import { selectionOf, type Selection } from '../../src-shared/text/selection.ts'
import type { Library } from '../library/client.ts'
import { unitsIn } from '../library/units.ts'

/** The user's own words always count. Of a corpus, the works being checked never do: a text must not vouch for its errors. */
export async function wordListsOf(chosen: Dictionaries, library: Library, run: Run): Promise<WordLists> {
  const checked = new Set((await unitsIn(library, run.selection)).map(({ work }) => Number(work.key)))
  const others: Selection[] = []
  for (const corpusId of chosen.corpora) {
    const works = (await library.listWorks(corpusId)).filter(({ id }) => !checked.has(id))
    others.push(selectionOf(...works.map(({ id }) => ({ level: 'work', id }) as const)))
  }
  const words = await library.ownWords()

  async function gather(): Promise<WordLists> {
    const lists = [new Map(words.map((word) => [word, 1]))]
    for (const id of chosen.lists) lists.push(new Map(JSON.parse((await library.readWordList(id)) ?? '[]')))
    for (const selection of others) lists.push(new Map(await run.on(selection).total(wordCounts, undefined)))
    return { key: crypto.randomUUID(), builtIn: chosen.builtIn, lists: lists.filter(({ size }) => size > 0) }
  }
  return run.on(selectionOf()).keep('word lists', [chosen, others, words], gather, 1)
}
