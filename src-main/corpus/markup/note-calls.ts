import type { Paragraph } from './paragraph.ts'

const NUMBER_OR_SIGN = /^[[(]?[\d*†‡§][\d*†‡§()[\],– -]{0,20}$/
const BRACKETED = /^(?:\[[^[\]]{1,24}\]|\(?[a-z]{1,4}\))$/
const LEADING_MARK = /^\s*(?:[[(](\d{1,4}|[a-z]|\*+)[\])]|(\d{1,4}|\*+)[.)]?(?!\d)|([a-z])[.)])\s*\S/

/** A mark that calls to a note when it is a link. */
export function isNoteMark(text: string): boolean {
  return NUMBER_OR_SIGN.test(text) || BRACKETED.test(text)
}

/** Whether raised text calls to a note. Letters may instead end an abbreviation: `M.a`, `quest-o`, `Sig-r`, `1-o`. */
export function isRaisedCall(raised: string, before: string): boolean {
  const text = raised.trim()
  if (isNoteMark(text) || /^(?:nota|n\.) ?\d+$/i.test(text)) return true
  if (!/^(?:[a-z]|i[iv]i?|vi{1,3})$/.test(text)) return false
  return /^[bcdfgh]$/.test(text) || /(?:^|[\s,;:!?»”)…]|\p{L}{2}[aeiouàèéìòù]\.?|[àèéìòù])$/u.test(before.slice(-5))
}

export function bareMark(mark: string): string {
  return mark.replace(/[[\]().\s]/g, '')
}

/** Marks the notes that were typed by hand: paragraphs that begin with the marks called before them, in order. */
export function markTypedNotes(paragraphs: readonly Paragraph[]): void {
  const called = new Set<string>()
  const markOf = ({ mark, text }: Paragraph): string | undefined =>
    mark ?? LEADING_MARK.exec(text.slice(0, 20))?.slice(1).find(Boolean)
  const isText = (one?: Paragraph): boolean => one?.kind === null && markOf(one) === undefined
  paragraphs.forEach((paragraph, index) => {
    const mark = called.size > 0 && paragraph.kind === null ? markOf(paragraph) : undefined
    if (mark !== undefined && called.has(mark) && paragraph.calls.length === 0) {
      const [above, below] = [paragraphs[index - 1], paragraphs[index + 1]]
      const isInOrder = above.kind === 'note' || /^[1a*]$/.test(mark) || called.values().next().value === mark
      // So stands a numbered verse, or a numbered stanza.
      const isAmidText = isText(below) && below.blankLines === 0 && paragraph.text.length < 70
      const isStanza = paragraph.text
        .trim()
        .split('\n', 99)
        .slice(1)
        .some((line) => !LEADING_MARK.test(line))
      if (isInOrder && !isAmidText && !isStanza) {
        paragraph.kind = 'note'
        called.delete(mark)
      }
    }
    // Where lines are numbered, a number at a line's start proves nothing.
    if (paragraph.calls.length > 0 && !/^\d/.test(markOf(paragraph) ?? ''))
      for (const call of paragraph.calls) called.add(call)
  })
}
