import { readFileSync } from 'node:fs'
import { sharedData } from './shared-data.ts'

/** A public table of passages, read without our own readers. */
export function passageTable(name: 'furioso-stanzas' | 'genres'): { labels: string[]; texts: string[] } {
  const lines = readFileSync(sharedData('passages', `${name}.tsv`), 'utf8').trimEnd()
  const rows = lines.split('\n').slice(1)
  return { labels: rows.map((row) => row.split('\t')[1]), texts: rows.map((row) => row.split('\t')[2]) }
}
