import { reviewFinder, type Review } from '../../../src-shared/analyses/echoes/reviews.ts'
import type { ReviewChange } from '../../../src-shared/contract/echoes.ts'
import type { Database } from '../database.ts'

/** In the order in which they were made. */
export function listEchoReviews(database: Database): Review[] {
  return database
    .prepare<[], Omit<Review, 'echo'> & { echo: string }>('SELECT * FROM echo_review ORDER BY id')
    .all()
    .map((row) => ({ ...row, echo: JSON.parse(row.echo) }))
}

/** A review with neither a verdict nor a note is removed. */
export function reviewEcho(database: Database, change: ReviewChange): void {
  const known = reviewFinder(listEchoReviews(database))(change.echo)
  const { verdict = known?.verdict ?? null, note = known?.note ?? '' } = change
  if (verdict === null && note === '') database.prepare('DELETE FROM echo_review WHERE id = ?').run(known?.id ?? null)
  else {
    database
      .prepare('INSERT OR REPLACE INTO echo_review VALUES (?, ?, ?, ?)')
      .run(known?.id ?? null, JSON.stringify(known?.echo ?? change.echo), verdict, note)
  }
}
