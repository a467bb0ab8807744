// Plants in a clean text the faults of a poor scan. The proofreader knows most of these confusions, but not all.
import type { Section, Span, TextDocument } from '../../src-shared/text/document.ts'

export type Fault = 'confusion' | 'random letter' | 'spacing'

/** The span is in the spoilt text. */
export interface Planted extends Span {
  fault: Fault
  original: string
}

/** Printed, then read. */
const LOOK_ALIKES =
  `m>rn m>rn rn>m e>c e>c c>e c>e l>i i>l l>1 i>1 s>f s>f n>u u>n o>0 l>I h>b d>cl m>in in>m t>f e>o a>o
  r>t v>y a>u r>n g>s p>n b>h z>s li>h ri>n`
    .split(/\s+/)
    .map((pair) => pair.split('>'))
const ALPHABET = 'abcdefghilmnopqrstuvz'
const SHARE_OF_WORDS = 0.04
const SHARE_MISREAD_TWICE = 0.15

function spoil(word: string, random: () => number): string {
  const places = LOOK_ALIKES.flatMap(([printed, read]) =>
    Array.from(
      word.matchAll(new RegExp(printed, 'g')),
      ({ index }) => word.slice(0, index) + read + word.slice(index + printed.length),
    ),
  )
  return places[Math.floor(random() * places.length)] ?? word
}

/** A letter lost, added or changed, with no regard to shape. */
function smudge(word: string, random: () => number): string {
  const [at, letter] = [Math.floor(random() * word.length), ALPHABET[Math.floor(random() * ALPHABET.length)]]
  return word.slice(0, at) + ['', letter, word[at] + letter][Math.floor(random() * 3)] + word.slice(at + 1)
}

/** One word in 25 is spoilt: 70% by look-alikes, 20% by a random letter, and 10% by a space lost or added. */
export function plant(
  { text }: TextDocument,
  section: Section,
  random: () => number,
): TextDocument & { planted: Planted[] } {
  const planted: Planted[] = []
  let spoilt = ''
  const lines = section.lines.map((line) => {
    const start = spoilt.length
    const pieces = text.slice(line.start, line.end).split(/(\p{L}+)/u)
    for (let at = 0; at < pieces.length; at++) {
      let [original, read] = [pieces[at], pieces[at]]
      if (line.kind === 'verse' && at % 2 === 1 && original.length > 1 && random() < SHARE_OF_WORDS) {
        const draw = random()
        const fault = draw < 0.7 ? 'confusion' : draw < 0.9 ? 'random letter' : 'spacing'
        if (fault === 'confusion') read = spoil(random() < SHARE_MISREAD_TWICE ? spoil(read, random) : read, random)
        else if (fault === 'random letter') read = smudge(read, random)
        else if (random() < 0.5 && pieces[at + 1] === ' ')
          [original, read] = [`${read} ${pieces[at + 2]}`, read + pieces[(at += 2)]]
        else {
          const cut = 1 + Math.floor(random() * (read.length - 1))
          read = `${read.slice(0, cut)} ${read.slice(cut)}`
        }
        if (read !== original) planted.push({ start: spoilt.length, end: spoilt.length + read.length, fault, original })
      }
      spoilt += read
    }
    spoilt += '\n'
    return { ...line, start, end: spoilt.length - 1 }
  })
  return { text: spoilt, sections: [{ title: section.title, lines }], planted }
}
