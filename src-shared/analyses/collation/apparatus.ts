// A collation in TEI P5, by parallel segmentation. The text is the second edition's.
import type { Work } from '../../text/unit.ts'
import { element, emptyElement, xmlText, type Attributes } from '../scan/tei/xml.ts'
import type { CollatedStanza, Collation, VersePair } from './collation.ts'
import type { Stanza, Verse } from './stanzas.ts'
import { fateOf, isWanted, type Wanted } from './variants.ts'

const app = (attributes: Attributes, first: string, second: string): string =>
  element('app', attributes, element('lem', { wit: '#B' }, second) + element('rdg', { wit: '#A' }, first))

const line = (verse: Verse | null, content = xmlText(verse?.text ?? '')): string =>
  verse ? element(verse.isProse ? 'p' : 'l', { n: verse.ref }, content) : ''

/** TEI allows no paragraph in a group of lines. */
function group({ ref, verses }: Stanza, content = verses.map((verse) => line(verse))): string {
  const isVerse = verses.every(({ isProse }) => !isProse)
  return isVerse ? element('lg', { n: ref }, `\n${content.filter(Boolean).join('\n')}\n`) : content.join('')
}

function verseOf({ first, second, changes }: VersePair, wanted: Wanted): string {
  if (!first || !second) {
    const type = first ? 'dropped' : 'added'
    return isWanted(wanted, type) ? app({ type }, line(first), line(second)) : line(second)
  }
  let [content, done] = ['', 0]
  for (const { kind, first: a, second: b, altersRhythm, altersRhyme } of changes) {
    if (!isWanted(wanted, kind, altersRhythm, altersRhyme)) continue
    let [before, after] = [first.text.slice(a.start, a.end), second.text.slice(b.start, b.end)]
    let { start, end } = b
    // Words that only one edition has take their space with them, so that each edition reads rightly.
    const isLast = b.end >= (second.words.at(-1)?.end ?? 0)
    if (after === '') before = isLast ? ` ${before}` : `${before}${/['’]$/.test(before) ? '' : ' '}`
    else if (before === '' && !isLast && second.text[end] === ' ') after = second.text.slice(start, ++end)
    else if (before === '' && start > done && second.text[start - 1] === ' ') after = second.text.slice(--start, end)
    else if (/\p{L}$/u.test(before) && /^\p{L}/u.test(second.text.slice(end))) before += ' '
    const ana = [altersRhythm && '#rhythm', altersRhyme && '#rhyme'].filter(Boolean).join(' ') || null
    content += xmlText(second.text.slice(done, start))
    content += app({ type: kind, ana, loc: first.ref }, xmlText(before), xmlText(after))
    done = end
  }
  return line(second, content + xmlText(second.text.slice(done)))
}

function stanzaOf(stanza: CollatedStanza, wanted: Wanted): string {
  const [{ first, second, verses }, fate] = [stanza, fateOf(stanza)]
  const isShown = fate !== null && isWanted(wanted, fate)
  if (!first || !second) {
    const [before, after] = [first, second].map((one) => (one ? group(one) : ''))
    return isShown ? app({ type: fate }, before, after) : after
  }
  const note = isShown ? `${element('note', { type: 'moved' }, xmlText(`In A this is ${first.ref}.`))}\n` : ''
  return (
    note +
    group(
      second,
      verses.map((pair) => verseOf(pair, wanted)),
    )
  )
}

function witness(id: string, { author, title, edition, id: file }: Work): string {
  return element('witness', { 'xml:id': id }, xmlText([author, title, edition, file].filter(Boolean).join(', ')))
}

export function* apparatusOf({ works: [first, second], stanzas }: Collation, wanted: Wanted): Generator<string> {
  const meaning = (id: string): string =>
    element('category', { 'xml:id': id }, element('catDesc', {}, `The variant alters the ${id}.`))
  yield `<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0">
<teiHeader>
<fileDesc>
<titleStmt>${element('title', {}, xmlText(second.title))}${second.author ? element('author', {}, xmlText(second.author)) : ''}</titleStmt>
<publicationStmt><p>Collated by Terzina. Capitals and punctuation are those of B, and were not compared.</p></publicationStmt>
<sourceDesc><listWit>${witness('A', first)}${witness('B', second)}</listWit></sourceDesc>
</fileDesc>
<encodingDesc>
${emptyElement('variantEncoding', { method: 'parallel-segmentation', location: 'internal' })}
<classDecl><taxonomy>${meaning('rhythm')}${meaning('rhyme')}</taxonomy></classDecl>
</encodingDesc>
</teiHeader>
<text><body><div>
`
  for (const stanza of stanzas) {
    const xml = stanzaOf(stanza, wanted)
    if (xml !== '') yield `${xml}\n`
  }
  yield '</div></body></text>\n</TEI>\n'
}
