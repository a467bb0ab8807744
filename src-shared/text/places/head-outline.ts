import { BARE_RANK, LEAF_RANK, PARATEXT, POEM_RANK, rankOf, typeNamed } from './division-types.ts'
import type { Head, Numeral } from './heads.ts'
import { OCTAVE, opensTerzaRima } from './shapes.ts'
import type { Range, Sheet } from './sheet.ts'
import { newUnit, type Unit } from './unit.ts'

/** In verses. A group of poems may open with this many of its own. */
export const LONGEST_EPIGRAPH = 4
/** In verses: a tailed sonnet. */
export const LONGEST_ARGUMENT = 20

const STROPHE = /^(?:commiato|congedo|(?:semi)?coro|(?:anti)?strof[ae]|epodo|ritornello|ripresa|recitativo|aria)\W*$/i
const KIND_OF_POEM = /^(?:sonett|canzon|madrigal|ballat|rispost|altr|framment|epigramm)/i

/** Headings with no text between them. */
interface Run extends Range {
  heads: [at: number, head: Head][]
}

/** What stands around a number in its run of headings. */
interface Neighbours {
  /** The title above it. */
  group: string | null
  /** Another number is above it. */
  inRun: boolean
  /** A number of its own kind is below it. */
  holdsMore: boolean
  isTitled: boolean
}

const keyOf = ({ word, isRoman }: Head): string => (word === '' ? String(isRoman) : word)
export const isArgumentHead = (head: Head | undefined): boolean =>
  typeNamed(/^\W*(\p{L}+)(?:\W*$| del )/u.exec(head?.text ?? '')?.[1]) === 'argument'

/** Nests divisions from their headings alone, as a reader of a plain text does. */
export class HeadOutline {
  readonly #sheet: Sheet
  readonly #stanzaHeads: ReadonlyMap<number, Numeral>
  /** The open units, from the one that holds the range. */
  readonly #open: Unit[]
  /** How often each heading comes. */
  readonly #uses = new Map<string, number>()

  constructor(sheet: Sheet, stanzaHeads: ReadonlyMap<number, Numeral>, open: Unit[]) {
    this.#sheet = sheet
    this.#stanzaHeads = stanzaHeads
    this.#open = open
  }

  get #top(): Unit {
    return this.#open[this.#open.length - 1]
  }

  read(range: Range): void {
    const runs = this.#runsOf(range)
    const numbered = runs.map(({ heads }) => heads.find(([, head]) => head.number)?.[1])
    const nextNumbered = numbered.slice()
    for (let index = runs.length - 2; index >= 0; index--) nextNumbered[index] ??= nextNumbered[index + 1]
    runs.forEach((run, index) => {
      const body = { from: run.to, to: runs.at(index + 1)?.from ?? range.to }
      if (this.#isArgumentAbove(run, body, numbered[index + 1])) return void (runs[index + 1].from = run.from)
      // A folio's number, or a running head, may stand between two stanzas.
      if (run.heads.every(([, head]) => head.word === '') && this.#isAmongStanzas(body)) return
      if (numbered[index]) this.#addNumbered(run, index + 1 < runs.length && !numbered[index + 1])
      else if (!this.#isInner(run, body, nextNumbered[index])) this.#addTitled(run)
    })
    for (const unit of this.#open.slice(1)) unit.to = range.to
  }

  #runsOf({ from, to }: Range): Run[] {
    const runs: Run[] = []
    for (let at = from; at < to; at++) {
      const head = this.#sheet.heads.get(at)
      if (!head || this.#stanzaHeads.has(at) || (head.number ?? head.title) === null) continue
      this.#uses.set(head.text, (this.#uses.get(head.text) ?? 0) + 1)
      const last = runs.at(-1)
      if (last && !this.#sheet.hasText({ from: last.to, to: at })) last.heads.push([at, head])
      else runs.push({ from: at, to: at, heads: [[at, head]] })
      runs[runs.length - 1].to = at + 1
    }
    return runs
  }

  /** Some editions print a canto's argument above its heading. */
  #isArgumentAbove({ from, heads }: Run, body: Range, next: Head | undefined): boolean {
    if (
      !next ||
      typeNamed(next.word) !== 'canto' ||
      !heads.every(([, head], at) => !head.number && (at < heads.length - 1 || isArgumentHead(head)))
    )
      return false
    const verses = this.#sheet.verseCount(body)
    return verses > 0 && verses <= OCTAVE && (this.#top.head === null || this.#versesOf(this.#top, from) > 0)
  }

  #isAmongStanzas({ from, to }: Range): boolean {
    let at = from
    while (at < to && !this.#stanzaHeads.has(at) && this.#sheet.lines[at].kind !== 'verse') at++
    const next = this.#stanzaHeads.get(at)?.value ?? 0
    for (let before = from - 1; next > 1 && before >= this.#top.from; before--) {
      const number = this.#stanzaHeads.get(before)
      if (number) return next === number.value + 1
    }
    return false
  }

  #versesOf(unit: Unit, until: number): number {
    return unit.children.length > 0 ? 0 : unit.versesBefore + this.#sheet.verseCount({ from: unit.from, to: until })
  }

  #closeTo(depth: number, at: number): void {
    for (const unit of this.#open.splice(Math.max(1, depth))) unit.to = at
  }

  #push(unit: Unit): void {
    this.#top.children.push(unit)
    this.#open.push(unit)
  }

  /** A heading inside a canto or a scene: an argument, a chorus, an inscription. */
  #isInner(run: Run, body: Range, next: Head | undefined): boolean {
    const { head, from } = this.#top
    if (this.#open.length === 1) return false
    if (!this.#sheet.hasText(body) || (this.#stanzaHeads.get(run.to)?.value ?? 0) > 1) return true
    if (run.heads.every(([, one]) => STROPHE.test(one.text))) return true
    if (!head?.number) return isArgumentHead(run.heads[0][1]) && this.#versesOf(this.#top, run.from) === 0
    if (run.heads.some(([, one]) => isArgumentHead(one))) return true
    const rank = rankOf(head.word)
    const isLast = !next && run.heads.some(([, one]) => PARATEXT.test(one.text))
    const goesOn = next?.number?.value === head.number.value + 1
    const last = this.#sheet.verses({ from, to: run.from }).at(-1)
    const isOver = !goesOn && last !== undefined && /[.!?…]\W*$/.test(this.#sheet.textOf(last))
    if (typeNamed(head.word) === 'canto' && isOver) return false
    if (rank === LEAF_RANK || typeNamed(head.word) === 'act') return !isLast
    if (rank > LEAF_RANK && this.#versesOf(this.#top, run.from) === 0) return next !== undefined && !isLast
    const isVoice = ({ text }: Head): boolean =>
      (this.#uses.get(text) ?? 0) > 1 && /^\S+$/.test(text) && !KIND_OF_POEM.test(text)
    if (goesOn && isVoice(run.heads[0][1])) return true
    const verses = this.#sheet.verses({ from, to: run.from })
    return verses.length % 3 !== 1 && opensTerzaRima(this.#sheet, verses)
  }

  #addTitled({ from, heads }: Run): void {
    const titles = heads.map(([, head]) => head)
    const { title } = titles.findLast(({ text }) => text === text.toUpperCase()) ?? titles[titles.length - 1]
    this.#closeLeaves(from)
    this.#push(newUnit(from, { title }))
  }

  /** Closes all but the numbered books and parts that are still taking poems. */
  #closeLeaves(at: number): void {
    const isHolder = (unit: Unit): boolean =>
      unit.head !== null && rankOf(unit.head.word) < LEAF_RANK && this.#versesOf(unit, at) <= LONGEST_EPIGRAPH
    this.#closeTo(this.#open.findLastIndex(isHolder) + 1, at)
  }

  #addNumbered({ from, heads }: Run, titlesFollow: boolean): void {
    const first = heads.findIndex(([, head]) => head.number)
    const last = heads.findLastIndex(([, head]) => head.number)
    let group = heads.slice(0, first).findLast(([, head]) => !/^(?:fine|finis)\b/i.test(head.text))?.[1].title ?? null
    for (let index = first; index < heads.length; index++) {
      const [at, head] = heads[index]
      if (head.number) {
        if (heads.length === 1 && this.#isRunningHead(head)) return
        const holdsMore = heads.slice(index + 1).some(([, other]) => other.number && keyOf(other) === keyOf(head))
        const isTitled = head.title !== null || heads.at(index + 1)?.[1].number === null
        this.#addNumber(index === first ? from : at, head, { group, inRun: index > first, holdsMore, isTitled })
        group = null
      } else if (index > last && index === heads.length - 1 && titlesFollow && this.#holdsPoems(head)) {
        this.#push(newUnit(at, { title: head.title }))
      } else if (!isArgumentHead(head)) this.#top.title ??= head.title
    }
  }

  #isRunningHead({ word, text }: Head): boolean {
    return rankOf(word) < POEM_RANK && this.#open.some((unit) => unit.head?.text === text)
  }

  #holdsPoems(title: Head): boolean {
    const word = this.#top.head?.word ?? ''
    return rankOf(word) < LEAF_RANK && typeNamed(word) !== 'act' && !isArgumentHead(title)
  }

  #addNumber(at: number, head: Head, { group, inRun, holdsMore, isTitled }: Neighbours): void {
    const open = this.#open
    const value = head.number?.value ?? 0
    const isAlike = (unit: Unit, depth: number): boolean =>
      depth > 0 && unit.head !== null && keyOf(unit.head) === keyOf(head)
    const isBefore = (unit: Unit, depth: number): boolean =>
      isAlike(unit, depth) && unit.head?.number?.value === value - 1
    let depth = holdsMore ? open.findIndex(isAlike) : open.findLastIndex(isBefore)
    // III may follow both a poem II and its part II, of which only one has a title.
    const likest = open.findLastIndex((unit, at) => isBefore(unit, at) && (unit.title !== null) === isTitled)
    if (!holdsMore && likest >= 0) depth = likest
    if (depth < 0) depth = open.findLastIndex(isAlike)
    // "I", a title and "I" again are a group and its first poem, with at most an epigraph between them.
    const isEmpty = this.#top.children.length === 0 && this.#versesOf(this.#top, at) < LONGEST_EPIGRAPH
    const opensInside = inRun || (depth === open.length - 1 && isEmpty && this.#top.title !== null && group === null)
    if (opensInside && head.word === '' && value === 1) depth = open.length
    const like = open.at(depth < 0 ? open.length : depth)?.head
    if (depth > 0) this.#closeTo(depth, at)
    else if (!inRun) this.#closeFor(head, at)

    const name = head.above !== null && head.above !== like?.above ? head.above : group
    const goesOn = like?.number?.value === value - 1
    if (name !== null && name !== this.#top.title && !(goesOn && (rankOf(head.word) < BARE_RANK || /\d/.test(name)))) {
      if (this.#top.head === null) this.#closeTo(open.length - 1, at)
      this.#push(newUnit(at, { title: name }))
    }
    this.#push(newUnit(at, { head, title: head.title }))
  }

  /** Closes what cannot hold a division of a kind that is not open. */
  #closeFor(head: Head, at: number): void {
    const rank = rankOf(head.word)
    const cannotHold = (unit: Unit): boolean => {
      const isFull = this.#versesOf(unit, at) > LONGEST_EPIGRAPH
      if (unit.head === null)
        return isFull || PARATEXT.test(unit.title ?? '') || (rank < LEAF_RANK && this.#open.length > 2)
      const own = rankOf(unit.head.word)
      return own > rank || (isFull && (own >= POEM_RANK || own === rank))
    }
    while (this.#open.length > 1 && cannotHold(this.#top)) this.#closeTo(this.#open.length - 1, at)
  }
}
