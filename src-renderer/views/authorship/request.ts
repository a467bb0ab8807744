import type { QueryRequest } from '../../../src-shared/analyses/registry.ts'
import { t } from './strings.ts'

/** What every page asks with. */
export type Request = Required<Omit<QueryRequest<'attribute:summary'>, 'unknown'>>

export const scoreName = ({ method }: Request): string => (method === 'classifier' ? t.score : t.distance)
