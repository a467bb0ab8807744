import fc from 'fast-check'
import { unzipSync } from 'fflate'
import { expect, it } from 'vitest'
import { Syllabifier } from '../../src-shared/syllables/syllabifier.ts'
import type { TextDocument } from '../../src-shared/text/document.ts'
import { layOut } from '../../src-shared/text/layout/lay-out.ts'
import { Refusal } from '../../src-shared/language/message.ts'
import { ReadError } from './read-error.ts'
import { CANTO_FORMS } from './testing/canto-forms.ts'
import { VERSES } from './testing/canto.ts'
import { zip } from './testing/containers.ts'
import { readParts } from './testing/read-bytes.ts'

/** For a longer search: `FUZZ_RUNS=20000 FUZZ_SEED=2 npx vitest run fuzz`. */
const settings = { seed: Number(process.env.FUZZ_SEED ?? 1321), numRuns: Number(process.env.FUZZ_RUNS ?? 200) }

const PIECES = [
  ...'\n\r\f\t "\',;|<>&[]()-¬*#1I\0\u00ad\u200b\ufeff\uffff\u0300è',
  ...[
    '\n\n',
    '\n\n\n',
    'CANTO I',
    'SCENA II',
    'XII',
    '12',
    '- 3 -',
    'TITO',
    'SESTO: ',
    '(parte)',
    'PERSONAGGI',
    '***',
    'text',
    'id',
  ],
  ...[
    '*** START OF THE PROJECT GUTENBERG ',
    '*** END OF THE PROJECT GUTENBERG ',
    ' '.repeat(30),
    '&amp;',
    '&x;',
    '<!--',
    '<![CDATA[',
  ],
  ...'l lg div head p note app choice lb sp stage teiHeader hi gap br h1 pre sup title w:p w:t text:note'
    .split(' ')
    .flatMap((name) => [`<${name}>`, `</${name}>`, `<${name}/>`]),
  '<l part="F">',
  ...String.raw`{ } \ \\ % $ ^ _ ~ \' \& \begin{verse} \end{verse} \begin{tabular} \end \stanza \footnote \def\a \a`.split(
    ' ',
  ),
  ...String.raw`\par \cell \row \intbl \u8217 \bin9 \* {{ }} {{R|5}} [[ ]] '' == {| |} <poem> </poem> <ref> {sot} [G]`.split(
    ' ',
  ),
]
const piece = fc.constantFrom(...PIECES)
const edits = fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 0, 1, 7, 90, 5000), piece), {
  minLength: 1,
  maxLength: 12,
})

function mutate(content: Uint8Array, changes: [number, number, string][]) {
  return changes.reduce((bytes, [place, cut, added]) => {
    const at = place % (bytes.length + 1)
    return Buffer.concat([bytes.subarray(0, at), Buffer.from(added), bytes.subarray(at + cut)])
  }, content)
}

const syllabifier = new Syllabifier()

function checkDocument(document: TextDocument) {
  let done = 0
  for (const { start, end } of document.sections.flatMap((section) => section.lines)) {
    if (start < done || end <= start || end > document.text.length)
      expect.fail(`the line ${start}–${end} is out of place`)
    done = end
  }
  const ends = syllabifier.syllableEnds(document, 'auto')
  expect(ends.every((end, index) => end > (ends[index - 1] ?? 0))).toBe(true)
}

async function checkRead(name: string, bytes: Uint8Array) {
  try {
    for (const { document } of await readParts(name, bytes)) checkDocument(document)
  } catch (error) {
    // A slip in a reader is wrapped as a ReadError too, but its cause is no Refusal.
    if (!(error instanceof ReadError) || !(error.cause instanceof Refusal)) throw error
  }
}

it('a damaged file of any format is read or refused', async () => {
  const forms = fc.constantFrom(...CANTO_FORMS.keys())
  const check = (form: number, changes: [number, number, string][]) =>
    checkRead(CANTO_FORMS[form][1], mutate(Buffer.from(CANTO_FORMS[form][2]), changes))
  await fc.assert(fc.asyncProperty(forms, edits, check), settings)
})

it('so is a sound container with damaged contents', async () => {
  const containers = CANTO_FORMS.filter(([, name]) => /docx|odt|epub|xlsx/.test(name))
  const check = (form: number, entry: number, changes: [number, number, string][]) => {
    const entries: Record<string, Uint8Array> = unzipSync(containers[form][2] as Uint8Array)
    const name = Object.keys(entries)[entry % Object.keys(entries).length]
    return checkRead(containers[form][1], zip({ ...entries, [name]: mutate(entries[name], changes) }))
  }
  await fc.assert(fc.asyncProperty(fc.nat(containers.length - 1), fc.nat(), edits, check), settings)
})

const soup = fc.string({
  unit: fc.oneof(piece, fc.constantFrom('\n', '\n', '\n\n', ...VERSES.slice(0, 3))),
  maxLength: 60,
  size: 'max',
})

it('so is any soup of markup', async () => {
  const names = fc.constantFrom(
    'a.xml',
    'a.html',
    'a.md',
    'a.csv',
    'a.tsv',
    'a.jsonl',
    'a.json',
    'a.tex',
    'a.wiki',
    'a.cho',
    'a.rtf',
  )
  const check = (name: string, text: string) =>
    checkRead(name, Buffer.from(({ 'a.xml': '<TEI>', 'a.rtf': '{\\rtf1 ' }[name] ?? '') + text))
  await fc.assert(fc.asyncProperty(names, soup, check), { ...settings, numRuns: 5 * settings.numRuns })
})

it('the layout of any text leaves no letter out', () => {
  const check = (text: string, kind: 'verse' | 'prose' | undefined) => {
    const document = layOut(text, { kind })
    const kept = document.sections.flatMap(({ lines }) => lines.map(({ start, end }) => text.slice(start, end)))
    checkDocument(document)
    expect(kept.join('').replace(/[^a-zè]/gi, '')).toBe(text.replace(/[^a-zè]/gi, ''))
  }
  fc.assert(fc.property(soup, fc.constantFrom(undefined, undefined, 'verse', 'prose'), check), {
    ...settings,
    numRuns: 5 * settings.numRuns,
  })
})
