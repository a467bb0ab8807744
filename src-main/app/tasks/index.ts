import * as analyse from './analyse.ts'
import * as clusters from './clusters.ts'
import * as copies from './copies.ts'
import * as exports from './export.ts'
import * as find from './find.ts'
import * as frequency from './frequency.ts'
import * as imports from './import.ts'
import * as metre from './metre.ts'
import * as page from './page.ts'
import * as similar from './similar.ts'
import * as verse from './verse.ts'

/** What the application's workers can do. Each task takes the library and one argument, and is async. */
export const tasks = {
  ...analyse,
  ...copies,
  ...clusters,
  ...exports,
  ...find,
  ...frequency,
  ...imports,
  ...metre,
  ...page,
  ...similar,
  ...verse,
}

export type Tasks = typeof tasks
