import type { Message } from '../../language/message.ts'
import type { Span } from '../../text/document.ts'
import type { Form, Variety } from './names.ts'
import type { Stanza } from './stanza.ts'

/** A printed block up to this long is a stanza or a short poem, and no poem starts or ends inside it. */
export const LONGEST_STANZA = 24

/** What a poem is called, and on what grounds. */
export interface Verdict {
  form: Form | null
  variety: Variety | null
  /** From 0 to 1: how seldom the rule misleads, times how well the poem keeps it. 0 with no form. */
  confidence: number
  reason: Message
}

/** A form with less confidence is shown as doubtful. */
const SURE = 0.7

export function isDoubtful(form: Form | null, confidence: number): boolean {
  return form !== null && confidence < SURE
}

export interface NamedForm extends Pick<Verdict, 'form' | 'variety'> {
  doubtful: boolean
}

/** A run of a section's verses in one form. Every number is an index into them. */
export interface Poem extends Span, Verdict {
  /** Where each stanza starts. */
  stanzas: number[]
  /** The groups of verses that its scheme means to rhyme. Absent when it follows no scheme. */
  expected?: number[][]
  /** The stanza that it repeats. */
  model?: Stanza
  /** It is a further passage of the poem before, as an aria after its recitative. */
  continues?: boolean
}

export function stanzasOf({ stanzas, end }: Pick<Poem, 'stanzas' | 'end'>): Span[] {
  return stanzas.map((start, index) => ({ start, end: stanzas[index + 1] ?? end }))
}
