// A word of a query that is described and not spelt, as in [lemma=dolce pos=adjective].
import { WrongUse } from '../../language/message.ts'
import { COUNT_BY, type CountBy } from '../count-by.ts'
import { PARTS_OF_SPEECH, tagsNamed } from './parts-of-speech.ts'

export interface WordCondition {
  field: CountBy | 'pos'
  /** Any one will do. Those of `pos` are tags, and the others may hold wildcards. */
  values: string[]
  not: boolean
}

/** `word` is the name in the output of `tag`, and in the query language of other concordancers. */
const FIELDS = new Map<string, WordCondition['field']>([
  ...COUNT_BY.map((field) => [field, field] as const),
  ['pos', 'pos'],
  ['word', 'written'],
  ['form', 'written'],
  ['forma', 'written'],
  ['normale', 'normal'],
  ['categoria', 'pos'],
])

/** Brackets without a sign of equality are an editor's, as in ve[n]to. */
export const DESCRIBED_WORD = /\[([^[\]=]*=[^[\]]*)\]/

const FIELD = /[\s&,]*(?<!\p{L})(\p{L}+)\s*(!?)=/u

/** Reads what stands between the brackets. Throws an error that can be shown. */
export function conditionsOf(text: string): WordCondition[] {
  const [before, ...parts] = text.split(FIELD)
  const unreadable = (): Error => new WrongUse('unreadableCondition', { text: `[${text}]` })
  if (before.trim() !== '') throw unreadable()
  const conditions: WordCondition[] = []
  for (let at = 0; at < parts.length; at += 3) {
    const [name, not, given] = parts.slice(at, at + 3)
    const field = FIELDS.get(name.toLowerCase())
    if (!field) throw new WrongUse('noSuchWordField', { name })
    const values = given.split('|').map((value) => value.replace(/["“”«»]/g, '').trim())
    if (values.includes('') || given.includes('=')) throw unreadable()
    conditions.push({ field, values: field === 'pos' ? values.flatMap(tagsOf) : values, not: not === '!' })
  }
  return conditions
}

function tagsOf(name: string): string[] {
  const tags = tagsNamed(name)
  if (tags) return tags
  throw new WrongUse('noSuchPartOfSpeech', { name, tags: Object.keys(PARTS_OF_SPEECH).join(', ') })
}

/** A condition that has lost a bracket would be read as words, and would find nothing without saying why. */
export function checkNoConditionIn(text: string): void {
  const [found, name] = FIELD.exec(text) ?? []
  if (found && FIELDS.has(name!.toLowerCase())) throw new WrongUse('unreadableCondition', { text: text.trim() })
}
