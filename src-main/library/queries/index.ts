import * as catalogueEntries from './catalogue-entries.ts'
import * as corpora from './corpora.ts'
import * as corrections from './corrections.ts'
import * as documents from './documents.ts'
import * as drafts from './drafts.ts'
import * as echoReviews from './echo-reviews.ts'
import * as emendations from './emendations.ts'
import * as files from './files.ts'
import * as health from './health.ts'
import * as method from './method.ts'
import * as refresh from './refresh.ts'
import * as results from './results.ts'
import * as rulings from './rulings.ts'
import * as sections from './sections.ts'
import * as selections from './selections.ts'
import * as staleResults from './stale-results.ts'
import * as typed from './typed.ts'
import * as unplaced from './unplaced.ts'
import * as vectors from './vectors.ts'
import * as works from './works.ts'

/** Each takes the database and one argument. They share one process, so each must be short. */
export const queries = {
  ...catalogueEntries,
  ...corpora,
  ...corrections,
  ...documents,
  ...drafts,
  ...echoReviews,
  ...emendations,
  ...files,
  ...health,
  ...method,
  ...refresh,
  ...results,
  ...rulings,
  ...sections,
  ...selections,
  ...staleResults,
  ...typed,
  ...unplaced,
  ...vectors,
  ...works,
}

export type Queries = typeof queries
