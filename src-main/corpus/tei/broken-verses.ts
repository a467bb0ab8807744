import { opensDivision } from '../../../src-shared/text/layout/headings.ts'
import { roughSyllables } from '../../../src-shared/text/layout/rough-syllables.ts'
import { verseScore } from '../../../src-shared/text/which-is-verse.ts'
import { LIMITS } from '../limits.ts'
import { depthChange, endOf, send, sendAll, startOf, takingEvents } from '../markup/events.ts'
import type { MarkupEvent, Tag } from '../markup/events.ts'
import type { Visitor } from '../markup/walk.ts'
import type { Dialect } from './dialect.ts'
import { breaksWord, isApart, wordsIn } from './elements.ts'

const HOLDS_LINES = /^(?:l|lg|p|ab|line)$/
/** In vowel groups. */
const [SHORTEST_VERSE, LONGEST_VERSE] = [4, 14]
const SURELY_VERSE = 0.85

/** Passes on an `l` for each verse that is marked only by an `lb` or a `line`. Most `lb` are where a printer's line was full. */
export function withBrokenVerses(next: Visitor, dialect: Dialect): Visitor {
  const held: MarkupEvent[] = []
  const outside: string[] = []
  let [depth, apart] = [0, 0]
  const pass = (event: MarkupEvent): void => {
    if (typeof event !== 'string' && event.attributes) outside.push(event.name)
    else if (typeof event !== 'string') outside.pop()
    send(event, next)
  }
  return takingEvents((event) => {
    const tag = typeof event === 'string' ? null : event
    const opensBlock = apart === 0 && tag?.attributes && HOLDS_LINES.test(tag.name)
    if (tag && (apart > 0 || (tag.attributes && isApart(tag.name)))) apart += depthChange(tag)
    if (opensBlock || held.length > LIMITS.heldElements) {
      held.splice(0).forEach(pass)
      depth = 0
    }
    if (held.length === 0 && !opensBlock) return pass(event)
    held.push(event)
    if ((depth += depthChange(event)) === 0) sendAll(asVerses(held.splice(0), outside, dialect), next)
  })
}

function asVerses(block: MarkupEvent[], outside: readonly string[], dialect: Dialect): MarkupEvent[] {
  const { name, attributes } = block[0] as Tag
  const content = block.slice(1, -1)
  if (name === 'line') {
    if (opensDivision(wordsIn(block))) return wrapped('head', content)
    return dialect.sourceLines === 'verse' ? wrapped('l', content) : [...content, ' ', ...wrapped('lb', [])]
  }
  if (dialect.versesByBreaks || !content.some((event) => typeof event !== 'string' && event.name === 'lb')) return block
  const lines = linesOf(content)
  const texts = lines.map(wordsIn).filter((text) => /\p{L}/u.test(text))
  // A commentary quotes verses, and names their source on a line of its own.
  const quotes = content.some((event) => typeof event !== 'string' && /^(?:quote|cit)$/.test(event.name))
  const isVerse = name === 'l' ? holdsVerses : quotes || outside.includes('argument') ? () => false : looksLikeVerse
  if (texts.length < 2 || (name !== 'lg' && !isVerse(texts))) return block
  const verses = lines.flat()
  if (name !== 'l') return [startOf('lg', name === 'lg' ? attributes! : {}), ...verses, endOf('lg')]
  return texts.length > 2 && outside.at(-1) !== 'lg' ? wrapped('lg', verses) : verses
}

function wrapped(name: string, content: readonly MarkupEvent[]): MarkupEvent[] {
  return [startOf(name), ...content, endOf(name)]
}

/** The events of an `l` for each stretch between two breaks. What is open at a break is closed and opened again. */
function linesOf(content: readonly MarkupEvent[]): MarkupEvent[][] {
  const lines: MarkupEvent[][] = [[startOf('l')]]
  const open: Tag[] = []
  for (const event of content) {
    const line = lines[lines.length - 1]
    const tag = typeof event === 'string' ? null : event
    if (
      tag?.name === 'lb' &&
      tag.attributes &&
      !breaksWord(tag.attributes) &&
      !open.some(({ name }) => isApart(name))
    ) {
      line.push(...open.map(({ name }) => endOf(name)).reverse(), endOf('l'))
      lines.push([startOf('l'), ...open, tag])
    } else line.push(event)
    if (tag?.attributes) open.push(tag)
    else if (tag) open.pop()
  }
  lines[lines.length - 1].push(endOf('l'))
  return lines
}

function hasVerseLengths(texts: readonly string[], shortest: number): boolean {
  const fits = (text: string): boolean => roughSyllables(text) >= shortest && roughSyllables(text) <= LONGEST_VERSE
  return texts.every((text) => fits(text) && !/\p{L}(?:[-¬=]| ?\/)$/u.test(text))
}

/** It is too long for one verse, and no piece is a mere turnover. */
function holdsVerses(texts: readonly string[]): boolean {
  const length = roughSyllables(texts.join('; t'))
  return length > LONGEST_VERSE && hasVerseLengths(texts, length > 17 ? SHORTEST_VERSE - 1 : 6)
}

function looksLikeVerse(texts: readonly string[]): boolean {
  return (
    hasVerseLengths(texts, SHORTEST_VERSE) &&
    texts.some((text) => /\p{Ll}/u.test(text)) &&
    verseScore(texts) >= SURELY_VERSE
  )
}
