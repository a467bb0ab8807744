import { catalogue } from '../../language/catalogue.ts'

export const t = catalogue({
  noForm: ['No known form', 'Nessuna forma nota'],
  doubtful: ['doubtful', 'dubbia'],
  confidence: [(share: string) => `Confidence: ${share}.`, (share: string) => `Affidabilità: ${share}.`],
  structure: ['Structure', 'Struttura'],
})
