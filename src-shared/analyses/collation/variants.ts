// A collation as a table, with a row for each variant.
import type { Column } from '../../table/columns.ts'
import { citedAt, type Cited } from '../../text/citing.ts'
import type { CollatedStanza, Collation } from './collation.ts'
import type { Stanza, Verse } from './stanzas.ts'

export const VARIANT_KINDS = ['wording', 'spelling', 'added', 'dropped', 'moved'] as const
export type VariantKind = (typeof VARIANT_KINDS)[number]

export interface Variant {
  kind: VariantKind
  extent: 'words' | 'verse' | 'stanza' | 'paragraph'
  /** The two readings, as printed. */
  first: string
  second: string
  rhythm: boolean
  rhyme: boolean
  author: string | null
  first_work: string | null
  first_ref: string | null
  second_work: string | null
  second_ref: string | null
  /** The verses that hold a change of words. */
  first_verse: string | null
  second_verse: string | null
  /** For the window: the citations, and the place in the collation's stanzas. */
  cited: (Cited | null)[]
  stanza: number
}

export const VARIANT_COLUMNS: readonly Column<Variant>[] = [
  { key: 'author', label: ['Author', 'Autore'], only: ['csv', 'json'] },
  { key: 'first_work', label: ['First edition', 'Prima edizione'], only: ['csv', 'json'] },
  { key: 'first_ref', label: ['First at', 'Prima, a'] },
  { key: 'first', label: ['First reading', 'Prima lezione'], kind: 'book' },
  { key: 'second_work', label: ['Second edition', 'Seconda edizione'], only: ['csv', 'json'] },
  { key: 'second_ref', label: ['Second at', 'Seconda, a'] },
  { key: 'second', label: ['Second reading', 'Seconda lezione'], kind: 'book' },
  { key: 'kind', label: ['Kind', 'Tipo'] },
  { key: 'extent', label: ['Extent', 'Estensione'], only: ['csv', 'json'] },
  { key: 'rhythm', label: ['Rhythm', 'Ritmo'] },
  { key: 'rhyme', label: ['Rhyme', 'Rima'] },
  { key: 'first_verse', label: ['First verse', 'Primo verso'], only: ['csv', 'json'] },
  { key: 'second_verse', label: ['Second verse', 'Secondo verso'], only: ['csv', 'json'] },
]

export interface Wanted {
  /** All, if there is none. */
  kinds: readonly VariantKind[]
  altering: 'rhythm' | 'rhyme' | null
}

export function isWanted({ kinds, altering }: Wanted, kind: VariantKind, rhythm = false, rhyme = false): boolean {
  return (kinds.length === 0 || kinds.includes(kind)) && (altering === null || { rhythm, rhyme }[altering])
}

export function variantsOf({ stanzas, workOf }: Collation, wanted: Wanted): Variant[] {
  const variants: Variant[] = []
  const cite = (one: Verse | Stanza | null): Cited | null =>
    one && citedAt(workOf.get('verses' in one ? one.verses[0] : one)!, one.ref)
  const textOf = (one: Verse | Stanza | null): string =>
    one && 'verses' in one ? one.verses.map(({ text }) => text).join(' / ') : (one?.text ?? '')

  function add(
    stanza: number,
    sides: (Verse | Stanza | null)[],
    own: Pick<Variant, 'kind' | 'extent'> & Partial<Variant>,
  ): void {
    if (!isWanted(wanted, own.kind, own.rhythm, own.rhyme)) return
    const cited = sides.map(cite)
    variants.push({
      first: textOf(sides[0]),
      second: textOf(sides[1]),
      rhythm: false,
      rhyme: false,
      author: cited[1]?.author ?? cited[0]?.author ?? null,
      first_work: cited[0]?.work ?? null,
      first_ref: cited[0]?.ref ?? null,
      second_work: cited[1]?.work ?? null,
      second_ref: cited[1]?.ref ?? null,
      first_verse: null,
      second_verse: null,
      cited,
      stanza,
      ...own,
    })
  }

  for (const [at, stanza] of stanzas.entries()) {
    const fate = fateOf(stanza)
    const extent = (stanza.first ?? stanza.second)!.verses[0].isProse ? 'paragraph' : 'stanza'
    if (fate) add(at, [stanza.first, stanza.second], { kind: fate, extent })
    for (const { first, second, changes } of stanza.verses) {
      if (!first || !second) add(at, [first, second], { kind: first ? 'dropped' : 'added', extent: 'verse' })
      for (const change of changes) {
        add(at, [first, second], {
          kind: change.kind,
          extent: 'words',
          first: first!.text.slice(change.first.start, change.first.end),
          second: second!.text.slice(change.second.start, change.second.end),
          rhythm: change.altersRhythm,
          rhyme: change.altersRhyme,
          first_verse: first!.text,
          second_verse: second!.text,
        })
      }
    }
  }
  return variants
}

export function fateOf({ first, second, isMoved }: CollatedStanza): 'added' | 'dropped' | 'moved' | null {
  return !first ? 'added' : !second ? 'dropped' : isMoved ? 'moved' : null
}
