// The npm package hyphen, with its Italian patterns.
import { createRequire } from 'node:module'

type Hyphenate = (text: string) => string

const require = createRequire(import.meta.url)
const createHyphenator = require('hyphen') as (patterns: unknown, options: object) => Hyphenate
const patterns: unknown = require('hyphen/patterns/it.js')

/** A new hyphenator each time, since it keeps a cache of words, as Terzina does. */
export function hyphenate(texts: readonly string[]): void {
  const hyphenator = createHyphenator(patterns, { hyphenChar: '#', html: false })
  for (const text of texts) hyphenator(text)
}
