import { Refusal } from '../../../src-shared/language/message.ts'
import { LIMITS } from '../limits.ts'

/** The tags of MediaWiki's extensions, whose content is not parsed with the page. */
export const EXTENSIONS =
  'poem ref nowiki gallery math score references pages pagequality section templatestyles imagemap indicator'.split(' ')
const MARK = new RegExp(String.raw`\{\{|\}\}|\n(?==)|<!--|<(/?)(${EXTENSIONS.join('|')}|noinclude)\b[^<>]*>`, 'gi')
/** A stretch ends at the first line end after this many marks. */
const USUAL_MARKS = 200

/**
 * The parser's time grows with the square of a text's templates, headings and tags, so it is given a few at a time. A cut
 * is never inside one of them.
 */
export function stretchesOf(wikitext: string): string[] {
  const stretches: string[] = []
  const marks = new RegExp(MARK)
  /** Closing tags that the rest of the text lacks. */
  const missing = new Set<string>()
  let [start, count, depth, done] = [0, 0, 0, 0]
  for (let found = marks.exec(wikitext); found; found = marks.exec(wikitext)) {
    const { 0: mark, 1: slash, 2: name, index } = found
    if (depth === 0 && count >= USUAL_MARKS) {
      const lineStart = wikitext.slice(done, index + 1).lastIndexOf('\n') + 1
      if (lineStart > 0 || count >= LIMITS.heldMarks / 2) {
        stretches.push(wikitext.slice(start, done + lineStart))
        ;[start, count] = [done + lineStart, 0]
      }
    }
    if (mark === '}}' || (slash && name === 'noinclude')) depth = Math.max(0, depth - 1)
    else if (++count > LIMITS.heldMarks) throw new Refusal('tooManyHeldMarks', { limit: LIMITS.heldMarks })
    else if (mark === '{{' || mark === '<noinclude>') depth++
    else if (mark === '<!--' || (name && !slash && !mark.endsWith('/>'))) {
      // What these hold is parsed by itself, or not at all.
      const closing = new RegExp(name ? `</${name}\\s*>` : '-->', 'gi')
      closing.lastIndex = marks.lastIndex
      if (!missing.has(closing.source) && closing.test(wikitext)) marks.lastIndex = closing.lastIndex
      else missing.add(closing.source)
    }
    done = marks.lastIndex
  }
  return [...stretches, wikitext.slice(start)]
}
