// The stored form of a text's words: an index whose rows are the tokens, with marks where runs begin and verses end.
import type { Pos } from '../../italian/words/analysis.ts'
import type { Entries, Index } from '../../layers/postings.ts'
import { tags, type TaggedWord } from '../../layers/tags.ts'
import { tokens, type Tokens } from '../../layers/tokens.ts'
import { withoutAccents } from '../../text/word-key.ts'
import { headKey } from '../count-by.ts'
import { endsInRhyme } from './search.ts'

export const MARKS = { run: '<run>', rhyme: '<rhyme>' }

const isPlain = (text: string): boolean => /^[a-z']*$/.test(text)

/** The ways in which a search may spell these, besides as they stand. A key has them, so that `containing` finds it. */
function otherSpellings(spellings: readonly string[]): string {
  const odd = spellings.filter((spelling) => !isPlain(spelling))
  const others = odd.flatMap((spelling) => [
    headKey(spelling),
    withoutAccents(headKey(spelling)),
    withoutAccents(spelling),
  ])
  return [...new Set(others)].map((other) => (spellings.includes(other) ? '' : `${other}\t`)).join('')
}

/** Fields between tabs. A normal spelling or a lemma is left empty where it is the same as the field before. */
function taggedKey({ word, normal, lemma, pos, parts }: TaggedWord): string {
  const fields = [word, normal === word ? '' : normal, lemma === normal ? '' : lemma, pos, String(parts.length || '')]
  for (const part of parts) fields.push(part.lemma, part.pos)
  const others = otherSpellings([word, normal, lemma, ...parts.map(({ lemma }) => lemma)])
  return `\t${fields.map((field) => field.replace(/[\t\n]/g, ' ')).join('\t')}\t${others}`
}

export function wordOfKey(key: string): string {
  return key.slice(1, key.indexOf('\t', 1))
}

export function taggedOfKey(key: string): TaggedWord {
  const [, word, normal, lemma, pos, count, ...rest] = key.split('\t')
  const parts = Array.from({ length: Number(count) }, (_, at) => ({
    lemma: rest[2 * at],
    pos: rest[2 * at + 1] as Pos,
  }))
  return { word, normal: normal || word, lemma: lemma || normal || word, pos: pos as Pos, parts }
}

const [RUN, RHYME, FIRST_WORD] = [0, 1, 2]

/** Gives entries for words that are numbered by a table, which may grow from one unit to the next. */
function entryMakerFor<Word>(
  keyOf: (word: Word) => string,
): (own: Tokens, table: readonly Word[], ids: Uint32Array) => Entries {
  const keys = [MARKS.run, MARKS.rhyme]
  return ({ runs, printed }, table, words) => {
    while (keys.length < FIRST_WORD + table.length) keys.push(keyOf(table[keys.length - FIRST_WORD]))
    const [size, { lines }] = [words.length, printed!]
    const marks = new Uint8Array(size + 1)
    for (const run of runs) marks[run] |= 1 << RUN
    for (let at = 0; at < lines.length; at++) if (endsInRhyme(lines, at)) marks[lines[at].to - 1] |= 1 << RHYME
    const [ids, rows] = [0, 1].map(() => new Uint32Array(size + runs.length + lines.length))
    let length = 0
    for (let row = 0; row < size; row++) {
      for (let mark = RUN; mark < FIRST_WORD; mark++) {
        if ((marks[row] & (1 << mark)) === 0) continue
        ids[length] = mark
        rows[length++] = row
      }
      ids[length] = FIRST_WORD + words[row]
      rows[length++] = row
    }
    return { keys, ids: ids.subarray(0, length), rows: rows.subarray(0, length), size }
  }
}

const INDEX = { version: 1, stored: true, isIndex: true, isForItalian: () => false } as const

/** Two, so that written words wait for no tagger, and outlast a correction of a lemma. */
export const wordPostings: Record<'written' | 'tagged', Index> = {
  written: {
    ...INDEX,
    name: 'written words',
    needs: [tokens],
    open() {
      const entries = entryMakerFor((word: string) => `\t${word}\t${otherSpellings([word])}`)
      return (_, layerOf) => entries(layerOf(tokens), layerOf(tokens).words, layerOf(tokens).tokens)
    },
  },
  tagged: {
    ...INDEX,
    name: 'tagged words',
    needs: [tokens, tags],
    open() {
      const entries = entryMakerFor(taggedKey)
      return (_, layerOf) => entries(layerOf(tokens), layerOf(tags).table, layerOf(tags).ids)
    },
  },
}
