import * as catalogue from './catalogue.ts'
import * as changes from './changes.ts'
import * as copies from './copies.ts'
import * as coverage from './coverage.ts'
import * as find from './find.ts'
import * as imports from './import.ts'
import * as lemmas from './lemmas.ts'
import * as lookUp from './look-up.ts'
import * as page from './page.ts'
import * as prepare from './prepare.ts'
import * as proofread from './proofread.ts'
import * as queries from './queries.ts'
import * as ruledPlaces from './ruled-places.ts'
import * as sheet from './sheet.ts'
import * as chores from './chores.ts'

/** What the application's workers can do. Each task takes the library and one argument, and is async. */
export const tasks = {
  ...catalogue,
  ...changes,
  ...copies,
  ...coverage,
  ...find,
  ...imports,
  ...lemmas,
  ...lookUp,
  ...page,
  ...prepare,
  ...proofread,
  ...queries,
  ...ruledPlaces,
  ...sheet,
  ...chores,
}

export type Tasks = typeof tasks
