import { readFile, stat } from 'node:fs/promises'
import { wordCounts } from '../../src-shared/analyses/spelling/layers.ts'
import { message, type Message } from '../../src-shared/language/message.ts'
import { parseList } from '../../src-shared/analyses/spelling/list-file.ts'
import { selectionOf } from '../../src-shared/text/selection.ts'
import type { Notice } from '../corpus/chunks.ts'
import { decodeText, looksBinary } from '../corpus/encoding.ts'
import { systemPath } from '../corpus/file-names.ts'
import { findSources } from '../corpus/find-sources.ts'
import { asReadError, ReadError } from '../corpus/read-error.ts'
import { fileSource } from '../corpus/text-source.ts'
import type { Engine } from './engine.ts'
import { Runner } from './runner.ts'

export interface DictionarySource {
  counts: Map<string, number>
  warnings: Message[]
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
  if (source.counts.size === 0) throw new ReadError(path, message('noWords'))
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
  const warnings = warning ? [warning] : []
  const [first, ...others] = list.skipped
  if (first !== undefined) {
    const cause =
      others.length > 0
        ? message('skippedLines', { line: first, others: others.length })
        : message('skippedLine', { line: first })
    warnings.push(cause)
  }
  if (list.hasAffixes) warnings.push(message('hunspell'))
  return {
    counts: list.counts,
    warnings: warnings.map((cause) => message('about', { subject: path, cause })),
    paths: [path],
  }
}

async function count(path: string, engine: Engine): Promise<DictionarySource> {
  const { corpora, sources, skipped } = await findSources([path])
  const unread = skipped.find(({ failed }) => failed)
  if (unread) throw new ReadError(unread.name, unread.cause)
  const notices: Notice[] = []
  const runner = new Runner({ source: fileSource(corpora), engine, onNotices: (met) => notices.push(...met) }, [
    wordCounts,
  ])
  const counts = new Map(await runner.on(selectionOf({ level: 'corpus', id: 1 })).total(wordCounts, undefined))
  const failure = notices.find(({ about }) => about === 'failure')
  if (failure) throw new ReadError(failure.source.name, failure.message)
  const warnings = notices.map(({ source, message: cause }) => message('about', { subject: source.name, cause }))
  return { counts, warnings, paths: sources.map((source) => source.path) }
}
