import { message } from '../../language/message.ts'
import { CITED_COLUMNS } from '../../table/cited-columns.ts'
import type { Column } from '../../table/columns.ts'
import { tableText } from '../../table/table-file.ts'
import { citedAt, type Cited } from '../../text/citing.ts'
import { text, toggle, whole, type Values } from '../parameters.ts'
import { query, table } from '../query.ts'
import type { Run } from '../run.ts'
import { addTotals, FINDINGS_IN_A_PAGE, reasonFor, type Totals } from './finding.ts'
import { findings, sameChanges, unitTexts, wordCounts, type PlacedFinding } from './layers.ts'
import { FIRST_PLACE, placeAfter, type Place } from './places.ts'
import { RECIPE } from './recipe.ts'
import { suggestions } from './suggestions.ts'

export interface ShownFinding extends PlacedFinding, Cited {
  sectionId: number
}

type Row = Record<
  'document' | 'line' | 'column' | 'word' | 'suggestion' | 'distance' | 'reason' | 'section' | 'verse',
  string | number | null
> &
  Cited

const COLUMNS: readonly Column<Row>[] = [
  { key: 'document', label: ['File', 'File'] },
  { key: 'line', label: ['Line', 'Riga'], kind: 'number' },
  { key: 'column', label: ['Column', 'Colonna'], kind: 'number' },
  { key: 'word', label: ['Word', 'Parola'], kind: 'book' },
  { key: 'suggestion', label: ['Suggestion', 'Proposta'], kind: 'book' },
  { key: 'distance', label: ['Distance', 'Distanza'], kind: 'number' },
  { key: 'reason', label: ['Reason', 'Motivo'] },
  { key: 'section', label: ['Section', 'Sezione'] },
  { key: 'verse', label: ['Verse', 'Verso'], kind: 'number' },
  ...CITED_COLUMNS,
]

const needs = [findings, wordCounts]
const noTotals = (): Totals => ({ checked: 0, errors: 0, unknown: 0 })

/** A suggestion in a table says that the word is a likely error. Only the window offers those of an unknown word. */
function asPrinted(finding: PlacedFinding): PlacedFinding {
  return finding.likely ? finding : { ...finding, suggestions: [] }
}

/** A finding has no line in its file if the selection leaves out some of the text before it. */
async function* rows(
  run: Run,
  { dictionary, distance }: Values<typeof RECIPE>,
  totals: Totals = noTotals(),
): AsyncGenerator<Row[]> {
  let next = null as { document: string; position: number; start: Place } | null
  for await (const { unit, value } of run.each(findings, { ...dictionary, distance })) {
    const [{ document }, { position }] = [unit.work, unit]
    const follows: boolean = next?.document === document && next.position === position
    const start: Place | null = position === 0 ? FIRST_PLACE : follows ? next!.start : null
    next = start && { document, position: position + 1, start: placeAfter(start, value.end) }
    addTotals(totals, value.totals)
    yield value.findings.map(asPrinted).map((finding) => ({
      document,
      ...(start ? placeAfter(start, finding) : { line: null, column: null }),
      word: finding.found.replace(/\s*\n\s*/g, ''),
      suggestion: finding.suggestions[0]?.text ?? null,
      distance: finding.suggestions[0]?.distance ?? null,
      reason: reasonFor(finding.suggestions),
      section: unit.title,
      verse: finding.verse,
      ...citedAt(unit.work, finding.ref),
    }))
  }
  run.tell(message('spellingTotals', { ...totals }))
}

const check = table({
  help: {
    summary: 'list the likely misreadings of a text',
    description:
      'Print document, line, column, word, suggestion and distance for each likely error, then the reason, the ' +
      'section and the verse. An unknown word that may well be the author’s own has no suggestion. In verse, the ' +
      'suggestion that keeps the metre and the rhyme is preferred. The totals go to standard error, and into JSON.',
    examples: [
      'terzina spell check scan.txt',
      'terzina spell check paradiso.txt --dictionary builtin --dictionary inferno.txt --dictionary mine.txt',
    ],
  },
  parameters: RECIPE,
  needs,
  columns: COLUMNS,
  rows,
  async json(run, values, { write }) {
    const totals = noTotals()
    await write('{"findings": ')
    for await (const piece of tableText(COLUMNS, rows(run, values, totals), { format: 'json' }))
      await write(piece.trimEnd())
    await write(`,\n"totals": ${JSON.stringify(totals)}}\n`)
  },
})

/** The totals, and a page of the findings after the first `skip`. `total` is of those that the pages hold. */
const page = query({
  parameters: { ...RECIPE, skip: whole(0, Infinity, { default: 0 }), onlyLikely: toggle() },
  needs,
  async answer(run, { dictionary, distance, skip, onlyLikely }) {
    let total = 0
    const [totals, shown] = [noTotals(), [] as ShownFinding[]]
    for await (const { unit, value } of run.each(findings, { ...dictionary, distance })) {
      const [from, wanted] = [Math.max(0, skip - total), value.findings.filter(({ likely }) => likely || !onlyLikely)]
      total += wanted.length
      for (const finding of wanted.slice(from, from + FINDINGS_IN_A_PAGE - shown.length)) {
        shown.push({ ...finding, sectionId: unit.id, ...citedAt(unit.work, finding.ref) })
      }
      addTotals(totals, value.totals)
    }
    return { totals, total, findings: shown }
  },
})

/** The decisions that would make one change everywhere. They are not yet made. */
const everywhere = query({
  parameters: { ...RECIPE, found: text({ example: 'rnezzo' }), replacement: text({ example: 'mezzo' }) },
  needs: [sameChanges, wordCounts],
  async answer(run, { dictionary, distance, ...change }) {
    const decisions = []
    for await (const { unit, value } of run.each(sameChanges, { recipe: { ...dictionary, distance }, ...change })) {
      for (const decision of value) decisions.push({ sectionId: unit.id, ...decision })
    }
    return decisions
  },
})

export const queries = { 'spell check': check, 'spell:findings': page, 'spell:everywhere': everywhere }
export const layers = [unitTexts]
export const jobs = [suggestions]
export const groups = {
  spell: {
    summary: 'proofread texts, or look words up',
    description: 'Find the misread and mistyped words of a text, or the words nearest to a given one.',
  },
}
