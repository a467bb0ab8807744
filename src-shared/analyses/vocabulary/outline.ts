import { groupKey, valueOf } from '../../text/fields.ts'
import { labelOf } from '../../text/unit.ts'
import { contents } from '../catalogue/contents.ts'
import { query } from '../query.ts'
import type { Run } from '../run.ts'
import { stopwordsFor } from './stopwords.ts'

/** A longer list is of no use in a drop-down. */
const MOST_NAMES = 500
const NAMED = ['language', 'label', 'author'] as const

/** The values of some fields, and the names of the user's own `fields`, as they first appear. */
export function namesIn(run: Run): Promise<Record<(typeof NAMED)[number] | 'fields', string[]>> {
  return run.store('field names', contents, null, async () => {
    const [groups, fields] = [NAMED.map(() => new Map<string, string | null>()), new Set<string>()]
    let last = ''
    for await (const { unit } of run.each(contents, undefined)) {
      if (last === (last = `${unit.work.key} ${labelOf(unit)}`)) continue
      for (const name of Object.keys(unit.work.fields)) fields.add(name)
      for (const [at, field] of NAMED.entries())
        if (!groups[at].has(groupKey(unit, field))) groups[at].set(groupKey(unit, field), valueOf(unit, field))
    }
    const [language, label, author] = groups.map((names) =>
      [...names.values()].flatMap((name) => name ?? []).slice(0, MOST_NAMES),
    )
    return { language, label, author, fields: [...fields] }
  })
}

/** What the texts can be told apart by. Each language has its built-in stopwords, if there are any. */
export const outline = query({
  parameters: {},
  needs: [contents],
  async answer(run) {
    const { language, ...names } = await namesIn(run)
    return { ...names, languages: language.map((code) => ({ code, stopwords: stopwordsFor('builtin', code) })) }
  },
})
