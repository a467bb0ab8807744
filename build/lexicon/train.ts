import {
  endingKey,
  type Entry,
  glideContext,
  type LexiconFile,
  PARTS_OF_SPEECH,
} from '../../src-shared/italian/lexicon.ts'
import { ON_PENULTIMATE_GROUP, placeOfStress } from '../../src-shared/italian/stress-place.ts'
import { packAutomaton } from './automaton.ts'
import type { SourceForm } from './festlex.ts'

const CREDIT =
  'Derived from the lexicon of the Italian Festival Modules (Debian package festlex-ifd), copyright the IFM ' +
  'Development Team at ISTC-SPFD CNR and ITC-irst: Piero Cosi, Carlo Drioli, Graziano Tisato, Roberto Gretter and ' +
  'Fabio Tesser. GPL-2.0-or-later.'

/** An ending becomes a rule for unknown words only if this many forms share it. */
const FORMS_FOR_AN_ENDING = 4

type Example = readonly [key: string, value: number]

/** Longest-match rules: a start of a key gets a rule where its commonest value differs from a shorter start's. */
function learnRules(examples: readonly Example[], support: number): Map<string, number> {
  const rules = new Map<string, number>()
  function grow(group: readonly Example[], start: string, inherited: number): void {
    const votes = new Map<number, number>([[inherited, 0]])
    for (const [, value] of group) votes.set(value, (votes.get(value) ?? 0) + 1)
    const [value, count] = [...votes].reduce((best, next) => (next[1] > best[1] ? next : best))
    if (value !== inherited) rules.set(start, value)
    if (count === group.length) return
    for (const [symbol, narrower] of groupBy(group, ([key]) => key[start.length] ?? '')) {
      if (symbol && narrower.length >= support) grow(narrower, start + symbol, value)
    }
  }
  grow(examples, '', -1)
  return rules
}

export function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>()
  for (const item of items) {
    const key = keyOf(item)
    if (!groups.get(key)?.push(item)) groups.set(key, [item])
  }
  return groups
}

function entriesOf(rows: readonly SourceForm[]): Entry[] {
  const rank = ({ parts, place }: Entry): number =>
    2 * PARTS_OF_SPEECH.indexOf(parts[0]) + (place === ON_PENULTIMATE_GROUP ? 0 : 1)
  return [...groupBy(rows, (row) => placeOfStress(row.letters, row.stress))]
    .map(([place, same]) => ({ place, parts: PARTS_OF_SPEECH.filter((part) => same.some((row) => row.part === part)) }))
    .sort((a, b) => rank(a) - rank(b))
}

export function trainLexicon(source: readonly SourceForm[]): LexiconFile {
  const entryIndexes = new Map<string, number>()
  const forms = new Map<string, number>()
  const endings: Example[] = []
  const glides: Example[] = []
  for (const [form, rows] of groupBy(source, (row) => row.form)) {
    const entries = entriesOf(rows)
    const signature = JSON.stringify(entries)
    const index = entryIndexes.get(signature) ?? entryIndexes.size
    entryIndexes.set(signature, index)
    forms.set(form, index)
    const { letters } = rows[0]
    if (form === letters) endings.push([endingKey(letters), entries[0].place])
    for (const [at, full] of rows[0].glides) glides.push([glideContext(letters, at), Number(full)])
  }
  return {
    credit: CREDIT,
    forms: packAutomaton(forms),
    entries: [...entryIndexes.keys()].map((signature) => JSON.parse(signature) as Entry[]),
    endings: packAutomaton(learnRules(endings, FORMS_FOR_AN_ENDING)),
    glides: packAutomaton(learnRules(glides, 1)),
  }
}
