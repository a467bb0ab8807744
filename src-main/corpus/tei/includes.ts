import { stat } from 'node:fs/promises'
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path'
import { unescape } from 'node:querystring'
import { message, Refusal, type Message } from '../../../src-shared/language/message.ts'
import { declaredEncoding, decodeText } from '../encoding.ts'
import { readRange } from '../file-bytes.ts'
import { realPathOf, systemPath } from '../file-names.ts'
import { inMegabytes, LIMITS } from '../limits.ts'
import { expandEntities } from '../markup/entities.ts'
import { reasonOf } from '../read-error.ts'
import { findInclusions, pointedPart, type Inclusion } from './inclusions.ts'

export interface WholeXml {
  xml: string
  /** The real paths of the files that it took in. */
  included: string[]
  warnings: Message[]
}

/** The file that includes, and the corpus's folder. */
interface Place {
  path: string
  root?: string
}

/** Carries out a file's XIncludes, of files inside the corpus's folder only. */
export async function withIncludes(xml: string, { path, root = dirname(path) }: Place): Promise<WholeXml> {
  if (findInclusions(xml).length === 0) return { xml, included: [], warnings: [] }
  const includer = new Includer(path === '-' ? null : await realPathOf(root), xml.length)
  const whole = await includer.expand(xml, [path === '-' ? path : await realPathOf(path).catch(() => path)], false)
  return { xml: whole, included: [...includer.included], warnings: includer.warnings }
}

export async function readXml(path: string, size: number): Promise<{ text: string; warning: Message | null }> {
  const bytes = await readRange(path, 0, size)
  const { text, warning } = await decodeText(bytes, undefined, declaredEncoding(bytes))
  return { text: text.replace(/^\ufeff/, ''), warning }
}

class Includer {
  readonly included = new Set<string>()
  readonly warnings: Message[] = []
  readonly #root: string | null
  #size: number
  #count = 0

  constructor(root: string | null, size: number) {
    this.#root = root
    this.#size = size
  }

  /** `chain` leads from the first file to this one. */
  async expand(xml: string, chain: readonly string[], inHeader: boolean): Promise<string> {
    let [whole, done] = ['', 0]
    for (const found of findInclusions(xml)) {
      if (++this.#count > LIMITS.includes || chain.length > LIMITS.includeDepth) {
        throw new Refusal('tooManyIncludes', { limit: LIMITS.includes, depth: LIMITS.includeDepth })
      }
      whole +=
        xml.slice(done, found.start) +
        (await this.#contentOf({ ...found, inHeader: inHeader || found.inHeader }, chain))
      done = found.end
    }
    return whole + xml.slice(done)
  }

  async #contentOf(inclusion: Inclusion, chain: readonly string[]): Promise<string> {
    const { href, isText, pointer, fallback, inHeader } = inclusion
    const about = (cause: Message): Message => message('notIncluded', { href, cause })
    let file: { path: string; size: number }
    try {
      file = await this.#locate(href, chain[chain.length - 1])
    } catch (error) {
      // With a part of the text missing, every count would be wrong.
      if (fallback === null && !inHeader) throw new Refusal(about(reasonOf(error)), { cause: error })
      this.warnings.push(about(reasonOf(error)))
      return this.expand(fallback ?? '', chain, inHeader)
    }
    if (chain.includes(file.path)) throw new Refusal(about(message('includesItself')))
    this.#grow(file.size)
    const { text, warning } = await readXml(file.path, file.size)
    this.included.add(file.path)
    const { body, warnings } = isText
      ? { body: text.replaceAll('&', '&amp;').replaceAll('<', '&lt;'), warnings: [] }
      : expandEntities(text)
    this.#grow(Math.max(0, body.length - file.size))
    const part = isText ? body : pointedPart(body, pointer)
    if (part === null)
      throw new Refusal(about(pointer ? message('pointsAtNothing', { pointer }) : message('cutMarkup')))
    for (const cause of [...warnings, ...(warning ? [warning] : [])])
      this.warnings.push(message('about', { subject: href, cause }))
    return this.expand(part, [...chain, file.path], inHeader)
  }

  async #locate(href: string, from: string): Promise<{ path: string; size: number }> {
    const named = resolve(dirname(from), unescape(href).replaceAll('\\', '/'))
    // Nothing outside is touched, even to see whether it is there. A link may still lead out.
    if (/^[a-z][\w+.-]*:/i.test(href) || !this.#holds(named)) throw new Refusal('outsideCorpus')
    const path = href === '' ? from : await realPathOf(named)
    if (!this.#holds(path)) throw new Refusal('outsideCorpus')
    const stats = await stat(systemPath(path))
    if (!stats.isFile()) throw new Refusal('notOrdinary')
    return { path, size: stats.size }
  }

  #holds(path: string): boolean {
    const way = this.#root === null ? '..' : relative(this.#root, path)
    return way.split(sep)[0] !== '..' && !isAbsolute(way)
  }

  #grow(size: number): void {
    if ((this.#size += size) > LIMITS.markupBytes)
      throw new Refusal('tooLargeIncludes', { limit: inMegabytes(LIMITS.markupBytes) })
  }
}
