import type { FormReason } from '../../language/form-reasons.ts'
import { message, type Message } from '../../language/message.ts'
import type { Verdict } from './forms.ts'
import type { Form, Variety } from './names.ts'

/** A name for a poem, and the grounds for it. */
export interface Naming {
  form: Form
  variety?: Variety
  reason: FormReason
  /** For a poem that keeps the rule throughout. It is low where another form looks much the same. */
  confidence: number
}

/** A row in a table of forms. The first that matches names the poem. */
export interface Rule<Traits> extends Naming {
  /** A poem that this row names, in the notation of `testing/plans.ts`. */
  example: string
  matches(traits: Traits): boolean
}

/** Below this share of its rhymes kept, a poem's reason says so. */
const WELL_KEPT = 0.9

/** `kept` is the share of what the form asks for that the poem gives. */
export function verdict({ form, variety, reason, confidence }: Naming, kept: number = 1): Verdict {
  const grounds: Message = message(reason)
  return {
    form,
    variety: variety ?? null,
    confidence: Math.round(100 * confidence * Math.min(1, 0.1 + kept)) / 100,
    reason: kept < WELL_KEPT ? message('form:partlyKept', { grounds, percent: Math.round(100 * kept) }) : grounds,
  }
}

export function noForm(reason: FormReason = 'form:none'): Verdict {
  return { form: null, variety: null, confidence: 0, reason: message(reason) }
}

export function byRules<Traits>(rules: readonly Rule<Traits>[], traits: Traits, kept: number = 1): Verdict {
  const rule = rules.find(({ matches }) => matches(traits))
  return rule ? verdict(rule, kept) : noForm()
}
