import { opensDivision } from '../../../src-shared/text/layout/headings.ts'
import type { Cell } from '../reading.ts'
import { headingOf, joinHeadings, plainNumber, type Meaning } from './names.ts'
import { LINE_END } from './row-parser.ts'
import { MAY_BE_VERSE, type Sample } from './text-column.ts'

/** From the outermost in. */
const LEVELS: readonly Meaning[] = ['author', 'work', 'part', 'poem', 'title']
/** Where verse numbers start again after no more than this many, they count within a stanza. */
const LONGEST_STANZA = 9

interface Division {
  column: number
  meaning: Meaning
  word: string
}

type Place = Pick<Cell, 'title' | 'opens' | 'number' | 'stanza' | 'isVerse'>

/** What a table says of itself apart from its columns. */
export interface TableContext {
  /** It names its rows, by a column of ids. */
  hasIds: boolean
  /** It labels its rows, or the user has asked for them by name: each stays a passage. */
  keepsRows: boolean
  /** The sheet's name where that is a heading, and empty for any other sheet. */
  sheet?: string
}

/** Follows the columns for canto, poem, stanza and verse number down a table, and says where each row stands. */
export class PoemRows {
  /** Rows are verses or stanzas of the poems that their columns name. Otherwise each is a passage. */
  readonly joinsRows: boolean
  readonly #titlesRows: boolean
  readonly #divisions: Division[]
  readonly #stanzaColumn: number
  readonly #numberColumn: number
  readonly #sheet: string
  #values: string[] = []
  #stanza = ''
  #number = 0
  #poems = 0
  #owesPoem = true

  constructor(text: Sample, samples: readonly Sample[], { hasIds, keepsRows, sheet }: TableContext) {
    const others = samples.filter((sample) => sample !== text && sample.cells.some((cell) => cell !== ''))
    const isVerseARow = shareOf(text.cells, (cell) => !LINE_END.test(cell)) >= 0.9
    const stanzas = others.find(
      ({ name, cells }) => name.meaning === 'stanza' && cells.every((cell) => cell.length < 20),
    )
    const numbers = others.filter(({ name }) => name.meaning === 'verse' || name.meaning === 'number').filter(counts)
    const number = numbers.find(({ name }) => name.meaning === 'verse') ?? numbers[0]
    const named = others.flatMap((sample) => divisionOf(sample, sample === number) ?? [])
    const repeated = named.filter(({ column }) => repeats(samples[column]))
    const namesPoems = repeated.some(({ meaning }) => meaning !== 'author')
    const namesVerses = [text, number].some((sample) => sample?.name.meaning === 'verse')
    const isOnePoem =
      !hasIds && named.length === repeated.length && (namesVerses || sheet !== undefined || stanzas !== undefined)
    const arePieces = isVerseARow
      ? namesPoems || isOnePoem
      : namesPoems && [stanzas, text].some((one) => one?.name.meaning === 'stanza')
    this.joinsRows = !keepsRows && text.score >= MAY_BE_VERSE && arePieces
    this.#titlesRows = !hasIds && (Boolean(sheet) || named.some(({ word }) => word !== ''))
    this.#divisions = (this.joinsRows ? repeated : named).toSorted(
      (a, b) => LEVELS.indexOf(a.meaning) - LEVELS.indexOf(b.meaning),
    )
    this.#stanzaColumn = stanzas?.column ?? -1
    this.#numberColumn = isVerseARow ? (number?.column ?? -1) : -1
    this.#sheet = sheet ?? ''
  }

  place(row: readonly string[], text: string): Place {
    if (!this.joinsRows && !this.#titlesRows) return {}
    const isNewPoem = this.#follow(row) || this.#owesPoem
    this.#owesPoem = false
    if (!this.joinsRows) return { title: this.#title() ?? undefined }
    const stanza = plainNumber(row[this.#stanzaColumn] ?? '') || this.#stanza
    const written = plainNumber(row[this.#numberColumn] ?? '')
    const number = /^\d{1,5}$/.test(written) ? written : undefined
    const startsAgain = number === '1' && this.#number > 1 && this.#stanzaColumn < 0
    const opensPoem = isNewPoem || (startsAgain && this.#number > LONGEST_STANZA)
    const opensStanza = startsAgain || stanza !== this.#stanza || LINE_END.test(text)
    const own = { number, isVerse: true, ...(stanza !== '' && (opensPoem || stanza !== this.#stanza) && { stanza }) }
    this.#stanza = stanza
    this.#number = Number(number ?? this.#number)
    if (!opensPoem) return { opens: opensStanza ? 'stanza' : 'verse', ...own }
    // An untitled section at the start of a part would be taken for the rest of the one before.
    const title = this.#title() ?? (this.#poems > 0 ? String(this.#poems + 1) : undefined)
    this.#poems++
    return { opens: 'poem', title, ...own }
  }

  /** A row with no text may still name the poem of the rows below it. */
  pass(row: readonly string[]): void {
    if (this.#follow(row)) this.#owesPoem = true
  }

  /** An empty cell repeats the one above, as a merged cell does, unless a division around it has just changed. */
  #follow(row: readonly string[]): boolean {
    let hasChanged = false
    this.#values = this.#divisions.map(({ column }, level) => {
      const before = this.#values[level] ?? ''
      const value = plainNumber(row[column] ?? '') || (hasChanged ? '' : before)
      const isSame = value === before || keyOf(value) === keyOf(before)
      hasChanged ||= !isSame
      return isSame ? before : value
    })
    return hasChanged
  }

  #title(): string | null {
    const of = (meaning: Meaning): string[] =>
      this.#divisions.flatMap((division, level) =>
        division.meaning === meaning ? headingOf(division.word, this.#values[level]) : [],
      )
    const [parts, poems, [title]] = [of('part'), of('poem'), of('title')]
    const outer = parts.length > 0 ? parts : this.#sheet !== '' ? [] : of('work')
    return joinHeadings([this.#sheet, ...outer, ...poems], title)
  }
}

function divisionOf(sample: Sample, isVerseNumber: boolean): Division | null {
  const { column, name, cells } = sample
  if (isVerseNumber || cells.some((cell) => cell.length > 200 || LINE_END.test(cell))) return null
  if (name.meaning !== null && LEVELS.includes(name.meaning)) return { column, meaning: name.meaning, word: name.word }
  const isHeadings = name.meaning === null && cells.every((cell) => cell === '' || opensDivision(cell))
  const isPoemNumber = name.meaning === 'number' && repeats(sample)
  return isHeadings || isPoemNumber ? { column, meaning: 'poem', word: '' } : null
}

/** A title that was typed again in another case, or with a full stop, is the same title. */
function keyOf(value: string): string {
  return value.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').replace(/\.$/, '')
}

function shareOf(cells: readonly string[], test: (cell: string, index: number) => boolean): number {
  return cells.filter(test).length / cells.length
}

function repeats({ cells }: Sample): boolean {
  return shareOf(cells, (cell, index) => cell === '' || cell === cells[index - 1]) >= 0.5
}

/** Whole numbers that change from row to row. Editions number only every third or fifth verse. */
function counts({ name, cells }: Sample): boolean {
  const numbers = cells.filter((cell) => cell !== '').map(plainNumber)
  const isSparse = numbers.length < cells.length / 2
  const rises = shareOf(numbers, (cell, index) => /^\d+$/.test(cell) && cell !== numbers[index - 1]) >= 0.8
  const stepsByOne = shareOf(numbers, (cell, index) => Number(cell) === Number(numbers[index - 1] ?? 0) + 1) >= 0.8
  return rises && (name.meaning === 'verse' || !isSparse || !stepsByOne)
}
