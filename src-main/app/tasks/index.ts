import * as changes from './changes.ts'
import * as compareWords from './compare-words.ts'
import * as concordance from './concordance.ts'
import * as copies from './copies.ts'
import * as find from './find.ts'
import * as imports from './import.ts'
import * as page from './page.ts'
import * as proofread from './proofread.ts'
import * as queries from './queries.ts'
import * as chores from './chores.ts'
import * as vocabulary from './vocabulary.ts'

/** What the application's workers can do. Each task takes the library and one argument, and is async. */
export const tasks = {
  ...changes,
  ...compareWords,
  ...concordance,
  ...copies,
  ...find,
  ...imports,
  ...page,
  ...proofread,
  ...queries,
  ...chores,
  ...vocabulary,
}

export type Tasks = typeof tasks
