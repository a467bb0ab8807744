export const FORMS = [
  'terza rima',
  'ottava rima',
  'sesta rima',
  'sonnet',
  'canzone',
  'canzone libera',
  'ballata',
  'madrigal',
  'sestina',
  'quatrains',
  'couplets',
  'blank verse',
] as const

export type Form = (typeof FORMS)[number]
