// What the views ask for, as the window sends it. Each `turn` asks for something else, so that no cache has the answer.
import type { Application } from '../../e2e/application.ts'
import { ask } from '../../e2e/library-driver.ts'
import { selectionOf } from '../../src-shared/text/selection.ts'

export const TURNS = 4

const PHRASES = ['selva oscura', 'dolce color', 'amor che', 'le stelle']
const FORMS = ['amore', 'notte', 'stelle', 'occhi']
const LEMMAS = ['vedere', 'cuore', 'luce', 'dolce']
const STRESSES = ['4 7', '2 6', '1 4 8', '3 6'].map((positions) => positions.split(' ').map(Number))
const RHYMES = ['ore', 'ita', 'ente', 'ura']
const VERSES = [
  'mi ritrovai per una selva oscura',
  'esta selva selvaggia e aspra e forte',
  'che nel pensier rinova la paura',
  'che la verace via abbandonai',
]
/** In each of those, a vowel that meets the one before it. */
const MEETINGS = [26, 21, 28, 18]

const scope = { level: 'corpus', id: 1 } as const
const selection = selectionOf(scope)
const [page, from] = [
  { offset: 0, limit: 200 },
  { section: 0, skip: 0 },
]

export type Step = (app: Application, turn: number) => Promise<unknown>

async function concordance(app: Application, search: string, countBy: 'normal' | 'lemma'): Promise<void> {
  await ask(app, 'vocabulary:outline', { selection })
  await ask(app, 'concordance', { selection, search, countBy, ...page })
}

export async function dashboards(app: Application): Promise<void> {
  await ask(app, 'syllables:summary', { selection })
  await ask(app, 'syllables', { selection, ...page })
  await ask(app, 'metre:summary', { selection })
}

export const STEPS = {
  Find: (app, turn) => ask(app, 'text:find', { selection, query: PHRASES[turn], fromSectionId: 1 }),
  'concordance by form': (app, turn) => concordance(app, FORMS[turn], 'normal'),
  'concordance by lemma': (app, turn) => concordance(app, LEMMAS[turn], 'lemma'),
  'search by pattern': (app, turn) => ask(app, 'verses:citations', { selection, stressed: STRESSES[turn], from }),
  "a rhyme's verses": (app, turn) => ask(app, 'verses:citations', { selection, rhymeKey: RHYMES[turn], from }),
  // A condition that leaves out nothing, so that every work is judged and added up.
  'Metre overview': (app, turn) =>
    ask(app, 'metre:summary', {
      selection: { ...selection, where: [{ field: 'author', values: [`nobody ${turn}`], not: true }] },
    }),
  'similar verses': (app, turn) =>
    ask(app, 'similar:to', { selection, unit: 'verse', countBy: 'normal', text: VERSES[turn] }),
  async 'corrected dashboards'(app, turn) {
    const add = [{ scope: 'verse', words: VERSES[turn], at: MEETINGS[turn], action: 'split' } as const]
    await ask(app, 'corrections:change', { add, withdraw: [], restore: [] })
    await dashboards(app)
  },
} satisfies Record<string, Step>

/** The first answers of the Text, Syllables, Metre, Vocabulary and Similar views. */
export async function everyView(app: Application): Promise<void> {
  await STEPS.Find(app, 0)
  await dashboards(app)
  await STEPS['search by pattern'](app, 0)
  await ask(app, 'rimario', { selection, countBy: 'normal', ...page })
  await STEPS['concordance by form'](app, 0)
  await STEPS['similar verses'](app, 0)
}

/** The same, in the messages of the baseline, which knows only written forms. */
export async function everyViewOfBaseline(app: Application): Promise<void> {
  const rows = { ...page, filter: '', sort: null, descending: false }
  const { filter, ...lines } = rows
  const requests = {
    'text:find': { scope, query: PHRASES[0], fromSectionId: 1 },
    'frequency:summary': { scope, mode: 'auto' },
    'frequency:rows': { scope, mode: 'auto', ...rows },
    'metre:summary': { scope, metreName: null },
    'metre:verses': { scope, filter: { stressed: STRESSES[0] }, from },
    'metre:rimario': { scope, ...rows },
    'vocabulary:outline': { corpusId: scope.id },
    'vocabulary:concordance': {
      texts: { corpusId: scope.id, documentId: null, sectionId: null, groups: [] },
      query: { text: FORMS[0], regex: false, ignoreAccents: false, rhyme: false },
      ...lines,
    },
    'similar:to': { scope, unit: 'verse', ngrams: null, text: VERSES[0] },
  }
  for (const [name, request] of Object.entries(requests)) await ask(app, name as never, request as never)
}

/** What the Vocabulary view shows under a concordance. It takes every word of the corpus, and so the most memory. */
export async function underConcordance(app: Application): Promise<void> {
  const request = { selection, search: FORMS[0], countBy: 'normal' } as const
  await ask(app, 'vocabulary forms', { ...request, ...page })
  await ask(app, 'vocabulary:dispersion', request)
  await ask(app, 'vocabulary collocates', { ...request, ...page })
}
