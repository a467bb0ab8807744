import type { Passage } from '../citation.ts'
import type { Run } from '../run.ts'
import { corpusOf, type Corpus, type CorpusUnit } from './corpus.ts'
import { isSameWork, verseKeys, type Review, type Reviewed } from './reviews.ts'
import { placed, type Quotation, type ShownEcho } from './shown.ts'

/** A quotation has no passage once its verses have left the library. */
export type Relocated = Reviewed<ShownEcho<Quotation & { passage: Passage | null }>>

function locator(corpus: Corpus): (quotation: Quotation) => Relocated['text'] {
  const keys = new Map<CorpusUnit, string[]>()
  const keysOf = (own: CorpusUnit): string[] => keys.get(own) ?? keys.set(own, verseKeys(own.text)).get(own)!
  return (quotation) => {
    const sought = verseKeys(quotation.text)
    const places = corpus.units.flatMap((own) => {
      const { author, title, id } = own.unit.work
      if (!isSameWork(quotation, { author, work: title, workId: id })) return []
      const [all, found] = [keysOf(own), [] as ReturnType<typeof placed>[]]
      for (let at = all.indexOf(sought[0]); at >= 0; at = all.indexOf(sought[0], at + 1)) {
        const last = at + sought.length - 1
        if (all[last] === sought.at(-1)) found.push(placed(corpus, { first: own.from + at, last: own.from + last }))
      }
      return found
    })
    const inFile = places.filter(({ workId }) => workId === quotation.workId)
    const likely = inFile.length > 0 ? inFile : places
    return { ...quotation, passage: null, ...(likely.find(({ ref }) => ref === quotation.ref) ?? likely.at(0)) }
  }
}

/** The reviewed echoes, cited as their verses now stand. Only the works that they name are read. */
export async function relocated(run: Run, all: readonly Review[]): Promise<Relocated[]> {
  if (all.length === 0) return []
  const sides = all.flatMap(({ echo }) => [echo.text, echo.source])
  const values = [...new Set(sides.flatMap(({ work, workId }) => [work ?? workId, workId]))].sort()
  const locate = locator(await corpusOf(run.on({ ...run.selection, where: [{ field: 'work', values, not: false }] })))
  return all.map(({ echo, verdict, note }) => ({
    ...echo,
    text: locate(echo.text),
    source: locate(echo.source),
    verdict,
    note,
  }))
}
