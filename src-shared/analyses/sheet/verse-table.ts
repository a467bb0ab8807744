// Each verse, divided and marked, and the key to the marks.
import { caesuraPlaces } from '../../verse/caesura-places.ts'
import { cadencesOf, mainStresses } from '../../verse/main-stresses.ts'
import type { ScannedVerse } from '../../verse/poem.ts'
import type { SheetPoem } from './poem.ts'
import type { Block, Run, Style, Table } from './sheet.ts'
import type { Wording } from './wording.ts'

export const MARKS = { cut: '|', synalepha: '‿', dialepha: '∨', caesura: '‖', enjambement: '↵' } as const

export const COLUMNS = {
  number: ['v.', 'v.'],
  syllables: ['Syllables', 'Sillabe'],
  stresses: ['Stresses', 'Accenti'],
  metre: ['Metre', 'Verso'],
  rhyme: ['Rhyme', 'Rima'],
} as const

/** Where the word after the caesura begins. In a synalepha that is inside a syllable. */
function caesuraOffset(verse: ScannedVerse): number | null {
  const { caesura, words, stresses, ruled, type } = verse
  const pillar = type === 'a minore' ? 4 : type === 'a maiore' ? 6 : Infinity
  if (caesura === null) return null
  const stressed = words.findLastIndex(
    ({ position }) => position <= Math.min(caesura, pillar) && stresses.includes(position),
  )
  const places = caesuraPlaces(verse).filter(({ after }) => after === caesura)
  const place = places.find(({ letters }) => letters === ruled?.caesura) ?? places.find(({ word }) => word > stressed)
  return place ? words[place.word].start : null
}

export function dividedVerse(verse: ScannedVerse, main: readonly number[]): Run[] {
  const { text, syllables, stresses, figures } = verse
  const runs: Run[] = []
  const mark = (sign: string): number => runs.push({ text: sign, style: 'mark' })
  let [start, caesura] = [0, caesuraOffset(verse) ?? Infinity]
  for (const [at, syllable] of syllables.entries()) {
    const end = start + syllable.length
    const style: Style = main.includes(at + 1) ? 'stress' : stresses.includes(at + 1) ? 'weakStress' : 'verse'
    for (const figure of figures) {
      if (figure.name !== 'synalepha' || figure.end <= start || figure.end > end) continue
      const gap = /\s+(?=\S*$)/.exec(text.slice(start, figure.end))
      const to = gap ? start + gap.index : figure.end - 1
      runs.push({ text: text.slice(start, to), style })
      start = to + (gap?.[0].length ?? 0)
      if (caesura < figure.end) {
        mark(` ${MARKS.caesura}`)
        caesura = Infinity
      }
      mark(MARKS.synalepha)
    }
    runs.push({ text: text.slice(start, end).trimEnd(), style })
    start = end
    if (at === syllables.length - 1) break
    const isCaesura = caesura !== Infinity && at + 1 === verse.caesura
    const isDialepha = figures.some((one) => one.name === 'dialepha' && one.start < end && end < one.end)
    const sign = (isCaesura ? MARKS.caesura : '') + (isDialepha ? MARKS.dialepha : '') || MARKS.cut
    if (isCaesura) caesura = Infinity
    mark(/\s$/.test(syllable) ? ` ${sign} ` : sign)
  }
  return runs.filter((run) => run.text !== '')
}

/** With both the 4th and the 6th stressed, only a pause tells which the caesura follows. */
function isTypeDoubtful(verse: ScannedVerse): boolean {
  if (!verse.stresses.includes(4) || !verse.stresses.includes(6) || verse.ruled?.caesura !== undefined) return false
  return !/[,;:.!?…]\W*$/u.test(verse.text.slice(0, caesuraOffset(verse) ?? 0).replace(/[^\P{L}a-z]/giu, 'a'))
}

export function isReadingDoubtful({ doubtful, alternative, syllables, checked, corrected }: ScannedVerse): boolean {
  const hasRival = alternative !== null && alternative.syllables.join('|') !== syllables.join('|')
  return !checked && !corrected && (doubtful || hasRival)
}

function metreOf(verse: ScannedVerse, say: Wording): string {
  const { metre, metreName, ending, type, irregular } = verse
  if (metre === 0) return ''
  const kind = type ? `, ${type}${isTypeDoubtful(verse) ? '?' : ''}` : ''
  return `${irregular ? '† ' : isReadingDoubtful(verse) ? '? ' : ''}${say.metre(metreName)} ${ending}${kind}`
}

function tableOf(
  { verses, numbers }: SheetPoem,
  say: Wording,
  widths: number[],
  cells: (at: number) => Run[][],
): Table {
  return {
    kind: 'table',
    columns: Object.values(COLUMNS).map((head, at) => ({ head: say.pick(head), width: widths[at] })),
    rows: verses.map(({ stanza }, at) => ({
      cells: [[{ text: numbers[at], style: 'quiet' }], ...cells(at)],
      opensStanza: at > 0 && verses[at - 1].stanza !== stanza,
    })),
    isBlank: false,
  }
}

/** `runsOn` are the verses whose enjambement stands on the sheet. */
export function verseTable(poem: SheetPoem, runsOn: ReadonlySet<number>, say: Wording): Table {
  const cadences = cadencesOf(poem.verses)
  return tableOf(poem, say, [4, 51, 14, 25, 6], (at) => {
    const verse = poem.verses[at]
    const main = mainStresses(verse, cadences)
    const hook: Run[] = runsOn.has(at) ? [{ text: `\u00a0${MARKS.enjambement}`, style: 'mark' }] : []
    return [
      [...dividedVerse(verse, main), ...hook],
      [{ text: verse.stresses.map((one) => (main.includes(one) ? one : `(${one})`)).join(' ') }],
      [{ text: metreOf(verse, say) }],
      [{ text: verse.rhyme ?? '–' }],
    ]
  })
}

export function blankTable(poem: SheetPoem, say: Wording): Table {
  const cells = (at: number): Run[][] => [[{ text: poem.verses[at].text, style: 'verse' }], [], [], []]
  return { ...tableOf(poem, say, [4, 58, 14, 18, 6], cells), isBlank: true }
}

/** Each is given if `shown` finds it in the table, or in the scheme. */
// prettier-ignore
const KEY: readonly { sign: Run; shown: RegExp; inScheme?: true; meaning: readonly [string, string] }[] = [
  { sign: { text: MARKS.cut, style: 'mark' }, shown: /./, meaning: ['end of a metrical syllable', 'fine di una sillaba metrica'] },
  { sign: { text: 'ca', style: 'stress' }, shown: /./, meaning: ['syllable with a main stress (ictus)', 'sillaba con accento ritmico (ictus)'] },
  { sign: { text: 'ca', style: 'weakStress' }, shown: /\(\d+\)/, meaning: ['secondary or uncertain stress, whose number is in brackets', 'accento secondario o incerto, con il numero tra parentesi'] },
  { sign: { text: MARKS.synalepha, style: 'mark' }, shown: /‿/, meaning: ['synalepha', 'sinalefe'] },
  { sign: { text: MARKS.dialepha, style: 'mark' }, shown: /∨/, meaning: ['dialepha', 'dialefe'] },
  { sign: { text: MARKS.caesura, style: 'mark' }, shown: /‖/, meaning: ['caesura, the pause inside a verse', 'cesura, la pausa interna al verso'] },
  { sign: { text: MARKS.enjambement, style: 'mark' }, shown: /↵/, meaning: ['enjambement', 'enjambement'] },
  { sign: { text: '?', style: 'label' }, shown: /\t\? |ore\?/, meaning: ['likely, but another reading is possible', 'lettura probabile, ma non l’unica possibile'] },
  { sign: { text: '†', style: 'label' }, shown: /†/, meaning: ['the verse seems irregular', 'il verso sembra irregolare'] },
  { sign: { text: 'piano', style: 'label' }, shown: / piano/, meaning: ['one syllable follows the last stress', 'l’ultimo accento è seguito da una sillaba'] },
  { sign: { text: 'sdrucciolo', style: 'label' }, shown: / sdrucciolo/, meaning: ['two syllables follow the last stress', 'l’ultimo accento è seguito da due sillabe'] },
  { sign: { text: 'tronco', style: 'label' }, shown: / tronco/, meaning: ['the verse ends on its last stress', 'il verso finisce con la sillaba accentata'] },
  { sign: { text: 'a maiore', style: 'label' }, shown: /a maiore/, meaning: ['the first half is a settenario, stressed on the 6th', 'il primo emistichio è un settenario, con accento sulla 6ª'] },
  { sign: { text: 'a minore', style: 'label' }, shown: /a minore/, meaning: ['the first half is a quinario, stressed on the 4th', 'il primo emistichio è un quinario, con accento sulla 4ª'] },
  { sign: { text: 'A, a', style: 'label' }, shown: /\t[a-z]\d*$/im, meaning: ['one letter, one rhyme, in lower case for a verse shorter than a hendecasyllable; the letters may start again at a stanza', 'a lettera uguale, rima uguale; minuscola per i versi più brevi dell’endecasillabo; le lettere possono ricominciare a ogni strofa'] },
  { sign: { text: '–', style: 'label' }, shown: /\t–$/m, meaning: ['unrhymed verse', 'verso senza rima'] },
  { sign: { text: 's', style: 'label' }, shown: /s/, inScheme: true, meaning: ['in the scheme, an unrhymed sdrucciolo', 'nello schema, verso sdrucciolo senza rima'] },
  { sign: { text: 't', style: 'label' }, shown: /t/, inScheme: true, meaning: ['in the scheme, a tronco with no rhyme in its own stanza', 'nello schema, verso tronco che non rima nella sua strofa'] },
  { sign: { text: '_', style: 'label' }, shown: /_/, inScheme: true, meaning: ['in the scheme, an unrhymed piano', 'nello schema, verso piano senza rima'] },
  { sign: { text: 'a₅', style: 'label' }, shown: /[₀-₉]/, inScheme: true, meaning: ['in the scheme, the number is the verse’s length', 'nello schema, il numero è la misura del verso'] },
  { sign: { text: '(a)', style: 'label' }, shown: /\(/, inScheme: true, meaning: ['in the scheme, a rhyme inside the verse', 'nello schema, rima al mezzo'] },
  { sign: { text: 'A′', style: 'label' }, shown: /′/, inScheme: true, meaning: ['in the scheme, a new rhyme after the letters run out', 'nello schema, una rima nuova, finite le lettere'] },
]

export function keyTo({ rows }: Table, scheme: string | null, say: Wording): Block {
  const table = rows
    .map(({ cells }) => cells.map((runs) => runs.map(({ text }) => text).join('')).join('\t'))
    .join('\n')
  const used = KEY.filter(({ shown, inScheme }) => shown.test(inScheme ? (scheme ?? '') : table))
  const runs = used.flatMap(({ sign, meaning }, at): Run[] => [
    sign,
    { text: `\u00a0\u00a0${say.pick(meaning)}${at < used.length - 1 ? '.\u2003' : '.'}`, style: 'quiet' },
  ])
  return { kind: 'text', runs }
}
