export const ENJAMBEMENT_TYPES = [
  'noun and adjective',
  'article and noun',
  'noun and complement',
  'preposition',
  'auxiliary',
  'split word',
  'subject and verb',
  'verb and object',
  'verb and complement',
  'conjunction',
] as const

export type EnjambementType = (typeof ENJAMBEMENT_TYPES)[number]
