// Puts a poem's parts together, with the teacher's changes, as an analysis or as an exercise.
import type { Language } from '../../language/catalogue.ts'
import { lettersOf, poemAnchorOf } from '../../verse/anchors.ts'
import type { Correction, SheetEdit, SheetPartName } from '../../verse/correction.ts'
import { enjambementPart, enjambementsOf, metricalPart, soundPart } from './figure-parts.ts'
import { formPart } from './form-part.ts'
import type { SheetPoem } from './poem.ts'
import { notationOf, rhymePart } from './rhyme-part.ts'
import { printed, type Block, type Part, type Sheet, type SheetPage } from './sheet.ts'
import { blankTable, keyTo, verseTable } from './verse-table.ts'
import { Wording } from './wording.ts'

export interface SheetOptions {
  language: Language
  exercise: boolean
}

const SHEET_WORDS = {
  analysis: ['Metrical analysis', 'Analisi metrica'],
  exercise: ['Exercise in metrical analysis', 'Esercizio di analisi metrica'],
  answers: ['Answers', 'Soluzioni'],
  form: ['Form and metre', 'Forma e metro'],
  rhyme: ['Rhyme', 'Rime'],
  verses: ['The verses', 'Scansione dei versi'],
  metrical: ['Metrical figures', 'Figure metriche'],
  enjambements: ['Enjambements', 'Enjambement'],
  sound: ['Figures of sound and repetition', 'Figure di suono e di ripetizione'],
  notes: ['Notes', 'Osservazioni'],
  key: ['Key to the marks', 'Legenda'],
  questions: ['Questions', 'Domande'],
  pupil: [
    'Name ______________________________   Class ________   Date ____________',
    'Nome ______________________________   Classe ________   Data ____________',
  ],
  task: [
    'Divide each verse into metrical syllables with |, join a synalepha with ‿, and underline the stressed syllables. Mark any caesura with ‖. Then fill in the columns.',
    'Dividi ogni verso in sillabe metriche con |, unisci le sinalefi con ‿ e sottolinea le sillabe accentate. Segna con ‖ la cesura, dove c’è. Poi completa le colonne.',
  ],
} as const

/** One is asked only if the sheet has its answer. */
// prettier-ignore
const QUESTIONS = {
  form: ['What is the poem’s form? Of what stanzas and verses is it made?', 'Qual è la forma metrica del componimento? Da quali strofe e da quali versi è formato?'],
  rhyme: ['Do the verses rhyme? If so, write the scheme and give its name.', 'I versi sono rimati? Se sì, scrivi lo schema delle rime e indicane il nome.'],
  metrical: ['Find the metrical figures, and give the verse of each.', 'Individua le figure metriche e indica in quali versi si trovano.'],
  enjambements: ['Between which verses is there an enjambement?', 'Tra quali versi c’è un enjambement?'],
  sound: ['Find the figures of sound and of repetition.', 'Individua le figure di suono e di ripetizione.'],
} as const
const ANSWER_LINES = 3

function edited(name: SheetPartName, blocks: Block[], edits: readonly SheetEdit[]): Block[] {
  const own = edits.flatMap((edit): Block | [] => {
    if (edit.action !== 'add' || edit.part !== name) return []
    return {
      kind: 'items',
      lead: [],
      items: [{ key: edit.text, runs: [{ text: edit.text }], edits: [edit] }],
      between: '',
    }
  })
  for (const item of blocks.flatMap((block) => (block.kind === 'items' ? block.items : []))) {
    item.edits = edits.filter((edit) => edit.action === 'strike' && edit.item === item.key)
    item.struck = item.edits.length > 0
  }
  return [...blocks, ...own]
}

function exerciseFor(poem: SheetPoem, answers: SheetPage, say: Wording): SheetPage {
  const t = say.of(SHEET_WORDS)
  const answered = printed(answers).parts.map(({ name }) => name)
  const questions = Object.entries(QUESTIONS)
    .filter(([name]) => answered.includes(name as SheetPartName))
    .map(([, text], at): Block => ({
      kind: 'question',
      runs: [{ text: `${at + 1}. ${say.pick(text)}` }],
      lines: ANSWER_LINES,
    }))
  const task: Block[] = [{ kind: 'text', runs: [{ text: t.task }] }, blankTable(poem, say)]
  const parts: Part[] = [
    { name: null, heading: '', blocks: [{ kind: 'text', runs: [{ text: t.pupil, style: 'quiet' }] }] },
    { name: null, heading: t.verses, blocks: task },
    { name: null, heading: t.questions, blocks: questions },
  ]
  return { ...answers, kind: t.exercise, parts }
}

export function sheetOf(poem: SheetPoem, corrections: readonly Correction[], options: SheetOptions): Sheet {
  const { language, exercise } = options
  const [say, anchor, { verses, title, source }] = [new Wording(language), poemAnchorOf(poem.verses), poem]
  const t = say.of(SHEET_WORDS)
  const edits = corrections.filter(
    (edit): edit is SheetEdit =>
      (edit.action === 'strike' || edit.action === 'add') &&
      lettersOf(edit.words) === lettersOf(anchor.words) &&
      lettersOf(edit.last) === lettersOf(anchor.last),
  )
  const part = (name: SheetPartName, blocks: Block[]): Part => ({
    name,
    heading: t[name],
    blocks: edited(name, blocks, edits),
  })

  const runOns = enjambementsOf(poem)
  const enjambements = part('enjambements', enjambementPart(runOns, say))
  const marked = new Set(runOns.filter(({ isSure, item }) => isSure && !item.struck).map(({ verse }) => verse))
  const table = verseTable(poem, marked, say)
  const parts: Part[] = [
    part('form', formPart(poem, say)),
    part('rhyme', rhymePart(poem, say)),
    { name: null, heading: t.verses, blocks: [table] },
    { name: null, heading: t.key, blocks: [keyTo(table, notationOf(poem), say)] },
    part('metrical', metricalPart(poem, say)),
    enjambements,
    part('sound', soundPart(poem, say)),
    part('notes', []),
  ]
  const page = { language, kind: exercise ? t.answers : t.analysis, title, source, parts }
  const pages = exercise ? [exerciseFor(poem, page, say), page] : [page]
  return { anchor, first: verses[0].line, last: verses.at(-1)!.line, pages }
}
