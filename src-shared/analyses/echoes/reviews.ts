// What the user says of an echo. It holds by the verses' letters, so it outlasts any new reading of the files.
import { looseWords } from '../../text/loose-pattern.ts'
import type { Parameter } from '../parameters.ts'
import type { Quotation, ShownEcho } from './shown.ts'

export const VERDICTS = ['kept', 'dismissed'] as const
export type Verdict = (typeof VERDICTS)[number]

export interface Review {
  id: number
  /** As it was shown when it was first reviewed. */
  echo: ShownEcho<Quotation>
  verdict: Verdict | null
  note: string
}

export type Reviewed<Echo = ShownEcho> = Echo & Pick<Review, 'verdict' | 'note'>

/** The window asks for the library's. The command line has none. */
export const reviews: Parameter<readonly Review[] | null, true | null> = {
  default: null,
  accepts: (value) => value === true || value === null,
  resource: 'reviews',
}

export const verseKeys = (text: string): string[] => text.split('\n').map((verse) => looseWords(verse).join(''))

type Named = Pick<Quotation, 'author' | 'work' | 'workId'>

/** A file may be renamed, or its title mended, but seldom both at once. */
export const isSameWork = (one: Named, other: Named): boolean =>
  one.workId === other.workId || (one.work === other.work && one.author === other.author)

/** Gives the review of an echo: one that shares a verse with it on both sides, whichever was taken for the source. */
export function reviewFinder(all: readonly Review[]): (echo: ShownEcho<Quotation>) => Review | undefined {
  const byVerses = new Map<string, { review: Review; text: Named; source: Named }[]>()
  const keysOf = (text: Quotation, source: Quotation): string[] =>
    verseKeys(text.text).flatMap((verse) => verseKeys(source.text).map((other) => `${verse} ${other}`))
  for (const review of all) {
    const sides = [review.echo.text, review.echo.source]
    for (const [text, source] of [sides, sides.toReversed()])
      for (const key of keysOf(text, source))
        byVerses.set(key, [...(byVerses.get(key) ?? []), { review, text, source }])
  }
  return (echo) =>
    keysOf(echo.text, echo.source)
      .flatMap((key) => byVerses.get(key) ?? [])
      .find(({ text, source }) => isSameWork(text, echo.text) && isSameWork(source, echo.source))?.review
}

export function reviewed(echoes: readonly ShownEcho[], all: readonly Review[]): Reviewed[] {
  const reviewOf = reviewFinder(all)
  return echoes.map((echo) => {
    const { verdict = null, note = '' } = reviewOf(echo) ?? {}
    return { ...echo, verdict, note }
  })
}
