import { countOf, totalOf, type Tally } from './tally.ts'

export interface TypeTokenRow {
  language: string
  total_tokens: number
  unique_tokens: number
  /** Null when no token is left. */
  ttr: number | null
}

/** A stopword takes out the token that it equals, so an entry such as `п'ять` or `one day` takes out nothing. */
export function typeTokenRow(language: string, tokens: Tally, stopwords: readonly string[]): TypeTokenRow {
  let [total, unique] = [totalOf(tokens), tokens.size]
  for (const stopword of new Set(stopwords.map((entry) => entry.normalize().toLowerCase()))) {
    const count = countOf(tokens, stopword)
    total -= count
    unique -= Math.sign(count)
  }
  return { language, total_tokens: total, unique_tokens: unique, ttr: total === 0 ? null : unique / total }
}
