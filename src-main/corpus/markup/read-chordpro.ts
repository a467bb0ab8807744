import type { Content, ReadOptions } from '../reading.ts'
import type { Role } from './marked-paragraph.ts'
import { MarkedText } from './marked-text.ts'

const DIRECTIVE = /\{\s*([\w-]+)!?[:\s]?([^{}]*)\}/g
/** Tablature, grids of chords and scores. */
const MUSIC = /^(?:start_of_(?:tab|grid|grille|abc|ly|svg|strum|textblock)|so[tg])$/
const ROLES: readonly (readonly [RegExp, Role])[] = [
  [/^(?:title|t)$/, 'heading'],
  [/^(?:subtitle|st|comment(?:_italic|_box)?|c[ib]?|highlight)$/, 'note'],
]
const CHORD = /\[[^[\]]{0,60}\]/g
/** Chords that were typed on a line of their own, without brackets. */
const BARE_CHORDS = /^(?:(?:[A-G]|DO|RE|MI|FA|SOL|LA|SI)[#b]?(?:m|-|maj|dim|sus)?\d{0,2}\+?(?:[ /]|$)){2,}$/
const PART = String.raw`(?:rit(?:ornello)?|intro|strofa|coro|chorus|verse|bridge|ponte|finale|outro|strumentale)(?: \d+)?`
const PART_ALONE = new RegExp(String.raw`^\(?(?:(?:repeat|ripeti) )?(?:${PART}|capo(?:tasto)?:? \d+)[.:]{0,2}\)?$`, 'i')
const PART_BEFORE = new RegExp(String.raw`^(?:rit\.:?|${PART}:) `, 'i')
const REPEAT = /(?:^| )(?:\((?:bis|[x×] ?\d|\d ?(?:[x×]|v\.?|volte))\)|[x×]\d|\d[x×])$/i

export function readChordPro(source: string, { kind }: ReadOptions = {}): Content {
  const text = new MarkedText()
  const facts = new Map<string, Set<string>>()
  let inMusic = false
  const obey = (directive: string, argument: string): void => {
    const [, name = '', value = ''] =
      directive === 'meta' ? (/^(\S*)\s*(.*)/.exec(argument) ?? []) : ['', directive, argument]
    const role = ROLES.find(([pattern]) => pattern.test(name))?.[1]
    const key = role === 'heading' ? 'title' : name
    if (value !== '') facts.set(key, (facts.get(key) ?? new Set<string>()).add(value))
    if (role === 'heading') text.addApart(role, value)
    else if (role) text.addNote(sungWords(value))
    else if (/^(?:(?:start|end)_of_|[se]o[cvbtg]$|chorus$|new_song$|ns$)/.test(name)) {
      inMusic = MUSIC.test(name)
      text.endParagraph()
    }
  }

  text.role = 'verse'
  for (const line of source.replace(/\\\r?\n[ \t]*/g, '').split(/\r\n|\r|\n/)) {
    if (line.trimStart().startsWith('#')) continue
    if (line.trim() === '') text.addBlankLine()
    const rest = line.replace(DIRECTIVE, (_, name: string, argument: string) => {
      // After a hyphen comes the instrument that the directive is for.
      obey(name.toLowerCase().split('-')[0], argument.trim())
      return ''
    })
    const words = inMusic ? '' : sungWords(rest)
    if (PART_ALONE.test(words)) text.addApart('note', words)
    else if (/\p{L}/u.test(words) && !BARE_CHORDS.test(words)) text.add(words.replace(PART_BEFORE, ''))
    text.endLine()
  }
  // A songbook has many titles, and none of them is its own.
  const only = (name: string): string | null => (facts.get(name)?.size === 1 ? [...facts.get(name)!][0] : null)
  return {
    document: text.finish(kind),
    title: only('title'),
    author: only('lyricist') ?? only('author') ?? only('artist'),
  }
}

/** Without chords, the signs that stretch a word under them, marks of repetition and Pango's markup. */
function sungWords(line: string): string {
  return line
    .replace(/<\/?(?:span|b|i|u|s|big|small|sub|sup|tt)(?: [^<>]*)?>/g, '')
    .replace(CHORD, '\0')
    .replace(/\s+/g, ' ')
    .replace(/(?<=\p{L})(?: ?-{1,9} ?\0|\0 ?-{1,9} ?)(?=\p{Ll})/gu, '')
    .replace(/[\0_|]/g, '')
    .replace(/ +/g, ' ')
    .trim()
    .replace(REPEAT, '')
}
