// The form, the stanzas and the metres, in sentences.
import type { Phrase } from '../../language/catalogue.ts'
import { groupBy } from '../../table/group-by.ts'
import { isDoubtful } from '../../verse/form/forms.ts'
import type { Form, Variety } from '../../verse/form/names.ts'
import { cadencesOf } from '../../verse/main-stresses.ts'
import { measureNamed, metreAt } from '../../verse/metre/metres.ts'
import type { ScannedVerse } from '../../verse/poem.ts'
import type { Ending } from '../../verse/scansion.ts'
import type { SheetPoem } from './poem.ts'
import type { Block } from './sheet.ts'
import { sentences, versesAt, type Wording } from './wording.ts'

/** Each follows "the poem is". */
const FORMS: Record<Form, Phrase> = {
  'terza rima': ['in terza rima', 'in terza rima (terzine dantesche)'],
  'ottava rima': ['in ottava rima', 'in ottava rima'],
  'sesta rima': ['in sesta rima', 'in sesta rima'],
  sonnet: ['a sonnet', 'un sonetto'],
  canzone: ['a canzone', 'una canzone'],
  'canzone libera': ['a canzone libera', 'una canzone libera'],
  ballata: ['a ballata', 'una ballata'],
  madrigal: ['a madrigal', 'un madrigale'],
  sestina: ['a sestina', 'una sestina lirica'],
  quatrains: ['in quatrains', 'in quartine'],
  couplets: ['in couplets', 'in distici'],
  'blank verse': ['in blank verse (versi sciolti)', 'in versi sciolti'],
  canzonetta: ['a canzonetta', 'una canzonetta'],
  ode: ['an ode', 'un’ode'],
  strambotto: ['a strambotto', 'uno strambotto'],
  serventese: ['a serventese', 'un serventese'],
  frottola: ['a frottola', 'una frottola'],
  sapphic: ['in sapphic stanzas', 'in strofe saffiche'],
  alcaic: ['in alcaic stanzas', 'in strofe alcaiche'],
  asclepiadean: ['in asclepiadean stanzas', 'in strofe asclepiadee'],
  'elegiac couplets': ['in elegiac couplets', 'in distici elegiaci'],
  hexameters: ['in hexameters', 'in esametri barbari'],
  recitative: ['a recitative', 'un recitativo'],
  aria: ['an aria', 'un’aria'],
  'free verse': ['in free verse', 'in versi liberi'],
}

const VARIETIES: Record<Variety, Phrase> = {
  caudato: [' with a tail (caudato)', ' caudato'],
  rinterzato: [' filled out with settenari (rinterzato)', ' rinterzato'],
  ritornellato: [' with a ritornello', ' ritornellato'],
  minore: [' in short verses (minore)', ' minore'],
  doppia: [' (double)', ' doppia'],
  'isolated stanza': [' of a single stanza', ' di una sola stanza'],
  rispetto: [' (a rispetto)', ' (un rispetto)'],
  pindaric: [' in the Pindaric manner', ' pindarica'],
  'paired tercets': [', with its tercets in pairs', ', con le terzine legate a due a due'],
  zejel: [' of the zejel type', ' zagialesca'],
  selva: [' with no stanzas (a selva)', ' senza strofe (una selva)'],
}

/** One, and several. */
const STANZAS: Record<number, readonly [Phrase, Phrase]> = {
  1: [
    ['a single verse', 'un verso isolato'],
    ['single verses', 'versi isolati'],
  ],
  2: [
    ['a couplet', 'un distico'],
    ['couplets', 'distici'],
  ],
  3: [
    ['a tercet', 'una terzina'],
    ['tercets', 'terzine'],
  ],
  4: [
    ['a quatrain', 'una quartina'],
    ['quatrains', 'quartine'],
  ],
}

const ENDINGS: Record<Ending, string> = { piano: 'piani', sdrucciolo: 'sdruccioli', tronco: 'tronchi' }
/** More cases than this are counted, and not listed. */
const MOST_LISTED = 24

const FORM_WORDS = {
  is: [(form: string) => `The poem is ${form}.`, (form: string) => `Il componimento è ${form}.`],
  seems: [
    (form: string) => `The poem seems to be ${form}, but its form is not certain.`,
    (form: string) => `Il componimento sembra essere ${form}, ma la forma non è certa.`,
  ],
  mixed: [
    (parts: string) => `The poem seems to change its form: ${parts}.`,
    (parts: string) => `Il componimento sembra cambiare forma: ${parts}.`,
  ],
  ofStanzas: [
    (verses: number, stanzas: string) => `The poem is made of ${stanzas}, ${verses} verses in all.`,
    (verses: number, stanzas: string) => `Il componimento è formato da ${stanzas}, per un totale di ${verses} versi.`,
  ],
  noForm: ['No traditional form was recognised.', 'Non si è riconosciuta una forma metrica tradizionale.'],
  oneVerse: ['It has one verse.', 'Conta un solo verso.'],
  undivided: [
    (verses: number) => `It has ${verses} verses, not divided into stanzas.`,
    (verses: number) => `Conta ${verses} versi, senza divisione in strofe.`,
  ],
  divided: [
    (verses: number, stanzas: string) => `Its ${verses} verses make ${stanzas}.`,
    (verses: number, stanzas: string) => `I suoi ${verses} versi formano ${stanzas}.`,
  ],
  uneven: [
    (count: string, least: number, most: number) => `${count} stanzas of ${least} to ${most} verses`,
    (count: string, least: number, most: number) => `${count} strofe di varia lunghezza (da ${least} a ${most} versi)`,
  ],
  closingVerse: ['a closing verse', 'un verso di chiusa'],
  parts: [(parts: string) => `Its parts are ${parts}.`, (parts: string) => `Vi si distinguono ${parts}.`],
  oneMetre: [
    (metre: string, last: string) =>
      `The verses are ${metre}${last && `, with the last stress on the ${last} syllable`}.`,
    (metre: string, last: string) => `I versi sono ${metre}${last && `, con l’ultimo accento sulla ${last} sillaba`}.`,
  ],
  inTurn: [(metres: string) => `The verses are ${metres} in turn.`, (metres: string) => `Si alternano ${metres}.`],
  metres: [(metres: string) => `The verses are ${metres}.`, (metres: string) => `I versi sono ${metres}.`],
  cadence: [
    (metre: string, at: string) => `The ${metre} have their main stresses on the ${at} syllables.`,
    (metre: string, at: string) =>
      `${/^[aeiou]/.test(metre) ? 'Gli' : 'I'} ${metre} hanno gli accenti principali su ${at} sillaba.`,
  ],
  irregular: [
    (where: string) => `The measure seems irregular at ${where}.`,
    (where: string) => `La misura sembra irregolare: ${where}.`,
  ],
  allEnd: [(ending: string) => `They are all ${ending}.`, (ending: string) => `Sono tutti ${ending}.`],
  inEachStanza: [(places: string) => `In each stanza ${places}.`, (places: string) => `In ogni strofa ${places}.`],
  inMostStanzas: [
    (places: string) => `As a rule, in each stanza ${places}.`,
    (places: string) => `Di regola, in ogni strofa ${places}.`,
  ],
  places: [
    (at: string, many: boolean, ending: string) => `${at} ${many ? 'verses are' : 'verse is'} ${ending}`,
    (at: string, many: boolean, ending: string) => `${at} verso ${many ? 'sono' : 'è'} ${ending}`,
  ],
  mostEnd: [
    (ending: string, others: string) => `Most verses are ${ending}; the others are ${others}.`,
    (ending: string, others: string) => `I versi sono per lo più ${ending}; gli altri sono ${others}.`,
  ],
} as const

function formOf({ form, variety, metreName }: ScannedVerse, say: Wording): string {
  if (form === 'blank verse' && metreName === 'endecasillabo')
    return say.pick(['in unrhymed hendecasyllables (endecasillabi sciolti)', 'in endecasillabi sciolti'])
  return say.pick(FORMS[form!]) + (variety ? say.pick(VARIETIES[variety]) : '')
}

/** The runs of items that have one value. */
function runsOf<Item>(items: readonly Item[], valueOf: (item: Item) => unknown): Item[][] {
  const runs: Item[][] = []
  for (const [at, item] of items.entries())
    if (at > 0 && valueOf(items[at - 1]) === valueOf(item)) runs.at(-1)!.push(item)
    else runs.push([item])
  return runs
}

/** Quatrains and couplets are no more than their stanzas, and one sentence says both. */
function isOnlyStanzas({ verses, stanzas }: SheetPoem): boolean {
  const isPlain = ({ form, formConfidence }: ScannedVerse): boolean =>
    (form === 'quatrains' || form === 'couplets') && !isDoubtful(form, formConfidence)
  return stanzas.length > 1 && verses.every(isPlain)
}

function form({ verses, numbers }: SheetPoem, say: Wording): string {
  const t = say.of(FORM_WORDS)
  const passages = runsOf([...verses.keys()], (at) => verses[at].form)
  const named = passages.filter(([at]) => verses[at].form !== null)
  if (named.length === 0) return t.noForm
  if (passages.length > 1)
    return t.mixed(named.map((run) => `${formOf(verses[run[0]], say)} (${versesAt(run, numbers)})`).join('; '))
  return (isDoubtful(verses[0].form, verses[0].formConfidence) ? t.seems : t.is)(formOf(verses[0], say))
}

function stanzas(poem: SheetPoem, say: Wording): string {
  const { verses, stanzas } = poem
  const [t, [{ form }]] = [say.of(FORM_WORDS), verses]
  if (stanzas.length === 1) return verses.length === 1 ? t.oneVerse : t.undivided(verses.length)
  function named(count: number, size: number): string {
    const [number, isOne] = [say.number(count), count === 1]
    if (size in STANZAS) return isOne ? say.pick(STANZAS[size][0]) : `${number} ${say.pick(STANZAS[size][1])}`
    if (size === 8 && form === 'ottava rima' && !isOne) return `${number} ${say.pick(['octaves', 'ottave'])}`
    const italian = form === 'canzone' || form === 'sestina' ? ['stanza', 'stanze'] : ['strofa', 'strofe']
    const name = say.pick([['stanza', 'stanzas'], italian])[isOne ? 0 : 1]
    return `${number} ${name} ${say.pick(['of', 'di'])} ${say.number(size)} ${say.pick(['verses', 'versi'])}`
  }
  if (form === 'terza rima' && verses.length % 3 === 1)
    return t.divided(verses.length, say.list([named((verses.length - 1) / 3, 3), t.closingVerse]))
  const envoi = stanzas.at(-1)![0].part === 'congedo' ? stanzas.at(-1)! : null
  const sizes = stanzas.filter((stanza) => stanza !== envoi).map(({ length }) => length)
  const runs = runsOf(sizes, (size) => size)
  const all =
    runs.length > 3
      ? [t.uneven(say.number(sizes.length), Math.min(...sizes), Math.max(...sizes))]
      : runs.map((run) => named(run.length, run[0]))
  if (envoi) all.push(say.pick([`a congedo of ${envoi.length}`, `un congedo di ${envoi.length}`]))
  return (isOnlyStanzas(poem) ? t.ofStanzas : t.divided)(verses.length, say.list(all))
}

/** Of a canzone's stanza, or of a ballata. */
function parts({ verses: [{ form, structure }] }: SheetPoem, say: Wording): string | null {
  const all = form === 'sonnet' ? [] : (structure?.parts ?? []).filter(({ name }) => name !== null)
  const PLURALS: Record<string, string> = { piede: 'piedi', mutazione: 'mutazioni', volta: 'volte' }
  const named = runsOf(all, ({ name }) => name).map((run) => {
    const name = run.length > 1 ? `${say.number(run.length)} ${PLURALS[run[0].name!]}` : run[0].name
    return `${name} (${run.map(({ scheme }) => scheme).join(' ')})`
  })
  return named.length > 1 ? say.of(FORM_WORDS).parts(say.list(named)) : null
}

function metres({ verses }: SheetPoem, say: Wording): string | null {
  const t = say.of(FORM_WORDS)
  const regular = verses.filter(({ irregular, metre }) => !irregular && metre > 0)
  const groups = [...groupBy(regular, ({ metreName }) => metreName)]
  if (groups.length === 0) return null
  if (groups.length === 1) {
    const metre = metreAt(measureNamed(groups[0][0]))
    return t.oneMetre(say.metre(groups[0][0], 2), 'lastStress' in metre ? say.ordinal(metre.lastStress, 'ª') : '')
  }
  if (groups.length === 2 && verses.length > 2 && verses.every(({ metreName }, at) => metreName === groups[at % 2][0]))
    return t.inTurn(say.list(groups.map(([name]) => say.metre(name, 2))))
  groups.sort((a, b) => b[1].length - a[1].length)
  return t.metres(say.list(groups.map(([name, { length }]) => `${length} ${say.metre(name, length)}`)))
}

function endings({ verses, stanzas, numbers }: SheetPoem, say: Wording): string {
  const t = say.of(FORM_WORDS)
  const groups = [...groupBy([...verses.keys()], (at) => verses[at].ending)].sort((a, b) => b[1].length - a[1].length)
  if (groups.length === 1) return t.allEnd(ENDINGS[groups[0][0]])
  const named = (ending: Ending, count: number): string => (count > 1 ? ENDINGS[ending] : ending)
  const usualAt = (place: number): Ending | undefined =>
    groups.find(([one]) => stanzas.filter((own) => own[place].ending === one).length >= 0.6 * stanzas.length)?.[0]
  const isEven = stanzas.length > 2 && stanzas.every(({ length }) => length === stanzas[0].length)
  const usual = isEven ? stanzas[0].map((_, place) => usualAt(place)) : []
  if (!usual.includes(undefined) && new Set(usual).size > 1) {
    const places = [...groupBy([...usual.keys()], (place) => usual[place]!)].map(([ending, own]) =>
      t.places(say.places(own), own.length > 1, named(ending, own.length)),
    )
    const isKept = stanzas.every((own) => own.every(({ ending }, place) => ending === usual[place]))
    return (isKept ? t.inEachStanza : t.inMostStanzas)(places.join('; '))
  }
  const others = groups
    .slice(1)
    .map(([ending, own]) => `${ENDINGS[ending]} (${own.length > MOST_LISTED ? own.length : versesAt(own, numbers)})`)
  return t.mostEnd(ENDINGS[groups[0][0]], say.list(others))
}

export function formPart(poem: SheetPoem, say: Wording): Block[] {
  const [t, { verses, numbers }] = [say.of(FORM_WORDS), poem]
  const irregular = [...verses.keys()].filter((at) => verses[at].irregular)
  const cadences = [...cadencesOf(verses)].map(([name, positions]) => [
    `cadence ${name}`,
    t.cadence(say.metre(name, 2), say.list(positions.map((position) => say.ordinal(position, 'ª')))),
  ])
  return [
    sentences({
      [`form ${verses[0].form}`]: isOnlyStanzas(poem) ? null : form(poem, say),
      [`stanzas ${poem.stanzas.length}`]: stanzas(poem, say),
      parts: parts(poem, say),
      metres: metres(poem, say),
      endings: verses.length > 1 ? endings(poem, say) : null,
      ...Object.fromEntries(cadences),
      irregular: irregular.length > 0 ? t.irregular(versesAt(irregular, numbers)) : null,
    }),
  ]
}
