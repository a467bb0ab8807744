import { z } from 'zod'
import type { Passage } from '../analyses/citation.ts'
import type { CitedWork } from '../text/citing.ts'
import type { Doubt, Level, LineKind } from '../text/document.ts'
import type { PoemAnchor } from '../verse/correction.ts'
import type { NamedForm } from '../verse/form/forms.ts'
import type { Form } from '../verse/form/names.ts'
import type { Figure, Scansion } from '../verse/scansion.ts'
import type { SectionSummary } from './corpus.ts'
import { id, index, mode, reply, selection } from './message.ts'

/** A section among its neighbours, which may lie in the next work. */
export interface SectionPlace extends SectionSummary {
  corpusId: number
  workId: number
  /** Its title. */
  work: string
  author: string | null
  previousId: number | null
  nextId: number | null
}

/** A line, or as much of a very long paragraph as fits the page. `ends` and `figures` are offsets in `text`. */
export interface PageLine {
  kind: LineKind
  /** Why the layout is unsure of its kind. */
  doubt?: Doubt
  /** Where `text` begins in the section's text. */
  start: number
  text: string
  opensBlock: boolean
  /** Its number within the section, from 1. The parts of a verse that speakers share have the same. */
  verse: number | null
  continuesVerse: boolean
  /** In the edition's own numbers. Null for a line that is neither verse nor prose. */
  place: Level[] | null
  /** The number of the stanza, or of the poem with no heading, that it opens. */
  opens: string | null
  /** The whole verse's syllables in the page's mode, on the verse's last part. */
  count: number | null
  /** Just after each syllable's last letter. */
  ends: number[]
  /** Indexes into `ends`. Empty unless the mode reads the line as a verse. */
  stressed: number[]
  /** How many of the verse's syllables stand on its earlier parts. */
  syllablesBefore: number
  figures: Figure[]
}

/** What the margin tells of a verse. */
export type VerseFacts = Pick<Scansion, 'metreName' | 'ending' | 'reason' | 'doubtful' | 'corrected' | 'checked'> & {
  rhyme: string | null
  enjambement: 'strong' | 'weak' | null
}

/** A poem as the scanner found it, with what it takes to correct it. */
export interface PoemFacts {
  anchor: PoemAnchor
  incipit: string
  form: Form | null
  /** The corrections that hold for it. */
  ruled: ('form' | 'expect')[]
}

/** Lines, ready to be set. */
export interface SetText {
  lines: PageLine[]
  /** The metrical reading of the verses, by number. It is the same in every mode. */
  scansions: Record<number, VerseFacts>
  /** The forms of their poems. */
  forms: NamedForm[]
  poems: PoemFacts[]
}

export interface Page extends SetText {
  section: SectionPlace
  work: CitedWork
  /** The whole section's. */
  ref: string
  /** From 0. */
  number: number
  pageCount: number
}

const target = z.union([
  z.strictObject({ page: index }),
  z.strictObject({ verse: id }),
  z.strictObject({ offset: index }),
])

/** Which page of a section: by its number, or by a verse or a character on it. Past the end, it is the last. */
export type PageTarget = z.infer<typeof target>

export const readerMessages = {
  'section:read': { request: z.strictObject({ sectionId: id, mode, target }), response: reply<Page>() },
  /** In reading order. When they are too many, those from `fromSectionId` on are kept. A new search ends the last. */
  'text:find': {
    request: z.strictObject({ selection, query: z.string().min(1).max(200), fromSectionId: id }),
    response: reply<{ passages: Passage[]; first: number; more: boolean }>(),
  },
}
