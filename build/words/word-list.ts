import { endingKey } from '../../src-shared/italian/lexicon.ts'
import { printParts, RANK, WordList, type Entry, type WordListFile } from '../../src-shared/italian/words/word-list.ts'
import { packAutomaton } from '../lexicon/automaton.ts'
import type { Entries } from './entries.ts'
import { sharedStart } from './paradigms.ts'
import type { Texts } from './texts.ts'
import { learnUsage } from './usage.ts'

const CREDIT =
  'Forms and lemmas from Morph-it! by Marco Baroni and Eros Zanchetta (CC BY-SA 2.0 or LGPL), from the lexicon of the ' +
  'Italian Festival Modules (ISTC-SPFD CNR and ITC-irst, GPL-2.0-or-later) and from the Italian dictionary of ' +
  'LibreItalia (GPL-3.0). Frequencies were counted in texts of Biblioteca Italiana (Sapienza University of Rome) and in ' +
  'out-of-copyright Italian books.'

/** What a lemma may add to the start that it shares with a form. An unknown word is seldom irregular. */
const REGULAR = /^i?(?:[aeio]?(?:re)?)$/
const LONGEST_ENDING = 6
/** An ending tells something only if so many forms have it. */
const FEWEST_FORMS = 40
/** A guess is ranked by the first of these shares that it reaches. */
const GUESS_SHARES = [0.5, 0.2, 0.06]

/** The `Edit` that makes a word of a key, as it is written. */
function editTo(key: string, word: string): string {
  return key.length - sharedStart(key, word) + word.slice(sharedStart(key, word))
}

/** Numbers texts in the order in which they come. */
function idIn(ids: Map<string, number>, text: string): number {
  return ids.get(text) ?? ids.set(text, ids.size).size - 1
}

function rowOf(key: string, { normal, lemma, pos, inflection, parts }: Entry, rank: number): string {
  return [editTo(key, normal), editTo(key, lemma), pos, inflection, rank, printParts(parts)].join('|')
}

/** For each ending, the rows of the forms that have it. */
function guessesFrom(entries: Entries): Map<string, string[]> {
  const endings = new Map<string, { forms: number; rows: Map<string, number> }>()
  for (const [key, list] of entries) {
    const open = list.filter(
      ({ pos, rank }) => rank !== RANK.old && rank < RANK.rare && /^(NOUN|ADJ|VERB|ADV)$/.test(pos),
    )
    if (open.length === 0) continue
    // A verb has fifty forms and a noun two, but a text has as many unknown nouns as verbs.
    const weight = open.every(({ pos }) => pos === 'VERB') ? 0.3 : 1
    const rows = open
      .filter((entry) => REGULAR.test(entry.lemma.slice(sharedStart(key, entry.lemma))))
      .map((entry): [string, number] => [rowOf(key, entry, 0), key.length - sharedStart(key, entry.lemma)])
    const reversed = endingKey(key)
    for (let length = 1; length <= Math.min(LONGEST_ENDING, key.length - 2); length++) {
      const ending = reversed.slice(0, length)
      const tally = endings.get(ending) ?? endings.set(ending, { forms: 0, rows: new Map() }).get(ending)!
      tally.forms += weight
      for (const [row, cut] of rows) if (cut <= length) tally.rows.set(row, (tally.rows.get(row) ?? 0) + weight)
    }
  }
  const guesses = new Map<string, string[]>()
  for (const [ending, { forms, rows }] of endings) {
    if (forms < FEWEST_FORMS) continue
    const ranked = [...rows].flatMap(([row, count]) => {
      const rank = GUESS_SHARES.findIndex((share) => count / forms >= share)
      return rank < 0 ? [] : row.replace(/0\|$/, `${RANK.guess + rank}|`)
    })
    if (ranked.length > 0) guesses.set(ending, ranked.sort())
  }
  return guesses
}

export function makeWordList(entries: Entries, texts: Texts): WordListFile {
  const [rows, sets] = [new Map<string, number>(), new Map<string, number>()]
  const pack = (lists: Iterable<[string, string[]]>): string =>
    packAutomaton(
      new Map(
        Array.from(lists, ([key, list]) => [
          key,
          idIn(sets, list.map((row) => idIn(rows, row).toString(36)).join(' ')),
        ]),
      ),
    )
  const forms = pack(Array.from(entries, ([key, list]) => [key, list.map((entry) => rowOf(key, entry, entry.rank))]))
  const endings = pack(guessesFrom(entries))
  const file = {
    credit: CREDIT,
    forms,
    endings,
    sets: [...sets.keys()],
    rows: [...rows.keys()],
    lemmas: '',
    profiles: '',
  }
  const { lemmas, profiles } = learnUsage(texts, new WordList(file))
  return { ...file, lemmas: packAutomaton(lemmas), profiles: packAutomaton(profiles) }
}
