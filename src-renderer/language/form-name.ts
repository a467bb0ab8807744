import type { NamedForm } from '../../src-shared/verse/form/forms.ts'
import { term } from './terms.ts'

/** `sonnet, caudato`; `madrigal (?)` when it is doubtful. */
export function formName({ form, variety, doubtful }: NamedForm): string {
  return [form, variety].flatMap((name) => (name ? term(name) : [])).join(', ') + (doubtful ? ' (?)' : '')
}
