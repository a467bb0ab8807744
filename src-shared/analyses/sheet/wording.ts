// The grammar of a sheet's sentences: lists, numbers and plurals.
import { catalogueIn, inLanguage, type Entries, type Language, type Words } from '../../language/catalogue.ts'
import type { Block, Item, Run } from './sheet.ts'

const NUMBERS = [
  'zero one two three four five six seven eight nine ten eleven twelve'.split(' '),
  'zero una due tre quattro cinque sei sette otto nove dieci undici dodici'.split(' '),
] as const

export class Wording {
  readonly language: Language

  constructor(language: Language) {
    this.language = language
  }

  of<Of extends Entries>(entries: Of): Words<Of> {
    return catalogueIn(entries, () => this.language)
  }

  pick<Text>(pair: readonly [english: Text, italian: Text]): Text {
    return inLanguage(pair, this.language)
  }

  list(items: readonly string[]): string {
    const last = items.at(-1) ?? ''
    const and = this.pick(['and', last.startsWith('e') ? 'ed' : 'e'])
    return items.length > 1 ? `${items.slice(0, -1).join(', ')} ${and} ${last}` : last
  }

  number(count: number): string {
    return this.pick(NUMBERS)[count] ?? String(count)
  }

  /** Verses by their places in a stanza, from 0: `il 2º e l’8º`. */
  places(indexes: readonly number[]): string {
    const article = (count: number): string => this.pick(['the ', count === 8 || count === 11 ? 'l’' : 'il '])
    return this.list(indexes.map((at) => article(at + 1) + this.ordinal(at + 1, 'º')))
  }

  /** Syllables are feminine in Italian, and verses masculine. */
  ordinal(count: number, gender: 'ª' | 'º'): string {
    const suffix = (count % 100) - (count % 10) === 10 ? 'th' : (['th', 'st', 'nd', 'rd'][count % 10] ?? 'th')
    return `${count}${this.pick([suffix, gender])}`
  }

  /** `endecasillabo`, `doppi senari`, `hendecasyllables`. */
  metre(name: string, count: number = 1): string {
    if (this.language === 'en' && name === 'endecasillabo') return `hendecasyllable${count === 1 ? '' : 's'}`
    if (this.language === 'en' && name.startsWith('verso di '))
      return `verse${count === 1 ? '' : 's'} of ${/\d+/.exec(name)} syllables`
    return count === 1 ? name : name.replace(/i?o\b/g, 'i')
  }
}

/** `v. 4`, `vv. 4-6, 9`. The indexes are in order. */
export function versesAt(indexes: readonly number[], numbers: readonly string[]): string {
  const all = [...new Set(indexes)]
  const ranges = all.flatMap((index, at) => {
    if (all[at - 1] === index - 1) return []
    let end = at
    while (all[end + 1] === all[end] + 1) end++
    return end > at ? `${numbers[index]}-${numbers[all[end]]}` : numbers[index]
  })
  return `${all.length > 1 ? 'vv.' : 'v.'}\u00a0${ranges.join(', ')}`
}

export function sentences(texts: Readonly<Record<string, string | null>>): Block {
  const items = Object.entries(texts).flatMap(([key, text]) => (text ? { key, runs: [{ text }] } : []))
  return { kind: 'items', lead: [], items, between: ' ' }
}

/** A figure's name and meaning, and then its cases. */
export function listed([name, meaning]: readonly string[], items: Item[]): Block[] {
  const lead: Run[] = [
    { text: name, style: 'label' },
    { text: ` (${meaning}): `, style: 'quiet' },
  ]
  return items.length > 0 ? [{ kind: 'items', lead, items, between: '; ' }] : []
}

export function quoted(name: string, where: string, quote: string, doubt: string | false = false): Item {
  const runs: Run[] = [{ text: `${doubt ? `${doubt} ` : ''}${where} ` }, { text: quote, style: 'quote' }]
  return { key: `${name} ${where} ${quote}`.replace(/\s/g, ' ').slice(0, 200), runs }
}
