// The scheme with its school name, and the rhymes that are more or less than plain.
import type { Phrase } from '../../language/catalogue.ts'
import { groupBy } from '../../table/group-by.ts'
import type { ScannedVerse } from '../../verse/poem.ts'
import { partnersOf, type RhymeFigureName } from '../../verse/rhyme/figures.ts'
import type { SheetPoem } from './poem.ts'
import type { Block, Item } from './sheet.ts'
import { listed, quoted, sentences, versesAt, type Wording } from './wording.ts'

/** Each follows "the rhyme is". The letters are those of a stanza taken alone. */
// prettier-ignore
export const SCHOOL_NAMES: readonly { pattern: RegExp; name: Phrase; example: string }[] = [
  { pattern: /^aaa+$/, name: ['unbroken (continuata)', 'continuata'], example: 'aaaa' },
  { pattern: /^(?:(\w)\1)+$/, name: ['in couplets (baciata)', 'baciata'], example: 'aabb' },
  { pattern: /^(?:(\w)(\w)\1\2(?:\1\2)*)+$/, name: ['alternate (alternata)', 'alternata'], example: 'abab' },
  { pattern: /^(?:(\w)(\w)\2\1)+$/, name: ['enclosed (incrociata)', 'incrociata'], example: 'abba' },
  { pattern: /^abcabc$/, name: ['repeated (ripetuta)', 'ripetuta (o replicata)'], example: 'abcabc' },
  { pattern: /^abccba$/, name: ['reversed (invertita)', 'invertita'], example: 'abccba' },
  { pattern: /^(?:ab){2,}cc$/, name: ['alternate (alternata), with a closing couplet (baciata)', 'alternata, e baciata negli ultimi due versi'], example: 'abababcc' },
]

// prettier-ignore
const KINDS = {
  rich: [['Rich rhyme', 'the sound before the stressed vowel is the same too'], ['Rima ricca', 'è uguale anche il suono che precede la vocale accentata']],
  inclusive: [['Inclusive rhyme', 'one word is contained in the other'], ['Rima inclusiva', 'una parola è contenuta nell’altra']],
  derivative: [['Derivative rhyme', 'the words have one root'], ['Rima derivativa', 'le parole hanno la stessa radice']],
  equivocal: [['Equivocal rhyme', 'the same sounds in two senses'], ['Rima equivoca', 'parole di suono uguale e significato diverso']],
  composite: [['Composite rhyme', 'it runs over several words'], ['Rima composta', 'è formata da più parole']],
  identical: [['Identical rhyme', 'a word rhymes with itself'], ['Rima identica', 'una parola rima con sé stessa']],
  sicilian: [['Sicilian rhyme', 'i with e, or u with o'], ['Rima siciliana', 'i con e, oppure u con o']],
  imperfect: [['Imperfect rhyme', 'the sounds are not quite the same'], ['Rima imperfetta', 'i suoni non sono del tutto uguali']],
} as const satisfies Record<RhymeFigureName | 'identical' | 'sicilian' | 'imperfect', unknown>

/** They rest on the tagger's lemmas. */
const DOUBTFUL = ['derivative', 'equivocal']

const RHYME_WORDS = {
  none: ['The verses do not rhyme.', 'I versi non sono legati da rime.'],
  free: ['The rhymes follow no fixed scheme.', 'Le rime non seguono uno schema fisso.'],
  scheme: [(scheme: string) => `The scheme is ${scheme}.`, (scheme: string) => `Lo schema è ${scheme}.`],
  stanzaScheme: [
    (scheme: string) => `The stanza’s scheme is ${scheme}.`,
    (scheme: string) => `Lo schema della strofa è ${scheme}.`,
  ],
  named: [(name: string) => `The rhyme is ${name}.`, (name: string) => `La rima è ${name}.`],
  mostly: [(name: string) => `The rhyme is mostly ${name}.`, (name: string) => `La rima è per lo più ${name}.`],
  inQuatrains: ['in the quatrains', 'nelle quartine'],
  inTercets: ['in the tercets', 'nelle terzine'],
  chained: [
    'The rhyme is interlocking (incatenata): each tercet’s middle verse rhymes with the first and third of the next.',
    'La rima è incatenata: il secondo verso di ogni terzina rima con il primo e il terzo della successiva.',
  ],
  places: [
    (places: string) => `In each stanza these verses rhyme together: ${places}.`,
    (places: string) => `In ogni strofa rimano tra loro questi versi: ${places}.`,
  ],
  pairs: [
    'The last verse binds the stanzas in pairs, by rhyming with the last of the next.',
    'L’ultimo verso lega le strofe a due a due, rimando con l’ultimo della strofa successiva.',
  ],
  perhaps: ['perhaps', 'forse'],
} as const

/** A verse that nothing in it answers is `_`. */
function patternOf(verses: readonly ScannedVerse[]): string {
  const letters = verses.map(({ rhyme }) => rhyme?.toUpperCase())
  const answered = [...new Set(letters.filter((letter, at) => letter && letters.indexOf(letter) !== at))]
  answered.sort((a, b) => letters.indexOf(a) - letters.indexOf(b))
  return letters.map((one) => (answered.includes(one) ? String.fromCharCode(97 + answered.indexOf(one)) : '_')).join('')
}

export function schoolName(pattern: string): Phrase | undefined {
  return pattern.includes('_') ? undefined : SCHOOL_NAMES.find((row) => row.pattern.test(pattern))?.name
}

function schemeName({ verses, stanzas }: SheetPoem, say: Wording): string | null {
  const t = say.of(RHYME_WORDS)
  if (verses[0].form === 'terza rima' && verses[0].variety === null) return t.chained
  if (verses[0].form === 'sonnet' && stanzas.length >= 4) {
    const halves = [t.inQuatrains, t.inTercets].flatMap((where, half) => {
      const name = schoolName(patternOf(stanzas.slice(2 * half, 2 * half + 2).flat()))
      return name ? `${say.pick(name)} ${where}` : []
    })
    return halves.length > 0 ? t.named(say.list(halves)) : null
  }
  const [[pattern, { length }]] = [...groupBy(stanzas, patternOf)].sort((a, b) => b[1].length - a[1].length)
  const name = schoolName(pattern)
  if (length < 0.75 * stanzas.length) return null
  if (name) return (length === stanzas.length ? t.named : t.mostly)(say.pick(name))
  const groups = [
    ...groupBy(
      [...pattern].map((_, at) => at),
      (at) => pattern[at],
    ),
  ].filter(([letter]) => letter !== '_')
  const places = groups.map(([, own]) => say.places(own))
  return stanzas.length > 1 && groups.length > 0 && groups.length < 3 ? t.places(places.join('; ')) : null
}

function areBoundInPairs(stanzas: SheetPoem['stanzas']): boolean {
  const lasts = stanzas.map((stanza) => stanza.at(-1)!)
  const isBound = (stanza: ScannedVerse[], at: number): boolean =>
    patternOf(stanza).endsWith('_') && lasts[at].rhyme !== null && lasts[at].rhymeKey === lasts[at ^ 1]?.rhymeKey
  return stanzas.every(isBound) && (stanzas.length === 2 || new Set(lasts.map(({ rhymeKey }) => rhymeKey)).size > 1)
}

/** The poem's scheme in a metrist's signs, if it has one. */
export function notationOf({ verses }: SheetPoem): string | null {
  const [{ structure, form }] = verses
  const isOne = verses.every((verse) => verse.form === form) && verses.some(({ rhyme }) => rhyme !== null)
  return isOne && structure ? structure.notation + (form === 'terza rima' ? ' …' : '') : null
}

function notableRhymes({ verses, rhymeFigures, numbers }: SheetPoem, say: Wording): Block[] {
  const found = verses.flatMap((verse, at) => {
    const figures = (rhymeFigures[verse.parts[0]] ?? []).map(({ name, line }) => ({ name: name as string, line }))
    const { rhymeKind: name, rhymeKey, rhymeWord, form } = verse
    const isOfKind = (other: ScannedVerse): boolean =>
      name === 'identical' ? other.rhymeWord === rhymeWord && form !== 'sestina' : other.rhymeKey !== rhymeKey
    const partner = name && name in KINDS && figures.length === 0 && partnersOf(verses, at).find(isOfKind)
    return [...figures, ...(partner ? [{ name, line: partner.line }] : [])]
      .map(({ name, line }) => ({
        name,
        pair: [at, verses.findIndex((one) => one.line === line)].sort((a, b) => a - b),
      }))
      .filter(({ pair }) => pair[0] >= 0)
  })
  return Object.entries(KINDS).flatMap(([kind, words]) => {
    const items = new Map<string, Item>()
    for (const { pair } of found.filter(({ name }) => name === kind)) {
      const quote = pair.map((at) => verses[at].rhymeWord).join(' : ')
      const doubt = DOUBTFUL.includes(kind) && say.of(RHYME_WORDS).perhaps
      items.set(pair.join(), quoted(kind, versesAt(pair, numbers), quote, doubt))
    }
    return listed(say.pick<readonly string[]>(words), [...items.values()])
  })
}

export function rhymePart(poem: SheetPoem, say: Wording): Block[] {
  const [t, { verses, stanzas }, notation] = [say.of(RHYME_WORDS), poem, notationOf(poem)]
  if (verses.every(({ rhyme }) => rhyme === null)) return [sentences({ unrhymed: t.none })]
  const isOfStanza = stanzas.length > 1 && !['sonnet', 'terza rima', 'ballata'].includes(verses[0].form ?? '')
  const isWhole = notation?.replace(/\(\w\)|[^a-z_]/gi, '').length === verses.length
  const isShort = notation?.replace(/\(\w\)|[^a-z_]/gi, '').length === stanzas[0].length
  const name = schemeName(poem, say)
  const written =
    notation &&
    (isOfStanza && isShort ? t.stanzaScheme(notation) : t.scheme(notation + (isWhole || !isOfStanza ? '' : ' …')))
  return [
    sentences({
      [`scheme ${notation}`]: written ?? (name ? null : t.free),
      [`scheme name ${notation}`]: name,
      'bound stanzas': areBoundInPairs(stanzas) ? t.pairs : null,
    }),
    ...notableRhymes(poem, say),
  ]
}
