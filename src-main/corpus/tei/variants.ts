// An apparatus that stands apart from the text. To read a witness, its variants are carried into their verses.
import { numeralOf } from '../../../src-shared/text/layout/headings.ts'
import { depthChange, eventsOf, send, sendAll, takingEvents, type MarkupEvent } from '../markup/events.ts'
import { descendantsOf, type Element } from '../markup/tree.ts'
import { walkXml, type Attributes, type Visitor } from '../markup/walk.ts'
import type { Dialect } from './dialect.ts'
import { idOf, isDivision, pointersIn } from './elements.ts'
import { wordsOf } from './header.ts'
import { alternativesOf, citedReading, OneReading } from './one-reading.ts'

interface Variant {
  app: Element
  reading: Element
  /** The verse in which the entry itself stands, if it does. */
  within: number | undefined
}

const SEVERAL = -1

export class Variants {
  /** By the verse's place among the file's `l` elements. */
  readonly #ofVerse = new Map<number | undefined, Variant[]>()
  readonly #dialect: Dialect
  readonly #sigla: readonly string[]
  /** Those that are not in the text, once the file has been read through `applied`. */
  unplaced = 0

  constructor(xml: string, dialect: Dialect, sigla: readonly string[]) {
    this.#dialect = dialect
    this.#sigla = sigla
    const index = new VerseIndex()
    const variants: Variant[] = []
    const collect = (app: Element): void => {
      const reading = citedReading(app, sigla)
      if (reading && reading.name !== 'lem') variants.push({ app, reading, within: index.openVerse })
    }
    walkXml(xml, new OneReading(index, dialect, sigla, collect))
    this.unplaced = variants.length
    for (const variant of variants) {
      const verse = index.find(variant.app.attributes) ?? variant.within
      if (!this.#ofVerse.get(verse)?.push(variant)) this.#ofVerse.set(verse, [variant])
    }
  }

  applied(next: Visitor): Visitor {
    let [count, depth] = [0, 0]
    let held: MarkupEvent[] = []
    let variants: Variant[] = []
    return takingEvents((event) => {
      const opensVerse = depthChange(event) > 0 && typeof event !== 'string' && event.name === 'l'
      if (opensVerse && depth === 0) variants = this.#ofVerse.get(count) ?? []
      count += Number(opensVerse)
      if (variants.length === 0) return send(event, next)
      held.push(event)
      if ((depth += depthChange(event)) > 0) return
      for (const variant of variants.splice(0)) {
        const changed = withVariant(held, variant, this.#contentOf(variant.reading))
        if (changed) this.unplaced--
        held = changed ?? held
      }
      sendAll(held.splice(0), next)
    })
  }

  #contentOf(reading: Element): MarkupEvent[] {
    const events: MarkupEvent[] = []
    const content = (descendantsOf(reading, 'l')[0] ?? reading).children.flatMap(eventsOf)
    sendAll(
      [{ name: 'ab', attributes: {} }, ...content],
      new OneReading(
        takingEvents((event) => events.push(event)),
        this.#dialect,
        this.#sigla,
      ),
    )
    return events.slice(1)
  }
}

/** Null unless it is certain which words the variant replaces. */
function withVariant(
  verse: readonly MarkupEvent[],
  { app, reading, within }: Variant,
  content: MarkupEvent[],
): MarkupEvent[] | null {
  const at = (pointer: string | undefined): number =>
    verse.findIndex(
      (event) =>
        typeof event !== 'string' && event.attributes && pointer && idOf(event.attributes) === pointersIn(pointer)[0],
    )
  const replaced = (first: number, last: number, by: MarkupEvent[]): MarkupEvent[] => [
    ...verse.slice(0, first),
    ...by,
    ...verse.slice(first, last).filter((event) => typeof event !== 'string'),
    ...verse.slice(last),
  ]
  const { from, to } = app.attributes
  const [start, end, verses] = [at(from), at(to ?? from), descendantsOf(reading, 'l').length]
  if (verses > 1 || (to !== undefined && end < start)) return null
  if (start > 0 && (to !== undefined || endOfElement(verse, start) > start + 1)) {
    return replaced(start + 1, endOfElement(verse, end), content)
  }
  const lemma = alternativesOf(app).find(({ name }) => name === 'lem')
  const words = wordsOf(lemma, /^(?:wit|note)$/)
  const isWholeVerse =
    verses === 1 || descendantsOf(lemma, 'l').length === 1 || (start === 0 && !lemma && within === undefined)
  if (isWholeVerse) return replaced(1, verse.length - 1, content)
  if (words === '') return null
  const escaped = words.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&').replaceAll(' ', '\\s+')
  const pattern = new RegExp(`(?<!\\p{L})${escaped}(?!\\p{L})`, 'u')
  const pieces = verse.map((event) => (typeof event === 'string' ? event.split(pattern) : []))
  const [found, ...others] = pieces.filter(({ length }) => length > 1)
  if (found?.length !== 2 || others.length > 0) return null
  return replaced(pieces.indexOf(found), pieces.indexOf(found) + 1, [found[0], ...content, found[1]])
}

function endOfElement(events: readonly MarkupEvent[], start: number): number {
  let depth = 0
  return events.findIndex((event, index) => index >= start && (depth += depthChange(event)) === 0)
}

/** `Canto XII, 3` is 12 and 3. */
function numbersIn(text: string): number[] {
  return (text.match(/\d+|\p{L}+/gu) ?? []).flatMap((word) => numeralOf(word)?.value ?? [])
}

/** Finds a verse by an id in it, or by the last of its numbers: canto and verse, or canto, stanza and verse. */
class VerseIndex implements Visitor {
  openVerse: number | undefined
  readonly #verseOf = new Map<string, number>()
  readonly #levels = [{ isStanza: false, numbers: [] as number[], verses: 0 }]
  #count = 0
  #inHead = false

  find({ from, target, corresp, loc }: Attributes): number | undefined {
    const byId = this.#verseOf.get(`#${pointersIn(from ?? target ?? corresp ?? loc)[0]}`)
    const isRange = /\d ?[-–] ?\d/.test(loc ?? '')
    const verse = byId ?? (isRange ? undefined : this.#verseOf.get(numbersIn(loc ?? '').join()))
    return verse === SEVERAL ? undefined : verse
  }

  open(name: string, attributes: Attributes): void {
    const numbers = numbersIn(attributes.n ?? '')
    this.#inHead ||= name === 'head'
    if (isDivision(name) || name === 'lg') this.#levels.push({ isStanza: name === 'lg', numbers, verses: 0 })
    if (name === 'l') this.#addVerse(numbers.at(-1))
    const id = idOf(attributes)
    if (id && this.openVerse !== undefined) this.#verseOf.set(`#${id}`, this.openVerse)
  }

  text(text: string): void {
    const level = this.#levels.at(-1)!
    if (this.#inHead && level.numbers.length === 0) level.numbers = numbersIn(text).slice(0, 1)
  }

  close(name: string): void {
    if (name === 'head') this.#inHead = false
    else if (name === 'l') this.openVerse = undefined
    else if (isDivision(name) || name === 'lg') this.#levels.pop()
  }

  #addVerse(own: number | undefined): void {
    const verse = (this.openVerse = this.#count++)
    const divisions = this.#levels.filter(({ isStanza }) => !isStanza)
    const [division, stanza] = [divisions.at(-1)!, this.#levels.at(-1)!]
    division.verses = own ?? division.verses + 1
    const above = divisions.flatMap(({ numbers }) => numbers).slice(-3)
    const paths = [[...above, division.verses]]
    if (stanza.isStanza && stanza.numbers.length > 0) paths.push([...above, stanza.numbers.at(-1)!, ++stanza.verses])
    for (const path of paths) {
      for (const key of path.slice(0, above.length + 1).map((_, from) => path.slice(from).join())) {
        this.#verseOf.set(key, this.#verseOf.has(key) ? SEVERAL : verse)
      }
    }
  }
}
