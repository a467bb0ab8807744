import type { Attributes, Visitor } from '../markup/walk.ts'

/** What a `zone` or a `line` of a documentary transcription is, by its `type`. */
const ELEMENT_OF_TYPE: readonly (readonly [RegExp, string])[] = [
  [/^(?:margin|gloss|not[ae]|footnote|postill|comment)/i, 'note'],
  [/^(?:fw|running|header|footer|page-?num|foliation|numbering|catch|richiamo|sig|quire)/i, 'fw'],
  [/^(?:lg|stanza|strof|terzin|tercet|quartin|quatrain|ottav|octave)/i, 'lg'],
  [/^(?:poem|poesia|canto|sonett?o?|sonnet|canzone|componimento)$/i, 'div'],
  [/^(?:head|tit|rubric)/i, 'head'],
]

/** Passes on the typed zones of a `sourceDoc` as the elements that a `text` would have. */
export function withZonesAsText(next: Visitor): Visitor {
  const open: string[] = []
  const nameOf = (name: string, { type = '' }: Attributes): string => {
    if (name === 'sourceDoc') return 'body'
    if (name !== 'zone' && name !== 'line') return name
    if (open.some((outer) => outer === 'head' || outer === 'note' || outer === 'fw')) return 'space'
    const element = ELEMENT_OF_TYPE.find(([pattern]) => pattern.test(type))?.[1] ?? name
    return name === 'line' && (element === 'lg' || element === 'div') ? name : element
  }
  return {
    open(name, attributes) {
      open.push(nameOf(name, attributes))
      next.open(open[open.length - 1], attributes)
    },
    text: (text) => next.text(text),
    close: () => next.close(open.pop()!),
  }
}
