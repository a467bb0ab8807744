import { CITATION_COLUMN, CITED_COLUMNS } from '../../table/cited-columns.ts'
import type { Column } from '../../table/columns.ts'
import type { DistanceRow, MapRow, TreeRow } from './distances.ts'
import type { AccuracyRow, FeatureRow, RankRow, RollingRow } from './rows.ts'

const IN_FILES = ['csv', 'json'] as const
const UNKNOWN = { key: 'unknown', label: ['Text', 'Testo'], only: IN_FILES } as const
const TEXT = { key: 'text', label: ['Text', 'Testo'] } as const
const CANDIDATE = { key: 'candidate', label: ['Candidate', 'Candidato'] } as const
const RANK = { key: 'rank', label: ['Rank', 'Rango'], kind: 'number' } as const
const SCORE = { key: 'score', label: ['Score', 'Punteggio'], kind: 'number', digits: 3 } as const
const VERSES = { key: 'verses', label: ['Verses', 'Versi'], kind: 'number' } as const
const RATE = { kind: 'number', digits: 1 } as const

export const RANK_COLUMNS: readonly Column<RankRow>[] = [
  UNKNOWN,
  CANDIDATE,
  RANK,
  SCORE,
  { ...VERSES, only: IN_FILES },
  { key: 'verdict', label: ['Verdict', 'Responso'], only: IN_FILES },
]

export const ACCURACY_COLUMNS: readonly Column<AccuracyRow>[] = [
  CANDIDATE,
  { key: 'work', label: ['Work', 'Opera'] },
  { key: 'samples', label: ['Samples', 'Campioni'], kind: 'number' },
  { key: 'right', label: ['Right', 'Giusti'], kind: 'number' },
  { key: 'share', label: ['Share', 'Quota'], kind: 'share', digits: 0 },
  { key: 'mistaken_for', label: ['Mistaken for', 'Scambiato per'] },
]

export const FEATURE_COLUMNS: readonly Column<FeatureRow>[] = [
  UNKNOWN,
  { key: 'family', label: ['Kind', 'Tipo'] },
  { key: 'feature', label: ['Feature', 'Tratto'], kind: 'book' },
  { key: 'favours', label: ['Favours', 'A favore di'] },
  { key: 'weight', label: ['Weight', 'Peso'], kind: 'number', digits: 4 },
  { key: 'count', label: ['Occurrences', 'Occorrenze'], kind: 'number', only: IN_FILES },
  { key: 'rate', label: ['This text', 'Questo testo'], ...RATE },
  { key: 'first', label: ['First', 'Primo'], only: IN_FILES },
  { key: 'first_rate', label: ['First', 'Primo'], ...RATE },
  { key: 'second', label: ['Second', 'Secondo'], only: IN_FILES },
  { key: 'second_rate', label: ['Second', 'Secondo'], ...RATE },
]

export const ROLLING_COLUMNS: readonly Column<RollingRow>[] = [
  UNKNOWN,
  { key: 'from', label: ['From verse', 'Dal verso'], kind: 'number' },
  { key: 'to', label: ['To verse', 'Al verso'], kind: 'number' },
  CANDIDATE,
  RANK,
  SCORE,
  CITATION_COLUMN,
  ...CITED_COLUMNS,
]

export const DISTANCE_COLUMNS: readonly Column<DistanceRow>[] = [
  TEXT,
  CANDIDATE,
  { key: 'other', label: ['Other text', 'Altro testo'] },
  { key: 'other_candidate', label: ['Its candidate', 'Suo candidato'] },
  { key: 'distance', label: ['Distance', 'Distanza'], kind: 'number', digits: 3 },
]

export const MAP_COLUMNS: readonly Column<MapRow>[] = [
  TEXT,
  CANDIDATE,
  VERSES,
  { key: 'x', label: ['First component', 'Prima componente'], kind: 'number', digits: 3 },
  { key: 'y', label: ['Second component', 'Seconda componente'], kind: 'number', digits: 3 },
]

export const TREE_COLUMNS: readonly Column<TreeRow>[] = [
  { key: 'node', label: ['Node', 'Nodo'], kind: 'number' },
  { key: 'parent', label: ['Joins', 'Confluisce in'], kind: 'number' },
  { key: 'height', label: ['Height', 'Altezza'], kind: 'number', digits: 3 },
  TEXT,
  CANDIDATE,
]
