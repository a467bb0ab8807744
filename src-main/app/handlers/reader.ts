import type { readerMessages } from '../../../src-shared/contract/reader.ts'
import { catalogue } from '../strings.ts'
import type { Handlers } from './handlers.ts'

const t = catalogue({ searching: ['Searching', 'Ricerca'] })

let search: AbortController | undefined

export const readerHandlers: Handlers<typeof readerMessages> = {
  'section:read': (request, { quick }) => quick.readPage(request),
  'text:find'(request, { slow, activities }) {
    search?.abort()
    search = new AbortController()
    return activities.run(t.searching, ({ signal }) => slow.run.findText(request, signal), search)
  },
}
