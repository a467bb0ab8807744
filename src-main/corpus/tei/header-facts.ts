import { displayAuthor } from '../../../src-shared/text/catalogue/authors.ts'
import { centuryInDate, centuryOfYears, yearsOfDate } from '../../../src-shared/text/catalogue/dates.ts'
import { withFallback, workFacts, type WorkFacts } from '../../../src-shared/text/catalogue/work-facts.ts'
import { childrenOf, descendantsOf, type Element } from '../markup/tree.ts'
import { isShelfMark, wordsOf } from './header.ts'

const DATE_ATTRIBUTES = ['when', 'from', 'to', 'notBefore', 'notAfter', 'value'].flatMap((name) => [
  name,
  `${name}-iso`,
  `${name}-custom`,
])
/** The `type` of a date, or of the `bibl` that holds it. */
const COMPOSED = /^(?:written|compos\w+|creat\w+|stesura|redazione)$/i
const FIRST_PUBLISHED = /^(?:first[-_ ]?(?:edition|print\w*|publi\w+)|(?:editio[-_ ]?)?princeps|premiere)$/i
const NOT_THE_POET = /^(?:trl|edt|transl|tradu|edit|cura|encod|transcr|trascr|compos)/i
const ELECTRONIC =
  /[\s:,.;([–—-]+(?:an? |un['’]|the )?(?:(?:electronic|digital|machine.readable|TEI) (?:edition|text|version|transcription)|(?:edizione|versione) (?:digitale|elettronica))[)\].]*$/i
/** "Sansone (1809)", "Canti (ed. Napoli 1835)", but not the two years of a war. */
const YEAR_OF_TITLE = /[ (](1\d{3})\)?$/
const AGE_AT_FIRST_WORK = 20

/** What a `teiHeader` says of the work. The dates of the e-text and of its printed source are not the work's. */
export function factsOfHeader(header: Element): WorkFacts {
  const [statement] = childrenOf(childrenOf(header, 'fileDesc')[0], 'titleStmt')
  const [source] = descendantsOf(header, 'sourceDesc')
  const title = titleOf(statement)
  const authors = authorsOf(statement).length > 0 ? authorsOf(statement) : authorsInSource(source, title)
  const terms = descendantsOf(header, 'keywords').flatMap((keywords) => descendantsOf(keywords, 'term', 'item'))
  const own = workFacts({
    author: authors.map(nameOf).join('; '),
    title,
    date: dateOf(header),
    genre: genreOf(terms),
    edition: editionOf(header, source),
  })
  const century = terms.map((term) => centuryOfTerm(wordsOf(term))).find(Boolean) ?? centuryOfLife(authors[0])
  const dated = withFallback(own, workFacts({ century: century?.toString() }))
  // A year in a title may be its subject's, so it counts only within a century that is known.
  return dated.century === null ? dated : withFallback(dated, workFacts({ date: YEAR_OF_TITLE.exec(title)?.[1] }))
}

function titleOf(statement: Element | undefined): string {
  const titles = descendantsOf(statement, 'title').filter((title) => wordsOf(title) !== '')
  const main = titles.find(({ attributes }) => attributes.type === 'main')
  const other = titles.find(({ attributes }) => attributes.type !== 'sub' && attributes.level !== 's')
  return wordsOf(main ?? other).replace(ELECTRONIC, '')
}

function authorsOf(parent: Element | undefined): Element[] {
  return childrenOf(parent, 'author').filter(
    (author) => !NOT_THE_POET.test(author.attributes.role ?? '') && nameOf(author),
  )
}

/** A source under another title may be an anthology, a study, or a composer's score. */
function authorsInSource(source: Element | undefined, title: string): Element[] {
  const isSameWork = (entry: Element): boolean =>
    childrenOf(entry, 'title').some((own) => wordsOf(own).toLowerCase() === title.toLowerCase())
  return authorsOf(descendantsOf(source, 'bibl', 'analytic', 'monogr', 'titleStmt', 'msItem').find(isSameWork))
}

function nameOf(author: Element): string {
  const name = childrenOf(author, 'persName', 'name')[0] ?? author
  const [forenames, surnames] = [childrenOf(name, 'forename'), childrenOf(name, 'surname')]
  if (forenames.length === 0 || surnames.length === 0) return wordsOf(name, /^(?:idno|note|date|birth|death)$/)
  const parts = [...forenames, ...childrenOf(name, 'nameLink'), ...surnames, ...childrenOf(name, 'genName')]
  return parts.map((part) => wordsOf(part)).join(' ')
}

function dateOf(header: Element): string | undefined {
  const creations = descendantsOf(header, 'creation')
  const dates = creations.flatMap((creation) => descendantsOf(creation, 'date', 'origDate', 'dateRange'))
  const typed = (type: RegExp): Element[] =>
    descendantsOf(header, 'creation', 'sourceDesc')
      .flatMap((part) => descendantsOf(part, 'date', 'event', 'bibl', 'biblStruct'))
      .filter(({ attributes }) => type.test(attributes.type ?? ''))
      .flatMap((found) => (found.name.startsWith('bibl') ? descendantsOf(found, 'date') : [found]))
  const published = descendantsOf(childrenOf(childrenOf(header, 'fileDesc')[0], 'publicationStmt')[0], 'date')
  const [madeIn = Infinity] = yearsOfDate(published.map(dateText).join(' ')) ?? []
  // Many encoders take `creation` to mean that of their file.
  const isOfWork = (date: string): boolean => {
    const [year] = yearsOfDate(date) ?? []
    return year === undefined
      ? centuryInDate(date) !== null
      : year < 1990 || (year < madeIn && !/\d{4}-\d\d-/.test(date))
  }
  return [...typed(COMPOSED), ...dates, ...creations, ...typed(FIRST_PUBLISHED)].map(dateText).find(isOfWork)
}

function dateText(date: Element): string {
  const values = DATE_ATTRIBUTES.flatMap((name) => date.attributes[name] ?? [])
  // "1304-11" is a month here, and not a range.
  const years = values.map((value) => value.replace(/^(\d{4})-\d\d$/, '$1')).join(' ')
  return yearsOfDate(years) ? years : wordsOf(date)
}

function centuryOfTerm(term: string): number | null {
  return isShelfMark(term) && !/century|secolo/i.test(term) ? null : centuryInDate(term)
}

/** Known only for an author whose whole working life lies in one century. */
function centuryOfLife(author: Element | undefined): number | null {
  const written = wordsOf(author)
  const [born, died] = (displayAuthor(written) !== written && yearsOfDate(written)) || [0, 0]
  const first = born + AGE_AT_FIRST_WORK
  return first <= died && centuryOfYears([first, first]) === centuryOfYears([died, died])
    ? centuryOfYears([first, died])
    : null
}

function genreOf(terms: readonly Element[]): string | undefined {
  const named = terms.filter(({ attributes }) => /^gen(?:re|ere)/i.test(attributes.type ?? ''))
  return [...named, ...terms]
    .map((term) => wordsOf(term))
    .find((term) => term && !isShelfMark(term) && !centuryOfTerm(term))
}

/** The printed source in short: "Gianfranco Contini, Torino, Einaudi, 1964". */
function editionOf(header: Element, source: Element | undefined): string {
  const entries = descendantsOf(source, 'bibl', 'biblStruct', 'biblFull', 'msIdentifier')
  const entry = entries.find(({ attributes }) => !/digital/i.test(attributes.type ?? '')) ?? entries.at(0)
  const first = (...names: string[]): string => wordsOf(descendantsOf(entry, ...names)[0])
  if (entry?.name === 'msIdentifier')
    return [first('settlement'), first('repository'), first('idno')].filter(Boolean).join(', ')
  const editors = descendantsOf(entry, 'editor').map((editor) => displayAuthor(nameOf(editor)))
  const [date] = descendantsOf(entry, 'date')
  const imprint = [...editors, first('pubPlace'), first('publisher'), date && (wordsOf(date) || dateText(date))]
  const inProse = entry?.children.some((child) => typeof child === 'string' && /\p{L}/u.test(child))
  return inProse ? wordsOf(entry) : imprint.filter(Boolean).join(', ') || wordsOf(descendantsOf(header, 'edition')[0])
}
