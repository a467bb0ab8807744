import { isKnownPoet, looksLikePerson } from './authors.ts'
import { centuryInDate } from './dates.ts'
import { workFacts, type WorkFacts } from './work-facts.ts'

/** No later than 1969: a later year in a file's name is more often that of the copy. */
const YEAR = '(?:1[1-8]\\d\\d|19[0-6]\\d)'
const DATE_IN_BRACKETS = new RegExp(` ?[([](${YEAR}(?: ?[-–] ?\\d{2,4})?)[)\\]]`)
const DATE_AT_END = new RegExp(`(?<=\\p{L})(?:,? | ?[-–] ?)(${YEAR}(?:[-–]${YEAR})?)$`, 'u')
/** A part, a kind or a state of a work. What stands beside it is the work's title, even if that is a person's name. */
const DIVISION =
  /^(?:(?:canto|atto|scena|libro|parte|capitolo|sonetto|poesia|pagina|tragedia|dramma|libretto|testo|copia|bozza|act|book|part)(?![a-z])|\d+$)/i
const CENTURY_FOLDER = /^(?:\p{L}+cento|['’][2-9]00|sec(?:olo|\.)? ?\w+|\w+ (?:secolo|sec\.|century))$/iu

/**
 * What the names of a file and its folders say, the file's last. A wrong author is worse than none, so a name is taken
 * for one only if it is a known poet's, or has the shape of a person's.
 */
export function factsOfPath(names: readonly string[]): WorkFacts {
  const folders = names.slice(0, -1).map(spaced).reverse()
  const [name, date] = withoutDate(spaced((names.at(-1) ?? '').replace(/\.[a-z][a-z\d]{0,7}$/i, '')))
  const own = authorAndTitle(name, true)
  const isPart = DIVISION.test(own.title)
  const above = folders.map((folder) => {
    const [rest] = withoutDate(folder)
    return isKnownPoet(rest) || (!isPart && !own.title.startsWith(rest) && looksLikePerson(rest))
      ? rest
      : authorAndTitle(rest, false).author
  })
  const poet = above.find((author) => author !== null && isKnownPoet(author))
  // In "Pellico/Francesca da Rimini - prima stesura" the person is a character.
  const isOverruled = poet !== undefined && own.author !== null && !isKnownPoet(own.author)
  const author = (isOverruled ? null : own.author) ?? poet ?? above.find((found) => found !== null)
  const century = folders.filter((folder) => CENTURY_FOLDER.test(folder)).map(centuryInDate)[0]
  return workFacts({
    author: author && author === author.toLowerCase() ? capitalised(author) : author,
    title: isOverruled ? name : own.title,
    date: isPart && !DATE_IN_BRACKETS.test(names.at(-1) ?? '') ? null : date,
    century: century?.toString(),
  })
}

function spaced(name: string): string {
  // Systems name a second download "Rime (1)".
  return name
    .normalize()
    .replaceAll('_', ' ')
    .replace(/ ?\(\d\)$/, '')
    .replace(/\s+/g, ' ')
    .trim()
}

function withoutDate(name: string): [rest: string, date: string | null] {
  const found = DATE_IN_BRACKETS.exec(name) ?? (DIVISION.test(name) ? null : DATE_AT_END.exec(name))
  return found ? [name.replace(found[0], '').trim(), found[1]] : [name, null]
}

/** The author stands first or last, set off by a dash or a comma. */
function authorAndTitle(name: string, takesStrangers: boolean): { author: string | null; title: string } {
  const cuts = [...name.matchAll(/ [-–—] /g), ...name.matchAll(/, |(?<! )-/g)].map(({ index, 0: sign }) => [
    name.slice(0, index),
    name.slice(index + sign.length),
  ])
  const byLength = cuts.toSorted((a, b) => b[0].length - a[0].length)
  const readings = [...byLength, ...cuts.map((cut) => cut.toReversed())].filter(([, title]) => title !== '')
  const strangers = readings.filter(([author, title]) => looksLikePerson(author) && !DIVISION.test(title))
  const found =
    readings.find(([author]) => isKnownPoet(author)) ?? (takesStrangers && strangers.length === 1 ? strangers[0] : null)
  return found ? { author: found[0], title: found[1] } : { author: null, title: name }
}

function capitalised(name: string): string {
  return name.replaceAll('-', ' ').replace(/(?<!\p{L})(?!d[aei] )\p{L}/gu, (letter) => letter.toUpperCase())
}
