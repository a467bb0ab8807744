import { expect, it } from 'vitest'
import { readBytes, textsOf } from '../testing/read-bytes.ts'
import { LINES, PARAPHRASE, poemsOf, SONNET, sonnetWith } from '../testing/sonnet.ts'

const HEADER = `{{Qualità|avz=75%|data=1 maggio 2009}}{{Intestazione
| Nome e cognome dell'autore = [[Autore:Francesco Petrarca|Francesco Petrarca]]
| Titolo = Canzoniere
| sottotitolo = Solo e pensoso
}}
{{Raccolta|Le rime di tutti i poeti del mondo}}
<onlyinclude><div style="display:none"><section begin=a/>Una riga che non si vede affatto<section end=a/></div></onlyinclude>
`
const FOOTER =
  '\n\n== Note ==\n<references/>\n* Una nota che pare proprio un verso\n[[Categoria:Sonetti|Solo]]\n[[en:Alone]]'
const dressed = (verse: string, n: number) =>
  [
    `{{R|${n}}}${verse}`,
    verse.replace(/\S+/, "''{{Sc|$&}}''") + `<ref name=a>Vedi {{AutoreCitato|Dante|lui}}\ne altri.</ref>`,
    verse.replace(/\S+/, '{{§|ancora|[[w:Voce (poesia)|$&]]}}') + ` {{r|${n}}}`,
    `:${verse.replace(/\S+/, '{{Ec|errato|$&}}')}<!-- da rivedere -->\n{{Pagina|12}}`,
    verse.replace(/^\p{Lu}/u, '{{Capolettera|[[File:S.png|40px|alt=$&]]}}'),
  ][n % 5]

it.each([
  ['a poem', `<poem class="a">\n${sonnetWith(dressed, '\n', '\n\n')}\n</poem>`],
  ['a poem a stanza', `<poem>${sonnetWith(String, '\n', '</poem>\n<poem>')}</poem>`],
  ['a poem in a template', `{{Blocco|larghezza=20em|<poem>${sonnetWith(String, '\n', '\n\n')}</poem>}}`],
  ['a template for poems', `{{ppoem|end=close|\n${sonnetWith(String, '\n', '\n\n')}\n}}`],
  ['indented lines', sonnetWith((verse) => `::${verse}`, '\n', '\n\n')],
  ['line breaks', sonnetWith(String, '<br />\n', '<br>\n<br>\n')],
])('reads %s', async (_, body) => {
  const reading = await readBytes('a.wiki', HEADER + body + FOOTER)
  expect(poemsOf(reading)).toEqual([['Solo e pensoso', SONNET]])
  expect(textsOf(reading, 'prose')).toEqual([])
  expect(reading).toMatchObject({ title: 'Canzoniere', author: 'Francesco Petrarca', warnings: [] })
})

it('reads a long page as it does a short one', async () => {
  const body = `== Solo ==\n{{Blocco|a={{b}}\n|<poem>${sonnetWith(dressed, '\n', '\n\n')}</poem>}}\n<!--\n{{a\n-->\n`
  const reading = await readBytes('a.wiki', body.repeat(150))
  expect(poemsOf(reading)).toEqual(Array(150).fill(['Solo', SONNET]))
})

it('keeps apostrophes, entities and the brackets of an editor', async () => {
  const reading = await readBytes(
    'a.wiki',
    "<poem>\nl'''alba'' e 'l ve<n>to&nbsp;pi&ugrave; <nowiki>''[[su]]</nowiki>\n</poem>",
  )
  expect(textsOf(reading, 'verse')).toEqual(["l'alba e 'l ve<n>to più ''[[su]]"])
})

it('reads the column of a table that scans', async () => {
  const rows = LINES.map((verse, n) => `|-\n| style="a" | ${PARAPHRASE[n]} || ${verse}\n`).join('')
  const reading = await readBytes('a.wiki', `{| class="wikitable"\n! Parafrasi !! Testo\n${rows}|}`)
  expect(poemsOf(reading)).toEqual([[null, [LINES]]])
  expect(textsOf(reading, 'note')).toEqual(['Parafrasi', 'Testo', ...PARAPHRASE])
})

it('tells the speakers and the numbers of stanzas from the verses of a poem', async () => {
  const play = SONNET.map((stanza, n) => `{{Sc|${['Silvia', 'Dafne'][n % 2]}}}\n${stanza.join('\n')}`).join('\n\n')
  const octaves = SONNET.map((stanza, n) => `{{Centrato|${n + 1}}}\n${stanza.join('\n')}`).join('\n\n')
  for (const poem of [play, octaves])
    expect(textsOf(await readBytes('a.wiki', `<poem>${poem}</poem>`), 'verse')).toEqual(LINES)
})

it('tells of a template whose words it kept by guess', async () => {
  const reading = await readBytes('a.wiki', `<poem>{{Rosso|2em|${LINES[0]}}}\n${LINES[1]}</poem>`)
  expect(textsOf(reading, 'verse')).toEqual(LINES.slice(0, 2))
  expect(reading.warnings).toMatchObject([{ message: { values: { names: '{{rosso}}' } } }])
})
