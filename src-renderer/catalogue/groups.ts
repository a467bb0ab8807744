// The catalogue's works, as they are filtered and grouped for browsing.
import type { WorkSummary } from '../../src-shared/contract/corpus.ts'
import { authorKey } from '../../src-shared/text/catalogue/authors.ts'
import { folded } from '../../src-shared/text/fields.ts'
import { compareNatural } from '../../src-shared/text/natural-order.ts'
import { t } from './strings.ts'

export type Grouping = 'author' | 'century' | 'folder'

export interface Group {
  /** Empty for the works that lack the fact. */
  key: string
  name: string
  works: WorkSummary[]
}

/** From the thirteenth. Italianists use these names in English too. */
const CENTURIES = [
  'Duecento',
  'Trecento',
  'Quattrocento',
  'Cinquecento',
  'Seicento',
  'Settecento',
  'Ottocento',
  'Novecento',
]

export function centuryName(century: number): string {
  return CENTURIES[century - 13] ?? t.numberedCentury(century)
}

const folderOf = ({ file }: WorkSummary): string => file.slice(0, Math.max(0, file.lastIndexOf('/')))

const GROUPINGS: Record<Grouping, (work: WorkSummary) => Omit<Group, 'works'>> = {
  author: ({ author }) => (author ? { key: authorKey(author), name: author } : { key: '', name: t.noAuthor }),
  century: ({ century }) =>
    century ? { key: String(century), name: centuryName(century) } : { key: '', name: t.noCentury },
  folder: (work) => ({ key: folderOf(work), name: folderOf(work) || t.noFolder }),
}

export function isGrouping(name: string): name is Grouping {
  return Object.hasOwn(GROUPINGS, name)
}

/** Of the ways in which a poet's name is written, the fullest names the group. Works that lack the fact come last. */
export function groupsOf(works: readonly WorkSummary[], by: Grouping): Group[] {
  const groups = new Map<string, Group>()
  const byAuthor = (a: WorkSummary, b: WorkSummary): number =>
    compareNatural(folded(a.author ?? ''), folded(b.author ?? ''))
  for (const work of by === 'century' ? works.toSorted(byAuthor) : works) {
    const { key, name } = GROUPINGS[by](work)
    const group = groups.get(key) ?? groups.set(key, { key, name, works: [] }).get(key)!
    if (name.length > group.name.length) group.name = name
    group.works.push(work)
  }
  const rank = ({ key, name }: Group): string => (by === 'author' ? folded(name) : key)
  return [...groups.values()].sort((a, b) => Number(!a.key) - Number(!b.key) || compareNatural(rank(a), rank(b)))
}

const searched = new WeakMap<WorkSummary, string>()

/** Each word of the filter must stand somewhere in a work's facts, fields or path, whatever its case and accents. */
export function workTest(filter: string): (work: WorkSummary) => boolean {
  const words = folded(filter).split(' ').filter(Boolean)
  function textOf(work: WorkSummary): string {
    const { name, author, date, century, genre, file, fields } = work
    const all = [name, author, date, century && centuryName(century), genre, file, ...Object.values(fields)]
    return searched.get(work) ?? searched.set(work, folded(all.join(' '))).get(work)!
  }
  return (work) => words.every((word) => textOf(work).includes(word))
}
