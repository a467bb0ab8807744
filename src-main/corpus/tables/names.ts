// What the name of a column, or of a field in JSON, says that it holds.
import { numeralOf, opensDivision } from '../../../src-shared/text/layout/headings.ts'

/** A `part` holds poems. `other` is known to be none of these. */
export type Meaning =
  'text' | 'note' | 'verse' | 'stanza' | 'poem' | 'part' | 'title' | 'work' | 'author' | 'number' | 'other'

export interface Name {
  meaning: Meaning | null
  /** What a heading calls one of these before its number: `Canto`. */
  word: string
}

/** The first row with a word of the name decides: `testo moderno` is a note, and `titolo del canto` a title. */
const NAMES: readonly (readonly [meaning: Meaning, words: RegExp, word?: string])[] = [
  [
    'note',
    /^(?:parafrasi|paraphrases?|traduzion[ei]|translations?|comment(?:[oi]|ary|s)?|not(?:a|es?)|footnotes?|prosa|prose|versione|significato|rubrica|spiegazione|explanation|modern[oa]?|riassunto|summary|argomento|analisi|analysis|gloss[ae]?|english|inglese|en)$/,
  ],
  [
    'other',
    /^(?:incipit|first|url|link|source|fonte|licen[sz][ae]|copyright|descri(?:ption|zione)|tags?|keywords?|lang|language|lingua|rim[ae]|rhymes?|schem[ae]|metr[oe]|meter|form[ae]?|sillabe|syllables?|accenti|stress(?:es)?|words?|parole|tokens?|speaker|personaggio|count|total[ei]?|pagina|page|dedica|dedication|epigra(?:fe|ph)|year|anno|dat[ae]|genre|genere|edi(?:tion|zione|tor)|bio(?:grafia|graphy)?|subtitle|sottotitolo|type|tipo|label|etichetta)$/,
  ],
  ['author', /^(?:author|autore|autrice|poeta?)$/],
  ['work', /^(?:opera|work|raccolta|collection)$/],
  ['title', /^(?:titolo|title|heading|intestazione)$/],
  ['text', /^(?:text|test[oi]|originale?|content|contenuto|body|corpo|lyrics|paragraphs?|paragrafi)$/],
  ['verse', /^(?:vers[oie]|verses|lines?|linea|rig(?:[ao]|he)|vv?)$/],
  [
    'stanza',
    /^(?:stanz(?:[ae]|as)|strof[ae]|strophes?|terzin[ae]|ter[cz]ets?|ottav[ae]|octaves?|quartin[ae]|quatrains?)$/,
  ],
  ['poem', /^cant(?:[oi]|os)$/, 'Canto'],
  ['poem', /^(?:capitol[oi]|chapters?)$/, 'Capitolo'],
  ['poem', /^(?:sonett[oi]|sonnets?)$/, 'Sonetto'],
  ['poem', /^scen(?:a|es?)$/, 'Scena'],
  ['poem', /^(?:poems?|poema|poesi[ae]|componiment[oi]|liric(?:a|he)|canzon[ei]|songs?|carm[ei]|od[ei])$/],
  ['part', /^cantic(?:a|as|he|les?)$/, 'Cantica'],
  ['part', /^(?:libr[oi]|books?)$/, 'Libro'],
  ['part', /^(?:att[oi]|acts?)$/, 'Atto'],
  ['part', /^(?:part[eis]?|sezion[ei]|sections?|volum[ei]s?)$/, 'Parte'],
  ['title', /^(?:name|nome)$/],
  ['number', /^(?:n[or]?|num|numero|number|idx|index)$/],
]

export function readName(name: string): Name {
  const words =
    name
      .slice(0, 60)
      .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
      .toLowerCase()
      .match(/\p{L}+/gu) ?? []
  const rowOf = (some: readonly string[]): (typeof NAMES)[number] | undefined =>
    NAMES.find(([, pattern]) => some.some((word) => pattern.test(word)))
  let row = rowOf(words)
  if (words.length > 3) {
    // A long one may be a title or a verse, unless it begins as a name does.
    const first = rowOf(words.slice(0, 1))
    if (first?.[0] !== 'text' && first?.[0] !== 'note') row = undefined
    else if (row?.[0] !== 'note') row = first
  }
  return { meaning: row?.[0] ?? (name.trim() === '#' ? 'number' : null), word: row?.[2] ?? '' }
}

/** A spreadsheet may write 5 as `5.0`. */
export function plainNumber(value: string): string {
  return value.trim().replace(/^(\d+)[.,]0+$/, '$1')
}

/** `Canto 5` from the column `canto` and the value `5`. A value in words stands as it is. */
export function headingOf(word: string, value: string): string {
  const own = plainNumber(value).replace(/\s+/g, ' ')
  const isNumber =
    numeralOf(own) !== null || (!opensDivision(own) && opensDivision(`${word} ${own}`) && !own.includes(' '))
  return isNumber && word !== '' ? `${word} ${own}` : own
}

/** `Inferno • Canto 5. Paolo e Francesca`, from the outermost division in. What a later one repeats is said once. */
export function joinHeadings(divisions: readonly string[], title = ''): string | null {
  const all = [...divisions, ...(opensDivision(title) ? [title] : [])].filter((heading) => heading !== '')
  const isRestated = (heading: string, next = ''): boolean =>
    next.toLowerCase().startsWith(`${heading.toLowerCase()} `) ||
    next === heading ||
    (next === title && opensDivision(heading) && next.toLowerCase().includes(heading.toLowerCase().split(' ')[0]))
  const path = all.filter((heading, index) => !isRestated(heading, all[index + 1])).join(' • ')
  if (title === '' || opensDivision(title) || all.at(-1) === title) return path || null
  const last = all.at(-1) ?? ''
  return path === '' ? title : `${path}${opensDivision(last) || numeralOf(last) ? '. ' : ' • '}${title}`
}
