export const SEARCH_FAULTS = {
  wordlessQuery: [
    'The query holds no word. To find digits or punctuation, use a regular expression.',
    'La ricerca non contiene parole. Per trovare cifre o punteggiatura, usa un’espressione regolare.',
  ],
  invalidExpression: ['The regular expression is not valid: {fault}.', 'L’espressione regolare non è valida: {fault}.'],
  unreadableCondition: [
    '{text} cannot be read. Describe a word between square brackets, as in [lemma=dolce] or [pos=noun].',
    '{text} non è leggibile. Descrivi una parola tra parentesi quadre, come in [lemma=dolce] o [pos=nome].',
  ],
  noSuchWordField: [
    'A word has no “{name}”. Ask for written, normal, lemma or pos.',
    'Una parola non ha «{name}». Usa forma, normale, lemma o pos.',
  ],
  noSuchPartOfSpeech: [
    '“{name}” is no part of speech. Give a name, such as noun or adjective, or one of {tags}.',
    '«{name}» non è una parte del discorso. Indica un nome, come verbo o aggettivo, o uno tra {tags}.',
  ],
  tooManyHits: [
    'The query has over two million matches. Make it narrower.',
    'La ricerca ha più di due milioni di risultati. Restringila.',
  ],
} as const
