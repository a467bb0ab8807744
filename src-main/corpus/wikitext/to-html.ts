const TAGS =
  'b|i|u|s|em|strong|big|small|sub|sup|font|span|abbr|cite|code|tt|q|ins|del|strike|data|wbr|br|hr|p|div|center|' +
  'blockquote|pre|h[1-6]|ul|ol|li|dl|dt|dd|table|caption|tr|td|th|poem|ref|noinclude'
/** `ve<n>to` holds an editor's addition. */
const NO_TAG = new RegExp(String.raw`<(?!/?(?:${TAGS})(?:\s[^<>]*|/)?>)`, 'gi')
const LINK = /\[\[([^[\]]{1,2000})\]\]/g
const NOT_SHOWN = /^\s*(?:categor(?:ia|y)|[a-z]{2,3}):/i
const PICTURE = /^\s*(?:file|immagine|image):/i

/** Links, emphasis, lists and tables as HTML. Line ends are kept. */
export function toHtml(wikitext: string): string {
  const inline = wikitext
    .replace(NO_TAG, '&lt;')
    // Twice, since a picture's caption may hold links.
    .replace(LINK, shownText)
    .replace(LINK, shownText)
    .replace(/\[(?:https?:)?\/\/[^\s[\]]+(?: ([^[\]\n]*))?\]/g, '$1')
    .replace(/__[A-Z]+__/g, '<wbr/>')
  let tables = 0
  const lineToHtml = (line: string): string => {
    const start = line.trimStart()
    if (start.startsWith('{|')) return (tables++, '<table>')
    if (tables > 0 && start.startsWith('|}')) return (tables--, '</table>')
    if (tables > 0 && /^[|!]/.test(start)) return tableLine(start)
    if (/^-{4,}/.test(line)) return '<hr/>'
    if (/^[*#]/.test(line)) return `<li>${line.replace(/^[*#:;]+/, '')}</li>`
    return line.replace(/^[:;]+/, '')
  }
  return inline.split('\n').map(withoutEmphasis).map(lineToHtml).join('\n')
}

function shownText(_: string, link: string): string {
  const [target, ...rest] = link.split('|')
  // A picture that stands for one letter is a drop cap.
  if (PICTURE.test(target))
    return rest.map((part) => part.replace(/^alt=/, '')).find((part) => /^\p{Lu}$/u.test(part)) ?? '<wbr/>'
  if (rest.length === 0 && NOT_SHOWN.test(target)) return '<wbr/>'
  return /^\s*categor(?:ia|y):/i.test(target) ? '<wbr/>' : rest.join('|') || target.replace(/^:/, '')
}

/** As MediaWiki does, one of three marks is an apostrophe where the line has an odd count of both kinds: `l'''alba''`. */
function withoutEmphasis(line: string): string {
  const runs = line.match(/'{2,}/g) ?? []
  const isOdd = (length: number): boolean =>
    runs.filter((run) => run.length === length || run.length >= 5).length % 2 === 1
  let owesApostrophe = isOdd(2) && isOdd(3)
  return line.replace(/'{2,}/g, ({ length }) => {
    const isApostrophe = length === 3 && owesApostrophe
    if (isApostrophe) owesApostrophe = false
    return isApostrophe || length === 4 || length > 5 ? "'" : ''
  })
}

function tableLine(line: string): string {
  if (line.startsWith('|-')) return '<tr>'
  const tag = line.startsWith('|+') ? 'caption' : line[0] === '!' ? 'th' : 'td'
  return line
    .replace(/^(?:\|\+?|!)/, '')
    .split(tag === 'th' ? /!!|\|\|/ : '||')
    .map((cell) => `<${tag}>${cell.replace(/^[^|<]*\|/, (start) => (start.includes('=') ? '' : start))}`)
    .join('')
}
