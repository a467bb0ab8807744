/** What may befall a ruling on the layout. */
export const RULING_FAULTS = {
  unplacedRuling: [
    'the layout ruling on "{line}" is not applied, since that line cannot be found for certain',
    'la decisione sulla riga «{line}» non è applicata, perché la riga non si ritrova con certezza',
  ],
  inRuling: ['layout ruling {number}: {cause}', 'decisione sulle righe n. {number}: {cause}'],
  noRulings: ['its "layout" is not a list', 'il campo «layout» non è un elenco'],
  cannotRule: ['That choice does not apply to these lines.', 'Questa scelta non si applica a queste righe.'],
} as const
