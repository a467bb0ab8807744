import type { Phrase } from '../../language/catalogue.ts'
import { CITATION_COLUMN, CITED_COLUMNS } from '../../table/cited-columns.ts'
import type { Column } from '../../table/columns.ts'
import type { Collocate } from './collocates.ts'
import type { ComparedWord, Keyword, Overlap } from './compare.ts'
import type { ConcordanceLine } from './concordance.ts'
import type { FormRow } from './forms.ts'
import { columnOf, type Grouping, type NamedGroup } from './groups.ts'
import type { GroupRichness, GrowthPoint, Lack } from './richness.ts'
import type { SpreadRow, SpreadWord } from './spread.ts'
import type { TrendRow } from './trend.ts'
import type { WordRow } from './word-list.ts'

const GROUP_LABELS: Record<string, Phrase> = {
  language: ['Language', 'Lingua'],
  author: ['Author', 'Autore'],
  label: ['Label', 'Etichetta'],
  work: ['Work', 'Opera'],
  section: ['Canto', 'Canto'],
  century: ['Century', 'Secolo'],
  date: ['Date', 'Data'],
  genre: ['Genre', 'Genere'],
  edition: ['Edition', 'Edizione'],
  form: ['Form', 'Forma'],
  metre: ['Metre', 'Metro'],
}

/** A field of the user's own has one name in both languages. */
export function groupLabel(by: Grouping): Phrase {
  return Object.hasOwn(GROUP_LABELS, by) ? GROUP_LABELS[by] : [by, by]
}

function figure<Key extends string>(key: Key, label: Phrase, digits: number = 0): Column<Record<Key, unknown>> {
  return { key, label, kind: 'number', digits }
}

const FILES = ['csv', 'json'] as const
const SHARE: Phrase = ['Share', 'Quota']
const word = { key: 'word', label: ['Word', 'Parola'], kind: 'book' } as const
const section = { key: 'section', label: GROUP_LABELS.section } as const
const set = { key: 'set', label: ['Set', 'Insieme'], only: FILES } as const
const count = figure('count', ['Count', 'Occorrenze'])
const tokens = figure('tokens', ['Words', 'Parole'])
const types = figure('types', ['Distinct', 'Distinte'])
const rate = figure('per_10000', ['Per 10,000', 'Su 10.000'], 2)
const logLikelihood = figure('log_likelihood', ['G²', 'G²'], 1)
const labels = figure('labels', ['Appears in exactly', 'Compare esattamente in'])
const sides = [figure('count_a', ['In A', 'In A']), figure('count_b', ['In B', 'In B'])]

function groupColumns(by: Grouping): Column<NamedGroup>[] {
  const label = groupLabel(by === 'section' ? 'work' : by)
  return [
    { key: columnOf(by) as keyof NamedGroup, label, only: FILES },
    { key: 'name', label, only: ['window'] },
    ...(by === 'section' ? [section] : []),
  ]
}

export function richnessColumns({ by }: { by: Grouping }): Column<GroupRichness & { note?: string | null }>[] {
  return [
    ...groupColumns(by),
    tokens,
    types,
    { ...figure('hapaxes', ['Hapaxes', 'Hapax']), only: FILES },
    figure('ttr', ['TTR', 'TTR'], 3),
    figure('mattr', ['MATTR', 'MATTR'], 3),
    figure('mtld', ['MTLD', 'MTLD'], 1),
    figure('hdd', ['HD-D', 'HD-D'], 3),
    figure('yule_k', ['Yule’s K', 'K di Yule'], 1),
    { key: 'hapax_share', label: ['Hapaxes', 'Hapax'], kind: 'share' },
    { key: 'note', label: ['Note', 'Nota'] },
  ]
}

export function noteOn(lacks: readonly Lack[]): string | null {
  if (lacks.some(({ measure }) => measure === 'ttr')) return 'no words'
  const reasons = lacks.map(({ measure, needs }) =>
    needs === null ? `${measure} needs a repeated word` : `${measure} needs at least ${needs} words`,
  )
  return reasons.join('; ') || null
}

export function growthColumns({ by }: { by: Grouping }): Column<GrowthPoint>[] {
  return [...groupColumns(by), tokens, types]
}

export function trendColumns({ by }: { by: Grouping }): Column<TrendRow>[] {
  return [...groupColumns(by), count, tokens, { ...rate, digits: 1 }]
}

export const WORD_COLUMNS: Column<WordRow>[] = [
  word,
  count,
  rate,
  figure('sections', ['Cantos', 'Canti']),
  figure('dp', ['DP', 'DP'], 3),
  figure('rank', ['Rank', 'Rango']),
]

export const FORM_COLUMNS: Column<FormRow>[] = [
  { ...word, label: ['Form', 'Forma'] },
  { key: 'normal', label: ['Normal spelling', 'Grafia normale'], kind: 'book' },
  { key: 'lemma', label: ['Lemma', 'Lemma'], kind: 'book' },
  { key: 'pos', label: ['Part of speech', 'Parte del discorso'] },
  count,
]

export const OVERLAP_COLUMNS: Column<Overlap>[] = [
  set,
  figure('words', tokens.label),
  { key: 'share', label: SHARE, kind: 'share' },
  ...sides,
]

export const COMPARED_COLUMNS: Column<ComparedWord>[] = [word, set, ...sides]

export const KEYWORD_COLUMNS: Column<Keyword>[] = [
  word,
  { key: 'key_in', label: ['Key in', 'Chiave in'] },
  ...sides,
  figure('per_10000_a', ['Rate, A', 'Tasso, A'], 1),
  figure('per_10000_b', ['Rate, B', 'Tasso, B'], 1),
  logLikelihood,
  figure('log_ratio', ['Log ratio', 'Log ratio'], 2),
]

export const SPREAD_COLUMNS: Column<SpreadRow>[] = [
  labels,
  figure('words', ['With stopwords', 'Con parole vuote']),
  { key: 'share', label: SHARE, kind: 'share' },
  figure('words_without_stopwords', ['Without stopwords', 'Senza parole vuote']),
  { key: 'share_without_stopwords', label: SHARE, kind: 'share' },
]

export const SPREAD_WORD_COLUMNS: Column<SpreadWord>[] = [
  word,
  { ...labels, only: FILES },
  count,
  { key: 'found_in', label: ['Found in', 'Presente in'], only: FILES },
  { key: 'titles', label: ['Found in', 'Presente in'], only: ['window'] },
]

export const COLLOCATE_COLUMNS: Column<Collocate>[] = [
  word,
  figure('count', ['Near', 'Vicino']),
  figure('total', ['In all', 'In tutto']),
  figure('expected', ['Expected', 'Attese'], 2),
  logLikelihood,
  figure('mutual_information', ['MI', 'MI'], 2),
]

export const CONCORDANCE_COLUMNS: Column<ConcordanceLine>[] = [
  { key: 'document', label: GROUP_LABELS.work, only: FILES },
  CITATION_COLUMN,
  { ...section, only: FILES },
  { ...figure('line', ['Line', 'Verso']), only: FILES },
  { key: 'left', label: ['Before', 'Prima'], kind: 'book' },
  { key: 'match', label: ['Match', 'Forma'], kind: 'book' },
  { key: 'right', label: ['After', 'Dopo'], kind: 'book' },
  { key: 'kind', label: ['Kind', 'Tipo'], only: ['json'] },
  ...CITED_COLUMNS,
]
