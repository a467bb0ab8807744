import { isKnownPoet } from '../../src-shared/text/catalogue/authors.ts'
import { yearsOfDate } from '../../src-shared/text/catalogue/dates.ts'
import { factsOfPath } from '../../src-shared/text/catalogue/path-facts.ts'
import { findFacts, withFallback, workFacts } from '../../src-shared/text/catalogue/work-facts.ts'
import type { StatedFacts, WorkFacts } from '../../src-shared/text/catalogue/work-facts.ts'
import { displayName } from './file-names.ts'
import type { Format } from './formats.ts'
import type { Content } from './reading.ts'
import type { Source } from './source.ts'

/** What programs write where the user gave nothing. */
const NO_AUTHOR =
  /^(?:un-?named|unknown|sconosciuto|(?:autore|author)(?: sconosciuto)?|admin\w*|amministratore|owner|proprietario|pc|hp|acer|asus|lenovo|dell|calibre|writer|python-docx|openpyxl|apache poi)$|\b(?:user|utente|microsoft|windows)\b|@/i
const NO_TITLE =
  /^(?:untitled|unknown|sconosciuto|senza (?:titolo|nome)|(?:word )?documento?|about:blank)(?: document)? ?\d*$|^Microsoft Word - |\.(?:docx?|odt|rtf|pdf|txt|html?|tex|dvi|indd)$/i
/** Their author is whoever typed the file, unless that was changed. */
const TYPED: readonly Format[] = ['docx', 'odt', 'pdf', 'rtf', 'xlsx']
/** A full date from this year on is that of the file. So is a year alone from 1990 on. */
const FIRST_E_TEXT = 1970

/** A file's works: what it says of them, and failing that what its name and folders do. */
export function worksOf(
  content: Pick<Content, 'works' | 'worksAreComplete' | 'title' | 'author'>,
  source: Pick<Source, 'path' | 'name'>,
  format: Format,
): WorkFacts[] {
  if (content.worksAreComplete && content.works?.length) return content.works
  const named = source.path === '-' ? workFacts({}) : factsOfPath(namesOf(source))
  const stated = content.works?.length
    ? content.works
    : [
        factsOfFields([
          ['title', content.title],
          ['author', content.author],
        ]),
      ]
  return stated.map((own) => {
    const isTypist = TYPED.includes(format) && isKnownPoet(named.author ?? '') && !isKnownPoet(own.author ?? '')
    return withFallback(isTypist ? { ...own, author: null } : own, named)
  })
}

/** From a document's properties, front matter or `meta` elements. Of two with one name, the first counts. */
export function factsOfFields(
  fields: readonly (readonly [name: string, value: string | null | undefined])[],
): WorkFacts {
  const meant = fields.filter(([name, value]) => value?.trim() && !isOfTheFile(name.toLowerCase(), value.trim()))
  const stated: StatedFacts = {}
  for (const [fact, index] of findFacts(meant.map(([name]) => name))) stated[fact] = meant[index][1]
  return workFacts(stated)
}

function isOfTheFile(name: string, value: string): boolean {
  if (name === 'author') return NO_AUTHOR.test(value)
  if (name === 'title') return NO_TITLE.test(value)
  if (name === 'edition') return /^(?:https?|urn):/.test(value)
  if (name !== 'date' && name !== 'data') return false
  const [year] = yearsOfDate(value) ?? [0]
  return year >= (/^\d{4}$/.test(value) ? 1990 : FIRST_E_TEXT) || value.startsWith('1601-01-01')
}

/** From the folder that the user named, down. A home folder bears its owner's name. */
function namesOf({ path, name }: Pick<Source, 'path' | 'name'>): string[] {
  const names = displayName(path).split(/[\\/]/)
  const from = Math.max(0, names.length - name.split('/').length - 1)
  const home = names.slice(0, 3).findIndex((folder) => /^(?:home|Users)$/.test(folder))
  return names.slice(home < 0 ? from : Math.max(from, home + 2))
}
