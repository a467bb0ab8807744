/** Why a sentence encoder could not be fetched, read or run. */
export const ENCODER_FAULTS = {
  notModelName: [
    '{name} is not the name of a model, such as owner/model.',
    '{name} non è il nome di un modello, come autore/modello.',
  ],
  notDownloaded: [
    '{name} could not be downloaded: {cause}. Try again, or get its files another way and choose their folder.',
    'Non è stato possibile scaricare {name}: {cause}. Riprova, oppure procurati i suoi file in altro modo e scegli la loro cartella.',
  ],
  hubLacksFile: ['{hub} has no {file} for it', 'su {hub} manca il suo file {file}'],
  hubRefused: [
    '{host} answered {status}; the model may be private, or misnamed',
    '{host} ha risposto {status}; forse il modello è privato, o il nome è sbagliato',
  ],
  hubBusy: [
    '{host} has had too many requests from this address (429); wait about {minutes} minutes',
    '{host} ha ricevuto troppe richieste da questo indirizzo (429); attendi circa {minutes} minuti',
  ],
  damagedDownload: ['a file arrived damaged', 'un file è arrivato danneggiato'],

  unfitEncoder: [
    '{folder} is not a sentence encoder that can be used: {cause}.',
    '{folder} non è un codificatore di frasi utilizzabile: {cause}.',
  ],
  noModelFolder: ['there is no such folder', 'la cartella non esiste'],
  noNetworkFile: ['it has neither {file} nor model.onnx', 'non contiene né {file} né model.onnx'],
  noModelFile: ['it has no {file}', 'manca {file}'],
  furtherStep: ['it needs a {step} step after the network', 'richiede un passaggio {step} dopo la rete'],
  otherPooling: [
    'it pools by {mode}, and only mean and cls are known',
    'usa il pooling {mode}, ma sono previsti solo mean e cls',
  ],
  unreadableSettings: ['{path} cannot be read: {cause}', 'Impossibile leggere {path}: {cause}'],

  encoderFailed: [
    'The encoder in {folder} could not be run: {cause}',
    'Non è stato possibile eseguire il codificatore in {folder}: {cause}',
  ],
  noTokenVectors: ['it gives no vector for each token', 'non dà un vettore per ogni token'],
} as const
