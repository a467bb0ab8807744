import { expect, it, vi } from 'vitest'
import type { ListedSection, WorkSummary } from '../../src-shared/contract/corpus.ts'
import { contentsOf } from './contents.ts'
import { groupsOf, workTest, type Grouping } from './groups.ts'

vi.mock('../stores/settings.ts', () => ({ settings: { language: 'en' } }))

const WORKS = [
  { name: 'Aminta', author: 'Torquato Tasso', century: 16, file: 'teatro/aminta.xml' },
  { name: 'Laude', author: null, century: null, file: 'laude.txt' },
  { name: 'Trionfi', author: 'Petrarca', century: 14, file: 'poemi/trionfi.xml' },
  { name: 'Canzoniere', author: 'Francesco Petrarca', century: 14, file: 'rvf.xml', fields: { siglum: 'Fragmenta' } },
  { name: 'Capitoli', author: 'Niccolò Machiavelli', century: 16, file: 'poemi/capitoli.xml' },
].map((work) => ({ fields: {}, ...work }) as WorkSummary)

it.each<[Grouping, string[]]>([
  [
    'author',
    [
      'Francesco Petrarca: Trionfi,Canzoniere',
      'Niccolò Machiavelli: Capitoli',
      'Torquato Tasso: Aminta',
      'No author: Laude',
    ],
  ],
  ['century', ['Trecento: Canzoniere,Trionfi', 'Cinquecento: Capitoli,Aminta', 'No date: Laude']],
  ['folder', ['poemi: Trionfi,Capitoli', 'teatro: Aminta', 'Other works: Laude,Canzoniere']],
])('groups the works by %s', (by, groups) => {
  expect(groupsOf(WORKS, by).map(({ name, works }) => `${name}: ${works.map(({ name }) => name)}`)).toEqual(groups)
})

it.each([
  ['NICCOLO', ['Capitoli']],
  ['trecento poemi', ['Trionfi']],
  ['fragm', ['Canzoniere']],
  ['null', []],
])('filters the works by "%s"', (filter, names) => {
  expect(WORKS.filter(workTest(filter)).map(({ name }) => name)).toEqual(names)
})

it('lists each poem once, and each section in which none begins', () => {
  const poem = (ref: string, start = 0, continues = false) => ({ ref, title: null, incipit: 'Amor', start, continues })
  const sections = [
    { title: 'Rime • Dedica', poems: [] },
    { title: 'Canzoni', poems: [poem('Canzoni 1'), poem('Canzoni 2', 90)] },
    { title: 'Canzoni', poems: [poem('Canzoni 2', 0, true), poem('Sonetti 1', 40), poem('Sonetti 2', 70)] },
  ].map((section, id) => ({ ...section, id, incipit: 'Poi' }) as ListedSection)
  expect(contentsOf(sections, 'Rime').map(({ hint, ...entry }) => Object.values(entry).join('|'))).toEqual([
    '0|0||Dedica|Poi',
    '1|0|Canzoni 1||Amor',
    '1|90|2||Amor',
    '2|0|||… Poi',
    '2|40|Sonetti 1||Amor',
    '2|70|2||Amor',
  ])
})

it('does not say a poem’s first words twice', () => {
  const poems = ['Deh Violetta', 'Deh, Viole'].map((title) => ({
    ref: '1',
    title,
    incipit: 'Deh, Violetta, che',
    start: 0,
  }))
  expect(contentsOf([{ poems } as ListedSection], 'Rime').map(({ title }) => title)).toEqual(['', 'Deh, Viole'])
})
