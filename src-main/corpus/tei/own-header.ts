import { workFacts, type WorkFacts } from '../../../src-shared/text/catalogue/work-facts.ts'
import { descendantsOf, type Element } from '../markup/tree.ts'
import { wordsOf } from './header.ts'

/** The facts in a header of Terzina's own were settled when it was written, so none is mended or guessed. */
export function factsOfOwnHeader(header: Element): WorkFacts {
  const texts = (parent: string, name: string, type?: string): string[] =>
    descendantsOf(descendantsOf(header, parent)[0], name)
      .filter(({ attributes }) => type === undefined || attributes.type === type)
      .map((element) => wordsOf(element))
  const facts = workFacts({
    title: texts('titleStmt', 'title').at(0),
    date: texts('creation', 'date').at(0),
    century: texts('keywords', 'term', 'century').at(0),
    genre: texts('keywords', 'term', 'genre').at(0),
    edition: texts('sourceDesc', 'bibl', 'edition').at(0),
  })
  return { ...facts, author: texts('titleStmt', 'author').join('; ') || null }
}
