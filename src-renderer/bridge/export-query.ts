import type { QueryName, QueryRequest } from '../../src-shared/analyses/registry.ts'
import { useNotices } from '../stores/notices.ts'
import { settings } from '../stores/settings.ts'
import { ask } from './ask.ts'

/** Saves what the query's command would print, in CSV with `--cite`. `title` names the file. */
export async function exportQuery<Name extends QueryName>(
  name: Name,
  title: string,
  asked: QueryRequest<Name>,
  remarks?: string[],
): Promise<void> {
  const request = {
    ...asked,
    ...('format' in asked && asked.format === 'csv' && { excel: settings.excel, cite: true }),
  }
  useNotices().saved(await ask('export:query', { name, title, request, note: settings.note, remarks }))
}
