import { join } from 'node:path'
import { parse } from 'csv-parse/sync'
import { expect, it } from 'vitest'
import { needSharedData, sharedData } from '../build/shared-data.ts'
import { formatCorrections } from '../src-shared/verse/corrections-file.ts'
import { folderWith, records, SAMPLE, TERCET, terzina } from './command-line.ts'

const PLAY = `<TEI><text><body><div><head>Scena &lt;prima&gt;</head>
<sp><speaker>ANNA</speaker><l>Nel mezzo del cammin di nostra vita</l><l part="I">mi ritrovai per una selva</l></sp>
<stage>Entra Marco.</stage>
<sp><speaker>MARCO</speaker><l part="F">oscura,</l><l>ché la "diritta" via &amp; la smarrita.</l></sp>
<p>E qui finisce la scena, che era scritta in versi.</p></div></body></text></TEI>`

it('prints a record for each verse, and none for a heading', () => {
  const verses = records(terzina(['scan', join(SAMPLE, 'Dante Alighieri - Inferno.txt'), '--format', 'jsonl']).stdout)
  expect(verses).toHaveLength(136)
  expect(verses[1]).toMatchObject({
    document: 'Dante Alighieri - Inferno.txt',
    section: 'Inferno • Canto I',
    line: 2,
    text: 'mi ritrovai per una selva oscura,',
    syllables: ['mi ', 'ri', 'tro', 'vai ', 'per ', 'u', 'na ', 'sel', 'va o', 'scu', 'ra,'],
    stresses: expect.arrayContaining([4, 8, 10]),
    metre: 11,
    irregular: false,
    rhyme: 'B',
    form: 'terza rima',
    scheme: 'ABA',
    figures: [{ name: 'synalepha', syllable: 9 }],
  })
  expect(verses[135].rhyme).toBe('T2')
  for (const { syllables, text } of verses) expect(syllables.join('')).toBe(text)
})

it('finds the forms of the sample', () => {
  const forms = new Map(records(terzina(['scan', SAMPLE]).stdout).map(({ document, form }) => [document, form]))
  expect([...forms.values()]).toEqual(['terza rima', 'sonnet', 'blank verse', 'quatrains', 'quatrains'])
})

it('prints the same verses as CSV, where none can run as a formula', () => {
  const input = TERCET.replace('Nel', '=Nel')
  const rows = parse(terzina(['scan', '-', '--format', 'csv'], { input }).stdout, { columns: true })
  expect(rows).toMatchObject([
    { line: '1', text: "'=Nel mezzo del cammin di nostra vita", rhyme: 'A', metre_name: 'endecasillabo' },
    { line: '2', syllables: 'mi |ri|tro|vai |per |u|na |sel|va o|scu|ra,', rhyme: '' },
    { line: '3', irregular: 'false', rhyme_key: 'ita' },
  ])
})

function expectRoundTrip(path: string): string {
  const scanned = (file: string) => records(terzina(['scan', file]).stdout).map(({ document, ...record }) => record)
  const exported = (file: string) => terzina(['scan', file, '--format', 'tei']).stdout
  const unnamed = (tei: string) => tei.replace(/<bibl type="file">.*?<\/bibl>/g, '')
  const tei = exported(path)
  const copy = join(folderWith({ 'copy.xml': tei }), 'copy.xml')
  expect(scanned(copy)).toEqual(scanned(path))
  expect(unnamed(exported(copy))).toBe(unnamed(tei))
  return tei
}

it('writes TEI that it reads back unchanged', () => {
  const tei = expectRoundTrip(SAMPLE)
  expect(tei).toContain('<metDecl type="met real"')
  expect(tei).toContain('<lg type="terza-rima" rhyme="ABA">')
  expect(tei).toMatch(/<l n="1" met="x{9}\+-" real="[-+]{9}\+-" rhyme="A"><seg type="syll">Nel <\/seg>/)
})

it("keeps a play's speakers and shared verses in TEI", () => {
  const tei = expectRoundTrip(join(folderWith({ 'play.xml': PLAY }), 'play.xml'))
  expect(tei).toContain('<speaker>MARCO</speaker>')
  expect(tei).toContain('<l n="2" part="F"><seg type="syll" part="F">o</seg>')
  expect(tei).toContain('<head>Scena &lt;prima&gt;</head>')
})

it('reads back the TEI of a whole libretto', (test) => {
  needSharedData(test)
  expectRoundTrip(sharedData('tei', 'metastasio-clemenza-di-tito.xml'))
})

it('obeys --corrections in every command, and refuses a file that is not one', () => {
  const words = 'mi ritrovai per una selva oscura'
  const corrections = formatCorrections([{ scope: 'verse', words, at: words.indexOf('oscura'), action: 'split' }])
  const cwd = folderWith({ 'a.txt': TERCET, 'mine.json': corrections, 'other.json': '{}' })
  const run = (command: string, file = 'mine.json') => terzina([command, 'a.txt', '--corrections', file], { cwd })
  const verses = records(run('scan').stdout)
  expect(verses.map(({ corrected }) => corrected)).toEqual([false, true, false])
  expect(verses[1].syllables).toContain('va ')
  expect(run('syllabify').stdout).toContain('sel#va# o#scu#ra')
  expect(run('syllables').stdout).not.toContain('\nvao,')
  expect(run('scan', 'other.json')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('other.json'),
  })
})
