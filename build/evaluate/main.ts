// `npm run evaluate [-- NAME…]` prints the figures of docs/accuracy.md. It exits 1 if one misses its target.
import { hasSharedData, NO_SHARED_DATA } from '../shared-data.ts'
import { authorFigures } from './authors.ts'
import { clusterFigures, encoderFigures } from './clusters.ts'
import { corruptionFigures } from './corruptions.ts'
import { echoFigures } from './echoes.ts'
import { enjambementFigures } from './enjambement.ts'
import type { Figure } from './figure.ts'
import { formFigures } from './forms.ts'
import { syllableFigures } from './labelled.ts'
import { layoutFigures } from './layout.ts'
import { lemmaFigures } from './lemmas.ts'
import { metreFigures } from './metres.ts'
import { placeFigures } from './places.ts'
import { poetFigures } from './poets.ts'
import { richnessFigures } from './richness.ts'
import { soundFigureFigures } from './sound-figures.ts'
import { spellingFigures } from './spelling.ts'
import { traditionFormFigures } from './tradition-forms.ts'
import { wordFigures } from './words.ts'

const EVALUATIONS: Readonly<Record<string, () => Figure[] | Promise<Figure[]>>> = {
  syllables: syllableFigures,
  words: wordFigures,
  enjambement: enjambementFigures,
  sounds: soundFigureFigures,
  lemmas: lemmaFigures,
  poets: poetFigures,
  metres: metreFigures,
  forms: formFigures,
  tradition: traditionFormFigures,
  layout: layoutFigures,
  corruptions: corruptionFigures,
  echoes: echoFigures,
  clusters: clusterFigures,
  authors: authorFigures,
  encoder: encoderFigures,
  spelling: spellingFigures,
  richness: richnessFigures,
  places: placeFigures,
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(EVALUATIONS)
const unknown = names.find((name) => !Object.hasOwn(EVALUATIONS, name))
if (unknown !== undefined || !hasSharedData) {
  console.error(unknown === undefined ? NO_SHARED_DATA : `${unknown} is none of ${Object.keys(EVALUATIONS).join(', ')}`)
  process.exit(2)
}
for (const name of names) {
  console.log(`\n${name}`)
  for (const { name: label, value, target, met } of await EVALUATIONS[name]()) {
    console.log(`  ${label.padEnd(56)} ${value.padStart(12)}  ${target.padEnd(12)} ${met ? '' : 'MISSED'}`.trimEnd())
    if (!met) process.exitCode = 1
  }
}
