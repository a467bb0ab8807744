import { joinParts } from '../split-verses.ts'
import { isText, type Division, type Level, type Line, type Section } from '../document.ts'
import { citedLevels } from './places.ts'
import { refOf } from './ref.ts'

/** A poem, a canto or a scene, or as much of it as one section holds. */
export interface SectionPoem {
  /** Down to the poem itself. */
  path: Division[]
  /** How the places of its verses begin. Empty for a work that is one unnumbered poem. */
  place: Level[]
  ref: string
  title: string | null
  /** Its first verse, after any argument. Null while the section has only the argument. */
  incipit: string | null
  /** It began in an earlier section. */
  continues: boolean
  /** Indexes into the section's lines, from its heading on, `to` excluded. */
  from: number
  to: number
  /** Those that are scanned in this section, an argument's included. */
  verses: number
}

const isPoem = ({ poem }: Division): boolean => poem === true

/** The whole verse that opens at a line. */
export function incipitAt(text: string, lines: readonly Line[], first: number): string {
  const parts = [text.slice(lines[first].start, lines[first].end)]
  for (let at = first + 1; at < lines.length && (lines[at].continuesVerse || !isText(lines[at])); at++) {
    if (lines[at].continuesVerse) parts.push(text.slice(lines[at].start, lines[at].end))
  }
  return parts.reduce(joinParts)
}

/** Every verse is in just one of them. A section that has no path is taken for one poem. */
export function poemsOf(section: Section, text: string): SectionPoem[] {
  const { lines } = section
  const title = section.title === null ? {} : { title: section.title }
  const outer: Division[] = section.path ?? [{ type: 'poem', n: '1', uncited: true, poem: true, ...title }]
  const poems: SectionPoem[] = []
  let [path, key, afterText] = [outer, null as string | null, 0]
  let poem: SectionPoem | null = null
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at]
    if (!isText(line)) continue
    // A new stanza is no new poem.
    const isSamePoem =
      key !== null &&
      line.under &&
      !line.under.some(isPoem) &&
      !path.some((division, depth) => depth >= outer.length && isPoem(division))
    if (line.under || key === null) path = line.under ? outer.concat(line.under) : outer
    if ((line.under || key === null) && !isSamePoem) {
      const own = path.slice(0, path.findLastIndex((division) => division.poem) + 1)
      const ownKey = own.map(({ type, n }) => `${type} ${n}`).join()
      if (ownKey !== key) {
        const heading = lines.slice(afterText, at).findIndex(({ kind }) => kind === 'heading')
        const from = key === null ? 0 : heading < 0 ? at : afterText + heading
        if (poem) poem.to = from
        poem = own.length > 0 ? newPoem(own, from, lines.length, key === null && section.continuesPoem === true) : null
        if (poem) poems.push(poem)
      }
      key = ownKey
    }
    afterText = at + 1
    if (poem === null || line.kind !== 'verse') continue
    if (poem.incipit === null && !path.slice(poem.path.length).some(({ type }) => type === 'argument'))
      poem.incipit = incipitAt(text, lines, at)
    poem.verses += Number(!line.continuesVerse || line.before !== undefined) - Number(line.after !== undefined)
  }
  return poems
}

function newPoem(path: Division[], from: number, to: number, continues: boolean): SectionPoem {
  const { title = null, incipit = null } = path[path.length - 1]
  const place = citedLevels(path)
  return { path, place, ref: refOf(place), title, incipit, continues, from, to, verses: 0 }
}
