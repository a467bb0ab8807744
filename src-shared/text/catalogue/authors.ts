import { romanValue } from '../numerals.ts'
import { GIVEN_NAMES, POETS } from './known-names.ts'

const PARTICLE = /^(?:d|d[aei]|d[ae]ll?|d[ae]ll[aeo]|de[gl]li|dei|l[aoi]|il|van|von)$/
const LIFE =
  /,? ?[(<[]?(?:\b(?:ca?|fl|[bdmn])\.? ?)?\d{3,4}\??(?: ?ca\.?)?(?: ?[-–] ?(?:ca?\.? ?)?(?:\d{3,4}\??)?(?: ?ca\.?)?)?[)>\]]?/g
const EPITHET = /, ((?:il|la) \p{L}+)(.*)$/u
const SAME_NAMES: readonly (readonly [RegExp, string])[] = [
  [/\b(?:giovann?i?|giovam|gian|giam) ?battista\b/, 'giambattista'],
  [/\blodovico\b/, 'ludovico'],
  [/\bnicolo\b/, 'niccolo'],
]

/** A name as it is shown: `Torquato Tasso` for `Tasso, Torquato (1544-1595)`. A semicolon parts two authors. */
export function displayAuthor(author: string): string {
  const people = author.normalize().replace(/\s+/g, ' ').split(';')
  return people.map(displayPerson).filter(Boolean).join('; ')
}

/** The same for two ways of writing one poet's name. It is for comparing, and not to be shown. */
export function authorKey(author: string): string {
  return displayAuthor(author)
    .split('; ')
    .map(personKey)
    .map((key) => POET_OF_KEY.get(key) ?? key)
    .join(';')
}

export function isKnownPoet(name: string): boolean {
  return POET_OF_KEY.has(personKey(displayPerson(name)))
}

/** A given name, and then only words with a capital or such as `da` and `degli`. */
export function looksLikePerson(name: string): boolean {
  const words = withoutAlias(displayPerson(name)).split(/[ '’]+/)
  const isNamePart = (word: string): boolean =>
    PARTICLE.test(word) || (/^\p{Lu}\p{L}*\.?$/u.test(word) && romanValue(word) === null)
  return words.length >= 2 && words.length <= 6 && GIVEN_NAMES.has(nameWords(words[0])[0]) && words.every(isNamePart)
}

function displayPerson(written: string): string {
  let name = inUsualCase(written.trim())
  // "Chariteo (Benedetto Gareth, detto il)", turned about its comma as if that followed a surname.
  name = name.replace(/^([^()]*\)) (.*\([^()]*)$/, '$2, $1')
  if (/\p{L}{2}.*[ (<[]\d{3}/u.test(name) && !/\b(?:del|nel|of) ['’]?\d/.test(name)) name = name.replace(LIFE, '')
  let alias = ''
  name = name.replace(/ ?\(([^()]*)\)|,? dett[oa] ([^,()]+)$/, (_, inside?: string, after?: string) => {
    alias = (inside ?? after ?? '').replace(/^dett[oa] |,? dett[oa](?: il| la| lo| l['’])?$/, '').trim()
    return ''
  })
  const epithet = EPITHET.exec(name)
  name = epithet ? `${inOrder(name.slice(0, epithet.index) + epithet[2])} ${epithet[1]}` : inOrder(name)
  name = name.replace(/\b(d|d[ae]ll)(['’]) /gi, '$1$2')
  return name && alias ? `${name} (${alias})` : name || alias
}

function inUsualCase(name: string): string {
  if (/\p{Ll}/u.test(name) || !/\p{Lu}{4}/u.test(name)) return name
  return name.replace(/\p{L}+/gu, (word, at: number) => {
    if (/^[IVX]+$/.test(word)) return word
    return at > 0 && PARTICLE.test(word.toLowerCase()) ? word.toLowerCase() : word[0] + word.slice(1).toLowerCase()
  })
}

function inOrder(name: string): string {
  const parts = name
    .split(',')
    .map((part) => part.trim())
    .filter(Boolean)
  if (parts.length !== 2) return parts.join(', ')
  const [first, second] = parts
  // Libraries write "Iacopone, da Todi".
  if (/^\p{Ll}+[ '’]/u.test(second) && PARTICLE.test(nameWords(second)[0])) return `${first} ${second}`
  const isList = parts.every((part) => part.includes(' ') && GIVEN_NAMES.has(nameWords(part)[0]))
  return isList ? `${first}; ${second}` : `${second} ${first}`
}

function withoutAlias(name: string): string {
  return name.replace(/ \(.*\)$/, '')
}

function nameWords(name: string): string[] {
  const folded = name.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('j', 'i')
  return SAME_NAMES.reduce((text, [from, to]) => text.replace(from, to), folded).match(/[\p{L}\d]+/gu) ?? [name]
}

function personKey(name: string): string {
  const words = nameWords(withoutAlias(name))
  // "Tasso Torquato" is Torquato Tasso, but Antonio di Guido is not Guido di Antonio.
  return (words.some((word) => PARTICLE.test(word)) ? words : words.sort()).join(' ')
}

/** To the key of the full name. A name that two poets share leads to itself. */
const POET_OF_KEY = new Map<string, string>()
for (const poet of POETS) {
  const full = personKey(poet)
  for (const [, name] of poet.matchAll(/\[(.*?)\]/g)) {
    const short = personKey(name)
    POET_OF_KEY.set(short, POET_OF_KEY.has(short) ? short : full)
  }
  POET_OF_KEY.set(full, full)
}

/** Whether a name as the user gives it is one of the authors'. A surname alone names everyone who bears it. */
export function hasName(author: string, name: string): boolean {
  const [key, words] = [authorKey(name), ` ${nameWords(displayAuthor(name)).join(' ')}`]
  const isSurname = (person: string): boolean =>
    [withoutAlias(person), /\((.*)\)$/.exec(person)?.[1] ?? ''].some((own) =>
      ` ${nameWords(own).join(' ')}`.endsWith(words),
    )
  const people = displayAuthor(author).split('; ')
  return authorKey(author) === key || people.some((person) => authorKey(person) === key || isSurname(person))
}
