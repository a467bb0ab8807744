import type { Line } from './document.ts'

/** In characters. Faulty markup could chain any number of parts, and each would hold a copy of all the others. */
const LONGEST_SPLIT_VERSE = 400

/** Gives each section's share of a verse the words that stand in other sections, so that it can be scanned alone. */
export function linkSplitVerses(sections: readonly { text: string; lines: Line[] }[]): void {
  if (!sections.some(({ lines }) => lines.find(({ kind }) => kind === 'verse')?.continuesVerse)) return
  let shares: { text: string; lines: Line[] }[] = []
  const link = (): void => {
    if (shares.length < 2) return
    const texts = shares.map(({ text, lines }) => lines.map(({ start, end }) => text.slice(start, end)).join(' '))
    const isVerse = texts.join(' ').length <= LONGEST_SPLIT_VERSE
    shares.forEach(({ lines }, index) => {
      if (!isVerse) return void delete lines[0].continuesVerse
      if (index > 0) lines[0].before = texts.slice(0, index).join(' ')
      if (index < shares.length - 1) lines[lines.length - 1].after = texts.slice(index + 1).join(' ')
    })
  }
  for (const { text, lines } of sections) {
    let isFirst = true
    for (const line of lines) {
      if (line.kind !== 'verse') continue
      if (!line.continuesVerse) {
        link()
        shares = [{ text, lines: [line] }]
      } else if (isFirst) shares.push({ text, lines: [line] })
      else shares[shares.length - 1].lines.push(line)
      isFirst = false
    }
  }
  link()
}

/** With a space, unless a call to a note has parted a word from its punctuation. */
export function joinParts(first: string, rest: string): string {
  return /^(?:[,;:]|[.!?](?!\s*\.))/.test(rest) ? first + rest : `${first} ${rest}`
}
