import { readFile, stat } from 'node:fs/promises'
import { because } from '../../src-shared/language/because.ts'
import { parseList } from '../../src-shared/analyses/spelling/list-file.ts'
import { decodeText, looksBinary } from '../corpus/encoding.ts'
import { systemPath } from '../corpus/file-names.ts'
import { findSources } from '../corpus/find-sources.ts'
import { asReadError } from '../corpus/read-error.ts'
import type { Engine } from '../engines/engine.ts'
import { runJob } from '../engines/run.ts'
import { countForms } from './spelling.ts'

export interface DictionarySource {
  counts: Map<string, number>
  warnings: string[]
  /** Every file that was read for it. */
  paths: string[]
}

/** Anything larger is taken for a corpus, which is read in parts. */
const LARGEST_LIST = 200 << 20
const HEAD_BYTES = 1 << 16

/** A word list, or else a text or a folder whose words are counted. It fails whole, as a part would give wrong results. */
export async function readDictionary(path: string, engine: Engine): Promise<DictionarySource> {
  const source =
    (await readList(path).catch((error) => Promise.reject(asReadError(path, error)))) ?? (await count(path, engine))
  if (source.counts.size === 0) throw new Error(`${path}: ${because('noWords')}`)
  return source
}

async function readList(path: string): Promise<DictionarySource | null> {
  const facts = await stat(systemPath(path))
  if (facts.isDirectory() || facts.size > LARGEST_LIST) return null
  const bytes = await readFile(systemPath(path))
  if (looksBinary(bytes)) return null
  const { text, warning } = await decodeText(bytes)
  const list = parseList(text.slice(0, HEAD_BYTES)) && parseList(text)
  if (list === null) return null
  const warnings = warning ? [`${path}: ${warning}`] : []
  const [first, ...others] = list.skipped
  if (first !== undefined) {
    const cause = others.length > 0 ? because('skippedLines', first, others.length) : because('skippedLine', first)
    warnings.push(`${path}: ${cause}`)
  }
  if (list.hasAffixes) warnings.push(`${path}: ${because('hunspell')}`)
  return { counts: list.counts, warnings, paths: [path] }
}

async function count(path: string, engine: Engine): Promise<DictionarySource> {
  const { sources, skipped } = await findSources([path])
  const unread = skipped.find(({ failed }) => failed)
  if (unread) throw new Error(`${unread.name}: ${unread.cause}`)
  const { value, notices } = (await runJob(countForms, { sources, read: {} }, null, { engine })).result
  const failure = notices.find(({ about }) => about === 'failure')
  if (failure) throw new Error(`${failure.source.name}: ${failure.message}`)
  const warnings = notices
    .filter(({ about }) => about !== 'language')
    .map(({ source, message }) => `${source.name}: ${message}`)
  return { counts: value, warnings, paths: sources.map((source) => source.path) }
}
