import { WrongUse } from '../../language/message.ts'
import { choice, optional, text, toggle, whole, type Parameter, type Values } from '../parameters.ts'
import { PASSAGE_PARAMETERS } from '../similarity/parameters.ts'
import { LABELLINGS } from '../similarity/passages.ts'
import { FEATURES, HASHED_DIMENSIONS } from './features.ts'
import { LARGEST_SEED, MOST_CLUSTERS, USUAL_RESTARTS } from './k-means.ts'
import { MODELS, type NamedModel } from './models.ts'

const { usual, most } = HASHED_DIMENSIONS

const model: Parameter<NamedModel, string> = {
  flag: '--model <MODEL>',
  help: `the encoder: a folder, or a name on Hugging Face (default: ${MODELS[0].name})`,
  default: '',
  accepts: text().accepts,
  resource: 'model',
}

export const CLUSTERING = {
  k: whole(1, MOST_CLUSTERS, { flag: '--k <N>', help: 'how many clusters', example: 3 }),
  features: choice(FEATURES, { flag: '--features <KIND>', help: 'how a passage becomes a vector', default: 'tfidf' }),
  seed: whole(0, LARGEST_SEED, { flag: '--seed <N>', help: 'the same seed gives the same clusters', default: 0 }),
  restarts: whole(1, 10_000, { flag: '--restarts <N>', help: 'take the best of N runs', default: USUAL_RESTARTS }),
  labelBy: choice(LABELLINGS, {
    flag: '--label-by <FIELD>',
    help: 'what the clusters are scored against',
    default: 'label',
  }),
  ...PASSAGE_PARAMETERS,
  dimensions: optional(whole(1, most, { flag: '--dimensions <N>', help: `of hashed vectors (default: ${usual})` })),
  model,
  download: toggle({ flag: '--download', help: 'fetch the model, unless it is on this computer already' }),
  timings: toggle({ flag: '--timings', help: 'tell the time of each stage, on standard error' }),
}

export type Wanted = Values<typeof CLUSTERING>

export function checkFeatures({ features, ...values }: Wanted): void {
  const uses = { model: ['encoder'], download: ['encoder'], dimensions: ['hashed'], ngrams: ['tfidf', 'hashed'] }
  for (const [flag, kinds] of Object.entries(uses)) {
    if (values[flag as keyof typeof uses] && !kinds.includes(features)) {
      throw new WrongUse('notForFeatures', { flag, kinds: kinds.join(' or '), features })
    }
  }
}
