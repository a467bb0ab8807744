// Makes resources/spelling/italian.json. Nothing in it comes from the Commedia, on which it is tested.
import { readFileSync, writeFileSync } from 'node:fs'
import { decodeText } from '../../src-main/corpus/encoding.ts'
import { findSources } from '../../src-main/corpus/find-sources.ts'
import { packWords } from '../../src-shared/analyses/spelling/built-in.ts'
import { RAREST_PAIR } from '../../src-shared/analyses/spelling/company.ts'
import { withoutReadingMarks } from '../../src-shared/analyses/spelling/dictionary.ts'
import { countWords, withApostrophes, wordsOf } from '../../src-shared/analyses/spelling/written-word.ts'
import { isCounted, type TextDocument } from '../../src-shared/text/document.ts'
import { layOut } from '../../src-shared/text/layout/lay-out.ts'
import { COMMEDIA, ITALIAN, textsOf } from '../bench/corpora.ts'
import { readFestlex } from '../lexicon/festlex.ts'
import { LATER_WORKS, readWork } from '../poems.ts'

const CREDIT =
  'Forms from the lexicon of the Italian Festival Modules (Debian package festlex-ifd), copyright the IFM ' +
  'Development Team at ISTC-SPFD CNR and ITC-irst, GPL-2.0-or-later. Further forms, ' +
  'and all frequencies, were counted in texts of Biblioteca Italiana (Sapienza University of Rome) and in ' +
  'out-of-copyright Italian books.'
/** Carducci, Manzoni's verse and La clemenza di Tito are left out, to be tested on. */
const POETS = [
  'cavalcanti-rime',
  'dante-fiore',
  'petrarca-canzoniere',
  'ariosto-furioso-1532',
  'marino-adone',
  ...LATER_WORKS,
]
/** Counts are per so many words, of which the poets and the Decameron have this share. */
const SCALE = 10_000_000
const OLD_SHARE = 0.7
/** A line that has so many words running in common with the Commedia quotes it. */
const QUOTATION = 5

const ACCENTED: Readonly<Record<string, string>> = { a: 'à', e: 'èé', i: 'ì', o: 'ò', u: 'ù' }

type Counts = Map<string, number>

function runsOf(text: string): string[] {
  const words = text.toLowerCase().match(/\p{L}+/gu) ?? []
  return words.slice(QUOTATION - 1).map((_, at) => words.slice(at, at + QUOTATION).join(' '))
}

/** One spelling for the accents that printers differ over. */
function standard(form: string): string {
  return withoutReadingMarks(form)
    .replace(/[áíóú]$/, (acute) => 'àìòù'['áíóú'.indexOf(acute)])
    .replace(/(?<=ch|^[ns]|.tr)è$/, 'é')
    .replace(/^é$/, 'è')
}

const dante = new Set((await textsOf(COMMEDIA)).flatMap(runsOf))

const pairs: Counts = new Map()
let pairedWords = 0

function countPairs(text: string): void {
  const words = wordsOf(text, { start: 0, end: text.length })
  const forms = words.map((word) => standard(withApostrophes(word, word.form)))
  pairedWords += words.length
  for (let at = 1; at < words.length; at++) {
    const pair = `${forms[at - 1]} ${forms[at]}`
    if (/^[a-zàèéìòù' ]+$/.test(pair)) pairs.set(pair, (pairs.get(pair) ?? 0) + 1)
  }
}

function countsOf({ text, sections }: TextDocument, isOld: boolean): Counts {
  const written: Counts = new Map()
  const lines = sections.flatMap((section) => section.lines.filter(isCounted))
  for (const { start, end, ...line } of lines) {
    const rows = text.slice(start, end).split('\n')
    const own = rows.filter((row) => !runsOf(row).some((run) => dante.has(run))).join('\n')
    countWords(own, { title: null, lines: [{ ...line, start: 0, end: own.length }] }, written)
    if (isOld) countPairs(own)
  }
  const counts: Counts = new Map()
  for (const [form, count] of written) counts.set(standard(form), (counts.get(standard(form)) ?? 0) + count)
  return counts
}

const old = POETS.map((name) => countsOf(readWork(name), true))
const modern: Counts[] = []
for (const { path, name } of (await findSources([ITALIAN])).sources) {
  if (/^Odi_barbare|\(1\)/.test(name)) continue
  const isOld = name.startsWith('Decameron')
  ;(isOld ? old : modern).push(countsOf(layOut((await decodeText(readFileSync(path))).text), isOld))
}

const shares: Counts = new Map()
const witnesses: Counts = new Map()
for (const [works, share] of [
  [old, OLD_SHARE],
  [modern, 1 - OLD_SHARE],
] as const) {
  // A long work counts for more than a short one, but not in proportion.
  const totals = works.map((counts) => [...counts.values()].reduce((sum, count) => sum + count, 0))
  const weight = totals.reduce((sum, total) => sum + Math.sqrt(total), 0)
  for (const [index, counts] of works.entries()) {
    for (const [form, count] of counts) {
      shares.set(form, (shares.get(form) ?? 0) + (share * count) / Math.sqrt(totals[index]) / weight)
      // The poets are critical editions. The other books have misprints, so it takes two to vouch for a word.
      witnesses.set(form, (witnesses.get(form) ?? 0) + (works === old ? 2 : 1))
    }
  }
}

const listed = new Set(readFestlex().forms.map(({ written }) => standard(written)))

/** Short scraps are abbreviations and misprints, and each would hide a common misreading. */
function isWord(form: string): boolean {
  const letters = form.replaceAll("'", '')
  const seen = witnesses.get(form) ?? 0
  if (!/^[a-zàèéìòù]+$/.test(letters)) return false
  if (letters !== form) return seen >= (letters.length <= 2 ? 4 : 2)
  if (!/[aeiouàèéìòù]/.test(form)) return false
  // The first Furioso, like many a typist, leaves out accents: "piu", "perche".
  const accented = [...(ACCENTED[form.at(-1)!] ?? '')].map((vowel) => shares.get(form.slice(0, -1) + vowel) ?? 0)
  if (!listed.has(form) && Math.max(0, ...accented) > (shares.get(form) ?? 0)) return false
  if (form.length <= 3) return seen >= (listed.has(form) ? 2 : form.length === 3 ? 6 : 12)
  return listed.has(form) || seen >= 2
}

const words: Counts = new Map()
for (const form of [...listed, ...shares.keys()].filter(isWord)) {
  words.set(form, 1 + Math.round((shares.get(form) ?? 0) * SCALE))
}
const common = new Map([...pairs].filter(([, count]) => count >= RAREST_PAIR))
const json = JSON.stringify({ credit: CREDIT, words: packWords(words), pairs: packWords(common), pairedWords })
writeFileSync(new URL('../../resources/spelling/italian.json', import.meta.url), `${json}\n`)
console.log(`${words.size} words and ${common.size} pairs, ${Math.round(json.length / 1024)} KB.`)
