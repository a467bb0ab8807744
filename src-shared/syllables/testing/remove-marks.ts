/** The text that `insertMarks` was given. */
export function removeMarks(marked: string, separator: string): string {
  let text = ''
  for (let at = 0; at < marked.length;) {
    if (marked.startsWith(separator, at)) at += separator.length
    else if (marked[at] === '\\') text += marked[(at += 2) - 1] ?? ''
    else text += marked[at++]
  }
  return text
}
