import type { TextDocument } from '../../../src-shared/text/document.ts'

const REST_OF_WORD = /\p{Ll}\S{0,60}(?=[ \n]\S)/uy

/**
 * Where a page ends in mid-word, its notes, its number and the next page's header stand between the halves. The
 * second half is moved up to the first. The lines are changed in place, and the text keeps its length.
 */
export function joinAcrossPages({ text, sections }: TextDocument): TextDocument {
  const pieces: string[] = []
  let done = 0
  for (const { lines } of sections) {
    lines.forEach((line, index) => {
      if (line.kind !== 'prose' || !/\p{L}[-\u00ad]$/u.test(text.slice(line.end - 2, line.end))) return
      let next = index + 1
      while (lines[next]?.kind === 'furniture' || lines[next]?.kind === 'note') next++
      const after = lines[next]
      if (after?.kind !== 'prose') return
      REST_OF_WORD.lastIndex = after.start
      const rest = REST_OF_WORD.exec(text)?.[0]
      if (rest === undefined || after.start + rest.length + 1 >= after.end) return
      const shift = rest.length + 1
      pieces.push(text.slice(done, line.end), `\n${rest}`, text.slice(line.end, after.start))
      line.end += shift
      for (const between of lines.slice(index + 1, next))
        [between.start, between.end] = [between.start + shift, between.end + shift]
      done = after.start += shift
    })
  }
  return { text: pieces.join('') + text.slice(done), sections }
}
