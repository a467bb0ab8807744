import { describe, expect, it } from 'vitest'
import { message } from '../../../src-shared/language/message.ts'
import { readBytes, textsOf } from '../testing/read-bytes.ts'
import { readTei } from './read-tei.ts'

const LIST = `<listWit><witness xml:id="V">Vaticano 3195</witness>
  <listWit xml:id="beta"><witness xml:id="L">Laurenziano</witness><witness xml:id="C"/></listWit></listWit>`
const tei = (body: string, back = '') =>
  `<TEI><teiHeader>${LIST}</teiHeader><text><body>${body}</body><back>${back}</back></text></TEI>`
const versesOf = (xml: string, witness?: string) => textsOf(readTei(xml, { witness }), 'verse')

describe('readings in the text', () => {
  const xml = tei(`<lg><l><app><lem>Solo</lem><rdg wit="#beta">Sol</rdg><rdg wit="#C #X">Soli</rdg></app> et
    <app><rdg wit="#V">pensoso</rdg><rdgGrp wit="#L"><rdg>penoso</rdg></rdgGrp></app></l>
    <app><lem><l>vo mesurando</l></lem><rdg wit="#L"/></app>
    <l>et <app><lem/><rdg wit="#V"><lacunaStart/></rdg></app>gli occhi <lacunaEnd wit="#V"/>porto</l></lg>`)

  it.each([
    [undefined, ['Solo et pensoso', 'vo mesurando', 'et gli occhi porto']],
    ['V', ['Solo et pensoso', 'vo mesurando', 'et porto']],
    ['laurenziano', ['Sol et penoso', 'et gli occhi porto']],
    ['#C', ['Soli et', 'vo mesurando', 'et gli occhi porto']],
  ])('are those of %s', (witness, verses) => expect(versesOf(xml, witness)).toEqual(verses))

  it('lists the witnesses, also to refuse an unknown one', async () => {
    expect((await readBytes('a.xml', xml)).witnesses.map(({ id }) => id)).toEqual(['V', 'L', 'C', 'X'])
    await expect(readBytes('a.xml', xml, { witness: 'Z' })).rejects.toThrow(
      'a.xml: it has no witness "Z"; its witnesses are V (Vaticano 3195), L (Laurenziano), C, X',
    )
  })
})

describe('an apparatus apart from the text', () => {
  const body = `<div><head>Canto I</head><l>uno e due</l><l xml:id="v">tre <anchor xml:id="a"/>e <hi>poi</hi><anchor xml:id="b"/> sei</l></div>
    <div n="2"><l>sette e sette</l><l>otto</l></div>`
  const base = ['uno e due', 'tre e poi sei', 'sette e sette', 'otto']

  it.each([
    ['loc="I 1"', '<lem>e</lem><rdg wit="#L">o</rdg>', 0, 'uno o due'],
    ['loc="2.2"', '<rdg wit="#L"><l>nove</l></rdg>', 3, 'nove'],
    ['from="#a" to="#b"', '<rdg wit="#beta">o</rdg>', 1, 'tre o sei'],
    ['from="#v"', '<lem>sei</lem><rdg wit="#L"/>', 1, 'tre e poi'],
  ])('gives the witness its variant at %s', (place, readings, index, verse) => {
    const xml = tei(body, `<listApp><app ${place}>${readings}</app></listApp>`)
    expect([versesOf(xml), versesOf(xml, 'V'), versesOf(xml, 'L')]).toEqual([base, base, base.with(index, verse)])
  })

  it('warns of the variants whose place is not certain', () => {
    const back =
      '<app loc="1"><rdg wit="#L"><l>x</l></rdg></app><app loc="II 1"><lem>sette</lem><rdg wit="#L">x</rdg></app>'
    const content = readTei(tei(body, back), { witness: 'L' })
    expect([textsOf(content, 'verse'), content.warnings]).toEqual([
      base,
      [message('unplacedVariants', { witness: 'L', count: 2 })],
    ])
  })
})

it('says that a file has no witnesses', async () => {
  const { warnings } = await readBytes('a.txt', 'Solo et pensoso', { witness: 'V' })
  expect(warnings.map((warning) => warning.message)).toEqual([message('noWitnesses', { witness: 'V' })])
})
