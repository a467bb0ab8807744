// A process that loads the lexicon and the verse models, and does nothing else.
import { shippedModels } from '../../src-shared/verse/model/models.ts'

process.exitCode = shippedModels().lexicon.entriesOf('selva').length > 0 ? 0 : 1
