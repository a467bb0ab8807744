import { describe, expect, it } from 'vitest'
import { message } from '../../../src-shared/language/message.ts'
import { textsOf } from '../testing/read-bytes.ts'
import { readTei } from './read-tei.ts'

const GLYPHS = `<charDecl><char xml:id="q"><mapping type="PUA">U+E8BF</mapping><mapping type="standardized">que</mapping></char>
  <glyph xml:id="e"><mapping>U+00E8</mapping></glyph></charDecl>`
const tei = (body: string) => `<TEI><teiHeader>${GLYPHS}</teiHeader><text><body>${body}</body></text></TEI>`
const OCTAVE = [
  'Canto l’arme pietose e ’l capitano',
  'che ’l gran sepolcro liberò di Cristo.',
  'Molto egli oprò co ’l senno e con la mano,',
  'molto soffrì nel glorioso acquisto;',
  'e in van l’Inferno vi s’oppose, e in vano',
  's’armò d’Asia e di Libia il popol misto.',
]
const each = (name: string, texts: readonly string[]) => texts.map((text) => `<${name}>${text}</${name}>`).join('\n')

/** The whole verses, with a bar between the parts of a shared one. */
function versesOf(xml: string): string[] {
  const { text, sections } = readTei(xml).document
  const lines = sections.flatMap((section) => section.lines).filter(({ kind }) => kind === 'verse')
  const marked = lines.map(({ start, end, continuesVerse }) => (continuesVerse ? '|' : '\n') + text.slice(start, end))
  return marked.join('').split('\n').slice(1)
}

describe('a verse', () => {
  it.each([
    ['<app><lem>gran<wit>B1</wit></lem> <wit>B2</wit></app> sepolcro', 'gran sepolcro'],
    ['gran <app loc="2"><rdg>bel</rdg></app>sepolcro', 'gran sepolcro'],
    ['sen<add type="postilla">id est</add>no <gloss>consiglio</gloss><add place="margin">e</add> mano', 'senno e mano'],
    ['<label>12</label>senno<ref target="#n">[3]</ref> e <ref>mano</ref> <bibl>Aen. I</bibl>', 'senno e mano'],
    ['<w>l’</w><w>arme</w><pc>,</pc><pc>«</pc><w>de’</w><note>x</note><w>miei</w>', 'l’arme, «de’ miei'],
    ['\n <w>l’</w>\n <w>\n<m>arm</m>\n<m>e</m>\n</w>\n <pc>,</pc>\n <w>po’</w>\n <w>alto</w>\n', 'l’arme, po’ alto'],
    ['<w>e</w> <w>poi</w> <w>disse</w><w>mi</w>', 'e poi dissemi'],
    [
      '<w join="right">a</w><w>l</w><w>se<lb/>\npolcro</w><lb/><w part="I">san</w><w part="F">to</w>',
      'al sepolcro santo',
    ],
    ['piet<subst>\n <del>à</del>\n <add>ose</add>\n</subst> arme', 'pietose arme'],
    ['<restore><del>gran <del>bel</del></del></restore> <del>il <restore>sepolcro</restore></del>', 'gran sepolcro'],
    ['<restore><subst><del>senno</del><add>cuore</add></subst></restore>', 'senno'],
    ['<del xml:id="d">senno</del><undo target="#d"/> e mano', 'senno e mano'],
    ['senno <delSpan spanTo="#z"/>e <gap/> <hi>cuore <anchor xml:id="z"/>e</hi> mano', 'senno e mano'],
    ['<g ref="#q"/>sto <g ref="chars.xml#e">\ue000</g> <g ref="#q">ꝗ</g>l <g>s</g>ol', 'questo è quel sol'],
    ['Molto egli oprò co ’l senno e con<lb/> la mano', 'Molto egli oprò co ’l senno e con la mano'],
  ])('%j', (xml, text) => expect(versesOf(tei(`<l>${xml}</l>`))).toEqual([text]))
})

it('strikes out a span across stanzas, and keeps one that has no end', () => {
  const body = '<lg><l>uno</l><delSpan to="z"/><l>due</l></lg><lg><l id="z">tre</l><l>quattro</l></lg>'
  expect(versesOf(tei(body))).toEqual(['uno', 'quattro'])
  const endless = readTei(tei('<l><delSpan spanTo="#z"/>uno<g ref="#x"/></l>'))
  expect(textsOf(endless, 'verse')).toEqual(['uno'])
  expect(endless.warnings).toEqual([
    message('deletionWithoutEnd', { id: 'z' }),
    message('unknownGlyphs', { names: 'x' }),
  ])
})

it('counts nothing in an apparatus, and all of an appendix', () => {
  const body = '<div type="app"><l>uno</l></div><div type="apparato"><l>due</l></div><app><lem>tre</lem></app>'
  const { sections } = readTei(tei(body)).document
  expect(sections.flatMap(({ lines }) => lines.map(({ kind }) => kind))).toEqual(['verse', 'note'])
})

describe('line breaks', () => {
  it.each(['l', 'p', 'ab', 'lg'])('part the verses in one %s', (name) => {
    const broken = `<${name}><lb/><hi>${OCTAVE.slice(1, 3).join('<lb/>')}</hi><lb/>${OCTAVE[3]}<note>a<lb/>b</note></${name}>`
    expect(versesOf(tei(`<l>${OCTAVE[0]}</l>${broken}`))).toEqual(OCTAVE.slice(0, 4))
  })

  it('leave prose as prose', () => {
    const prose =
      '<p>Il poeta propone la materia del<lb/> suo canto e invoca la musa per<lb/> averne aiuto nella lunga impresa.</p>'
    expect(versesOf(tei(`${prose}<l>${OCTAVE[0]}</l>`))).toEqual([OCTAVE[0]])
  })
})

describe('a sourceDoc', () => {
  const page = (verses: string[]) =>
    `<surface><zone type="pageNum"><line>c. 1</line></zone><zone>${each('line', verses)}</zone><zone type="marginalia"><line>nota bene</line></zone></surface>`
  const source = `<sourceDoc>${page(['Canto I', ...OCTAVE.slice(0, 4)])}${page(OCTAVE.slice(4))}</sourceDoc>`

  it('is read when it is the only text', () => {
    expect(versesOf(`<TEI>${source}</TEI>`)).toEqual(OCTAVE)
    expect(readTei(`<TEI>${source}</TEI>`).document.sections.map(({ title }) => title)).toEqual(['Canto I'])
  })

  it('gives way to an edited text', () => {
    expect(readTei(`<TEI>${source}<text><body><l>uno</l></body></text></TEI>`).document.text).toBe('uno\n')
  })
})

describe('speeches with no part', () => {
  const scene = (...speeches: string[][]) =>
    tei(speeches.map((lines) => `<sp who="#a">${each('l', lines)}</sp>`).join(''))

  it('share the verses that they make up, and say so', () => {
    const xml = scene(
      [OCTAVE[0], 'che ’l gran sepolcro'],
      ['liberò<stage>piano</stage>'],
      ['di Cristo.', OCTAVE[2]],
      [OCTAVE[3]],
    )
    expect(versesOf(xml)).toEqual([OCTAVE[0], 'che ’l gran sepolcro|liberò|di Cristo.', OCTAVE[2], OCTAVE[3]])
    expect(readTei(xml).warnings).toEqual([message('guessedSharedVerses', { count: 1 })])
  })

  it('stay apart in a duet of short verses', () => {
    const duet = ['Se tu mi lasci', 'Se tu mi fuggi', 'Come mi struggi', 'Come mi pasci']
    expect(versesOf(scene(...duet.map((verse) => [verse])))).toEqual(duet)
  })

  it('share a verse whose number they share', () => {
    const xml = tei('<sp><l n="7">Parti?</l></sp><sp><l n="7">Resto.</l><l n="8">Addio</l></sp>')
    expect(versesOf(xml)).toEqual(['Parti?|Resto.', 'Addio'])
  })
})

describe('a division for each page', () => {
  const page = (head: string, from: number, every = 1) =>
    `<div><pb/><head>${head}</head>${OCTAVE.map((verse, at) => `<l${(from + at) % every ? '' : ` n="${from + at}"`}>${verse}</l>`).join('')}</div>`
  const shape = (...pages: string[]) =>
    readTei(tei(pages.join('\n'))).document.sections.map(({ title, lines }) => [
      title,
      lines.filter(({ kind }) => kind === 'verse').length,
    ])

  it.each([1, 5])('is one poem while the numbers, one in %i, run on', (every) => {
    expect(
      shape(
        page('Canto I', 1, every),
        page('CANTO I (segue)', 7, every),
        page('Canto I.', 13, every),
        page('Canto II', 1, every),
      ),
    ).toEqual([
      ['Canto I', 18],
      ['Canto II', 6],
    ])
  })

  it('is a new poem under another head, or from verse 1', () => {
    expect(shape(page('Sonetto', 1), page('Sonetto', 1), page('Scena II', 7))).toHaveLength(3)
  })
})

describe('Terzina’s own export', () => {
  const exported = (syllables: string[]) =>
    `<TEI><teiHeader><t:application version="1" ident='terzina'/></teiHeader>\n <div n="I">\n  <l n="1">${syllables.map((text) => `\n   <seg type="syll">${text}</seg>`).join('')}\n  </l></div></TEI>`

  it.each([
    [['Can', 'to ', 'l’ar', 'me e ', 'a', 'mor']],
    [['Can', 'to\n     ', 'l’ar', 'me\r\n    e ', 'a', 'mor']],
    [['Can', 'to ', 'l’ar', 'me e ', 'a', 'mor'].map((text) => `\n    ${text}\n   `)],
  ])('survives being indented as %j', (syllables) =>
    expect(versesOf(exported(syllables))).toEqual(['Canto l’arme e amor']),
  )

  it('is refused if its spaces were trimmed', () => {
    expect(() => readTei(exported(Array(44).fill('la')))).toThrow('removed the spaces')
  })
})
