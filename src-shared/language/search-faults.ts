export const SEARCH_FAULTS = {
  wordlessQuery: [
    'The query holds no word. To find digits or punctuation, use a regular expression.',
    'La ricerca non contiene parole. Per trovare cifre o punteggiatura, usa un’espressione regolare.',
  ],
  invalidExpression: ['The regular expression is not valid: {fault}.', 'L’espressione regolare non è valida: {fault}.'],
  tooManyHits: [
    'The query has over two million matches. Make it narrower.',
    'La ricerca ha più di due milioni di risultati. Restringila.',
  ],
} as const
