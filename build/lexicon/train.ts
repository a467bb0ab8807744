import {
  type Attested,
  endingKey,
  type Entry,
  FINAL_ACCENT,
  glideContext,
  type LexiconFile,
  packAttested,
  PARTS_OF_SPEECH,
} from '../../src-shared/italian/lexicon.ts'
import { isVowelAt } from '../../src-shared/italian/spelling.ts'
import { ON_PENULTIMATE_GROUP, placeOfStress } from '../../src-shared/italian/stress-place.ts'
import { packAutomaton } from './automaton.ts'
import type { SourceForm } from './festlex.ts'
import { mend } from './mend.ts'

const CREDIT =
  'Derived from the lexicon of the Italian Festival Modules (Debian package festlex-ifd), copyright the IFM ' +
  'Development Team at ISTC-SPFD CNR and ITC-irst: Piero Cosi, Carlo Drioli, Graziano Tisato, Roberto Gretter and ' +
  "Fabio Tesser, GPL-2.0-or-later. Further stresses are those of eSpeak NG for the words of Debian's witalian, " +
  'both GPL-3.0-or-later, and those that verse from Biblioteca Italiana, Sapienza University of Rome, attests.'

/** An ending becomes a rule for unknown words only if this many forms share it. */
const FORMS_FOR_AN_ENDING = 8

type Example = readonly [key: string, value: number]

/** Longest-match rules: a start of a key gets a rule where its commonest value differs from a shorter start's. */
export function learnRules(examples: readonly Example[], support: number): Map<string, number> {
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

/** Where the sources differ both stresses are kept. eSpeak's leads if Festival has it too, as a homograph's. */
function withSpoken(entries: Entry[], letters: string, stress: number | undefined): Entry[] {
  if (stress === undefined || !isVowelAt(letters, stress)) return entries
  const place = placeOfStress(letters, stress)
  const same = entries.find((entry) => entry.place === place)
  return same
    ? [same, ...entries.filter((entry) => entry !== same)]
    : [...entries, { place, parts: entries[0]?.parts ?? [] }]
}

export function packAttestations(attested: ReadonlyMap<string, Attested>): string {
  return packAutomaton(new Map([...attested].map(([word, stresses]) => [word, packAttested(stresses)])))
}

/** `spoken` gives the stressed letter of further words. */
export function trainLexicon(source: readonly SourceForm[], spoken: ReadonlyMap<string, number>): LexiconFile {
  const entryIndexes = new Map<string, number>()
  const forms = new Map<string, number>()
  const endings: Example[] = []
  const glides: Example[] = []
  const byForm = groupBy(source, (row) => row.form)
  for (const form of new Set([...byForm.keys(), ...spoken.keys()])) {
    const rows = byForm.get(form)?.map(mend) ?? []
    const entries = withSpoken(entriesOf(rows), form, spoken.get(form))
    if (entries.length === 0) continue
    const signature = JSON.stringify(entries)
    const index = entryIndexes.get(signature) ?? entryIndexes.size
    entryIndexes.set(signature, index)
    forms.set(form, index)
    // The thousands of verbs in -ano and -ino would teach that an unknown zerbino is stressed as parlino is.
    const isPluralVerb = /[ai]no$/.test(form) && entries[0].parts.every((part) => part === 'verb')
    if (!form.endsWith(FINAL_ACCENT) && !isPluralVerb) endings.push([endingKey(form), entries[0].place])
    if (rows.length === 0) continue
    for (const [at, full] of rows[0].glides) glides.push([glideContext(rows[0].letters, at), Number(full)])
  }
  return {
    credit: CREDIT,
    forms: packAutomaton(forms),
    entries: [...entryIndexes.keys()].map((signature) => JSON.parse(signature) as Entry[]),
    endings: packAutomaton(learnRules(endings, FORMS_FOR_AN_ENDING)),
    glides: packAutomaton(learnRules(glides, 1)),
    attested: packAttestations(new Map()),
  }
}
