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
  'canzonetta',
  'ode',
  'strambotto',
  'serventese',
  'frottola',
  'sapphic',
  'alcaic',
  'asclepiadean',
  'elegiac couplets',
  'hexameters',
  'recitative',
  'aria',
  'free verse',
] as const

export type Form = (typeof FORMS)[number]

export type Variety =
  | 'caudato'
  | 'rinterzato'
  | 'ritornellato'
  | 'minore'
  | 'doppia'
  | 'isolated stanza'
  | 'rispetto'
  | 'pindaric'
  | 'paired tercets'
  | 'zejel'
  | 'selva'
