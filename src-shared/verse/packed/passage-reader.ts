import { nameOf, spell } from '../../italian/spelling.ts'
import { vowelsMeet } from '../../syllables/chain.ts'
import { RecordTable, stringOf } from '../../text/record-table.ts'
import { WordCursor } from '../../text/word-cursor.ts'
import { MEETING_KINDS, meetingKind } from '../model/vowel-model.ts'
import type { Rulings } from '../rulings.ts'
import type { Ruled } from '../scansion.ts'
import type { Pronouncing } from '../variants.ts'
import { NO_RULINGS, VerseReader } from '../verse-reader.ts'
import { pauseIn } from '../verse.ts'
import { Word } from '../word.ts'
import { NO_MEETING, Passage, type PackedVerse } from './passage.ts'
import { CLOSING, EDGE_ODDS, ODDS_UNITS, OPENING, WORD_FLAGS, WordTable } from './word-table.ts'

const UNKNOWN = -0x8000

/** Reads lines into a passage, as `VerseReader` reads them into objects. */
export class PassageReader {
  readonly passage: Passage
  readonly #pronouncing: Pronouncing
  readonly #rulings: Rulings
  /** For the few verses that a correction bears on. */
  readonly #plain: VerseReader
  readonly #cursor = new WordCursor({ aloud: true })
  /** From a written word to its id, in two units. */
  readonly #ids = new RecordTable()
  #names = new Map<number, string>()
  /** Two for each kind of meeting: its share of the odds in each manner. */
  readonly #meetings = new Int16Array(2 * MEETING_KINDS).fill(UNKNOWN)

  constructor(pronouncing: Pronouncing, rulings: Rulings, mostWords?: number) {
    this.passage = new Passage(new WordTable((key) => new Word(spell(key), pronouncing)), mostWords)
    this.#pronouncing = pronouncing
    this.#rulings = rulings
    this.#plain = new VerseReader(pronouncing, rulings)
  }

  /** Empties the passage. */
  clear(): void {
    if (!this.passage.clear()) return
    this.#ids.clear()
    this.#names = new Map()
  }

  read(text: string, ruled?: Ruled): PackedVerse {
    const { passage } = this
    const { table } = passage
    const cursor = this.#cursor
    const ids = this.#ids
    const from = passage.tokenCount
    let before = 0
    let flagsBefore = 0
    for (cursor.open(text, 0, text.length); cursor.nextLatin();) {
      const found = ids.find(cursor.key, cursor.end - cursor.start, cursor.hash)
      const word = found < 0 ? this.#learn() : (ids.pool[found] << 16) | ids.pool[found + 1]
      const flags = table.words[word + WORD_FLAGS]
      if (vowelsMeet(flagsBefore, cursor.gap, flags)) this.#addMeeting(before, word)
      else passage.addToken(word, cursor.start, cursor.gap, NO_MEETING, NO_MEETING)
      before = word
      flagsBefore = flags
    }
    const to = passage.tokenCount
    if (!this.#rulings.isEmpty && this.#rulings.mayBearOn(this.#namesOf(from, to))) {
      return passage.pack({ ...this.#plain.read(text), ruled })
    }
    return { text, from, to, ictusRulings: NO_RULINGS, corrected: false, ruled }
  }

  #addMeeting(before: number, word: number): void {
    const { table } = this.passage
    const { start, gap } = this.#cursor
    const meetings = this.#meetings
    const { words } = table
    const kind = meetingKind(words[before + CLOSING], words[word + OPENING], pauseIn(gap))
    if (meetings[2 * kind] === UNKNOWN) this.#learnMeeting(kind)
    const left = before + CLOSING + EDGE_ODDS
    const right = word + OPENING + EDGE_ODDS
    const early = meetings[2 * kind] + words[left] + words[right]
    this.passage.addToken(word, start, gap, early, meetings[2 * kind + 1] + words[left + 1] + words[right + 1])
  }

  #learnMeeting(kind: number): void {
    const odds = this.#pronouncing.vowels.meetingOdds(kind)
    for (const manner of [0, 1]) this.#meetings[2 * kind + manner] = Math.round(odds[manner] * ODDS_UNITS)
  }

  #learn(): number {
    const { key, start, end, hash } = this.#cursor
    const written = stringOf(key, 0, end - start)
    const id = this.passage.table.add(new Word(spell(written), this.#pronouncing), written)
    this.#ids.add(key, end - start, hash, [id >>> 16, id & 0xffff])
    return id
  }

  #namesOf(from: number, to: number): string[] {
    const { words, table } = this.passage
    const names: string[] = []
    for (let token = from; token < to; token++) {
      let name = this.#names.get(words[token])
      if (name === undefined) this.#names.set(words[token], (name = nameOf(spell(table.keyOf(words[token])))))
      names.push(name)
    }
    return names
  }
}
