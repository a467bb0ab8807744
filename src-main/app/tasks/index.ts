import * as analyse from './analyse.ts'
import * as changes from './changes.ts'
import * as clusters from './clusters.ts'
import * as compareWords from './compare-words.ts'
import * as concordance from './concordance.ts'
import * as copies from './copies.ts'
import * as exports from './export.ts'
import * as find from './find.ts'
import * as frequency from './frequency.ts'
import * as imports from './import.ts'
import * as metre from './metre.ts'
import * as page from './page.ts'
import * as proofread from './proofread.ts'
import * as similar from './similar.ts'
import * as verse from './verse.ts'
import * as vocabulary from './vocabulary.ts'

/** What the application's workers can do. Each task takes the library and one argument, and is async. */
export const tasks = {
  ...analyse,
  ...changes,
  ...compareWords,
  ...concordance,
  ...copies,
  ...clusters,
  ...exports,
  ...find,
  ...frequency,
  ...imports,
  ...metre,
  ...page,
  ...proofread,
  ...similar,
  ...verse,
  ...vocabulary,
}

export type Tasks = typeof tasks
