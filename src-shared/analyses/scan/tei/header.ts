import manifest from '../../../../package.json' with { type: 'json' }
import { yearsOfDate } from '../../../text/catalogue/dates.ts'
import { DIVISION_FLAGS, FLAG_NAMES } from '../../../text/places/tei-flags.ts'
import type { Work } from '../../../text/unit.ts'
import { element, xmlText, type Attributes } from './xml.ts'

const CATEGORIES = FLAG_NAMES.map(
  (flag) => `      <category xml:id="${flag}"><catDesc>${DIVISION_FLAGS[flag]}</catDesc></category>`,
)

/** The reader knows an export by its `application`. */
const ENCODING = `  <encodingDesc>
    <appInfo><application ident="terzina" version="${manifest.version}"><label>Terzina</label></application></appInfo>
    <metDecl type="met real" pattern="[x+\\-|]+">
      <metSym value="+">a stressed syllable</metSym>
      <metSym value="-">an unstressed syllable</metSym>
      <metSym value="x">a syllable that the metre leaves free</metSym>
      <metSym value="|">the break between the halves of a double verse</metSym>
    </metDecl>
    <metDecl type="rhyme">
      <p>Verses that rhyme share a letter: A to Z, then A2. It is in lower case for a verse of fewer than eleven
      syllables. A hyphen stands for a verse that rhymes with none.</p>
    </metDecl>
    <classDecl><taxonomy>
${CATEGORIES.join('\n')}
    </taxonomy></classDecl>
  </encodingDesc>
`

/** Nothing for what is not known. */
function stated(name: string, value: string | number | null, attributes: Attributes = {}): string {
  return value === null ? '' : element(name, attributes, xmlText(String(value)))
}

function header(titles: string, sources: string, rest: string): string {
  return `<teiHeader>
  <fileDesc>
    <titleStmt>${titles}</titleStmt>
    <publicationStmt><p>Unpublished.</p></publicationStmt>
    <sourceDesc>${sources}</sourceDesc>
  </fileDesc>
${rest}</teiHeader>
`
}

/** For several works, or none. */
export const CORPUS_HEADER = header('<title>Scanned verse</title>', '<p>Each work names its source.</p>', ENCODING)

/** Only the file's first header describes the encoding. */
export function workHeader({ title, author, date, century, genre, edition, document }: Work, isFirst: boolean): string {
  const authors = (author?.split('; ') ?? []).map((name) => stated('author', name))
  const [from, to] = yearsOfDate(date ?? '') ?? []
  const creation = stated('date', date, from === to ? { when: from } : { from, to })
  const terms = stated('term', genre, { type: 'genre' }) + stated('term', century, { type: 'century' })
  const profile = [
    creation && `    <creation>${creation}</creation>\n`,
    terms && `    <textClass><keywords>${terms}</keywords></textClass>\n`,
  ].join('')
  return header(
    stated('title', title) + authors.join(''),
    stated('bibl', edition, { type: 'edition' }) + stated('bibl', document, { type: 'file' }),
    (isFirst ? ENCODING : '') + (profile && `  <profileDesc>\n${profile}  </profileDesc>\n`),
  )
}
