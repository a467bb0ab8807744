import { readdir, readFile, stat } from 'node:fs/promises'
import { join, parse } from 'node:path'
import { Refusal } from '../../src-shared/language/message.ts'
import { languageKey } from '../../src-shared/text/languages.ts'
import { parseStopwords, type OwnLists } from '../../src-shared/analyses/vocabulary/stopwords.ts'
import { clutterCause } from './clutter.ts'
import { decodeText, looksBinary } from './encoding.ts'
import { asReadError } from './read-error.ts'

const LIST_EXTENSION = /^(?:|\.json|\.txt|\.text|\.csv|\.tsv|\.lst|\.list|\.stop)$/i

/**
 * A folder holds a list for each language, named for it: `it.json`, `italian.txt`, `stopwords-it.txt`. Two lists for one
 * language are joined. A single file serves every language. Throws `ReadError`.
 */
export async function readStopwordLists(path: string): Promise<OwnLists & { files: string[] }> {
  const fail = (error: unknown): Promise<never> => Promise.reject(asReadError(path, error))
  const isFolder = (await stat(path).catch(fail)).isDirectory()
  if (!isFolder) return { own: { '*': await readList(path) }, builtin: false, files: [path] }
  const [own, files] = [new Map<string, string[]>(), [] as string[]]
  for (const entry of await readdir(path, { withFileTypes: true }).catch(fail)) {
    const { name, ext } = parse(entry.name)
    if (entry.isDirectory() || clutterCause(entry.name) !== null || !LIST_EXTENSION.test(ext)) continue
    if (/^(?:readme|licen[cs]e)$/i.test(name)) continue
    const language = languageKey(name.replace(/^stop_?words[-_. ]|[-_. ]stop_?words$/i, ''))
    files.push(join(path, entry.name))
    own.set(language, [...(own.get(language) ?? []), ...(await readList(files.at(-1)!))])
  }
  return { own: Object.fromEntries(own), builtin: false, files }
}

async function readList(path: string): Promise<string[]> {
  try {
    const bytes = await readFile(path)
    if (looksBinary(bytes)) throw new Refusal('binaryList')
    return parseStopwords((await decodeText(bytes)).text)
  } catch (error) {
    throw asReadError(path, error)
  }
}
