import { Refusal } from '../../../src-shared/language/message.ts'
import type { Visitor } from '../markup/walk.ts'

/** Verse has a word's end in every three syllables or so. */
const MOST_SYLLABLES_UNSPACED = 30

/** Takes out of Terzina's own export the line ends that an XML editor put in, between the syllables or within them. */
export function withoutIndentation(next: Visitor, marksWords = false): Visitor {
  const open: string[] = []
  let [pending, unspaced] = ['', 0]
  const flush = (): void => {
    // Where words are marked, the spaces stand between them and not in their syllables.
    const partsWords = marksWords && (open.at(-1) === 'l' || open.at(-1) === 'p')
    const isLayout =
      !partsWords && pending.trim() === '' && (open.at(-1) === 'l' || (open.at(-1) !== 'seg' && pending.includes('\n')))
    // Some editors give each text a line of its own.
    const text = pending
      .replace(/^\r?\n[ \t]*([^]*?)\r?\n[ \t]*$/, '$1')
      .replace(/[ \t\r\n]+/g, (spaces) => (/[\r\n]/.test(spaces) ? ' ' : spaces))
    if (open.at(-1) === 'seg' && !marksWords) unspaced = text.endsWith(' ') || text.startsWith(' ') ? 0 : unspaced + 1
    if (unspaced > MOST_SYLLABLES_UNSPACED) throw new Refusal('lostSpaces')
    if (!isLayout) next.text(partsWords && pending.trim() === '' ? pending : text)
    pending = ''
  }
  return {
    open(name, attributes) {
      flush()
      open.push(name)
      next.open(name, attributes)
    },
    text: (text) => void (pending += text),
    close(name) {
      flush()
      open.pop()
      next.close(name)
    },
  }
}
