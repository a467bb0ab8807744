// What proves that a text with no telling extension is in some format. In doubt it is plain text.

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0

/** `start` is the beginning of a file, cut anywhere, with a character for each byte. */
export function provenFormat(start: string): 'json' | 'jsonl' | 'latex' | 'wikitext' | 'chordpro' | null {
  if (isJson(start)) return isJsonLines(start) ? 'jsonl' : 'json'
  if (isLatex(start)) return 'latex'
  if (isWikitext(start)) return 'wikitext'
  return isChordPro(start) ? 'chordpro' : null
}

export function isJsonLines(start: string): boolean {
  return /^\{.*\}[ \t]*[\r\n]+\{/.test(start)
}

/** Outside its strings there is nothing but JSON's punctuation, numbers and words. */
function isJson(start: string): boolean {
  const bare = start.replace(/"(?:[^"\\\r\n]|\\.?)*(?:"|$)/g, '"').replace(/\s+/g, '')
  return /^\[*(?:\{":|\[",")/.test(bare) && /^(?:[{}[\]:,"\d.eE+-]|true|false|null)*[a-z]{0,4}$/.test(bare)
}

function isLatex(start: string): boolean {
  if (!/^[ \t]*\\(?:documentclass[[{]|begin\{(?:document|verse|poem)\}|beginnumbering|poemtitle)/m.test(start))
    return false
  return /^(?:%.*\s+)*\\/.test(start.replace(/^[ \t]+/gm, '')) || count(start, /\\\\[ \t]*$/gm) >= 2
}

const WIKI_SIGNS = [
  /\{\{[^{}|\n]+\n?\|[^{}]*(?:\}\}|$)/,
  /^==+[^=\n]+==+[ \t]*$/m,
  /\[\[(?:[^[\]|\n]+\||Categor(?:ia|y):)[^[\]\n]+\]\]/,
  /<ref[ >]/,
]

function isWikitext(start: string): boolean {
  if (start.startsWith('<?xml')) return false
  const hasPoem = /(?:^|[>}])[ \t]*<poem(?: [^<>]*)?>\s*[^\s<]/m.test(start)
  return hasPoem || WIKI_SIGNS.filter((sign) => sign.test(start)).length >= 2
}

const CHORD = String.raw`\[(?:[A-G]|Do|Re|Mi|Fa|Sol|La|Si|DO|RE|MI|FA|SOL|LA|SI)[#b]?(?:m|-|maj|dim|sus|add)?\d{0,2}\+?(?:/\w{1,3}#?)?\]`
const CHORDS = new RegExp(CHORD, 'g')
/** An editor's brackets may hold `[E]` or `[La]`, but never a capital in the middle of a word. */
const CHORDS_IN_WORDS = new RegExp(`[a-z]${CHORD}[a-z]`, 'g')
const DIRECTIVES =
  /^\{(?:(?:title|t|subtitle|st|artist|composer|lyricist|key|capo|tempo|time|comment|c):.*|(?:start|end)_of_\w+.*|[se]o[cv])\}[ \t]*$/gim

function isChordPro(start: string): boolean {
  const [directives, chords] = [count(start, DIRECTIVES), count(start, CHORDS)]
  return directives >= 2 || (directives === 1 && chords >= 2) || (chords >= 4 && count(start, CHORDS_IN_WORDS) >= 2)
}
