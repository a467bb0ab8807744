// What every table of an attribution starts from: the unknown texts, the candidates, and a method that has learnt them.
import { message, Refusal, WrongUse, type Message } from '../../language/message.ts'
import { groupBy } from '../../table/group-by.ts'
import { keyOf } from '../../text/unit.ts'
import { choice, optional, selection, text, whole, type Parameter, type Values } from '../parameters.ts'
import type { Run } from '../run.ts'
import { candidatesOf, type Candidates } from './candidates.ts'
import { classifier } from './classifier.ts'
import { delta, DELTA_WORDS } from './delta.ts'
import { FEATURE_SETS } from './families.ts'
import { METHODS, type Judge } from './judge.ts'
import { added, evenRuns, readTexts, STEPS_OF_SAMPLE, versesIn, type Sample, type Text } from './samples.ts'
import { THIN_CANDIDATE } from './verdict.ts'

const NAMES_TOLD = 5

const by: Parameter<string> = {
  ...text({ flag: '--by <FIELD>', help: 'a candidate for each value of this field', default: 'author' }),
  resource: 'field',
}

export const INQUIRY = {
  candidates: optional(
    selection({
      flag: '--candidates <PATH>',
      help: 'texts of known authors; repeat it for several. Without it, the PATHs hold both the known and the anonymous',
    }),
  ),
  by,
  method: choice(METHODS, {
    flag: '--method <METHOD>',
    help: "a classifier of words and verse, cosine Delta, or Burrows's Delta",
    default: 'classifier',
  }),
  features: choice(FEATURE_SETS, { flag: '--features <SET>', help: 'what the classifier goes by', default: 'both' }),
  words: whole(DELTA_WORDS.least, DELTA_WORDS.most, {
    flag: '--words <N>',
    help: 'how many of the commonest words Delta takes',
    default: DELTA_WORDS.usual,
  }),
}

export type Wanted = Values<typeof INQUIRY>

export function checkInquiry({ method, features }: Wanted): void {
  if (method !== 'classifier' && features === 'verse') throw new WrongUse('featuresAreForClassifier')
}

export interface Unknown {
  name: string
  steps: Sample[]
  samples: Sample[]
}

export interface Sides {
  unknowns: Unknown[]
  candidates: Candidates
  warnings: Message[]
}

/** Whether a sample has none of the texts' verses. */
function apartFrom(texts: readonly Text[]): (sample: Sample) => boolean {
  const all = texts.flatMap(({ samples }) => samples.flatMap(({ stretches }) => stretches))
  const taken = groupBy(all, ({ unit }) => keyOf(unit))
  return ({ stretches }) =>
    !stretches.some(({ unit, first, last }) =>
      taken.get(keyOf(unit))?.some((other) => other.first.start <= last.start && first.start <= other.last.start),
    )
}

async function readSides(run: Run, { candidates: chosen, by }: Wanted): Promise<Sides> {
  const hasVerse = ({ samples }: Text): boolean => samples.length > 0
  const known = run.on(chosen ?? run.selection)
  const offered = await known.keep('known texts', { by }, () => readTexts(known, by), 1)
  const asked = chosen ? await readTexts(run, null) : offered.filter(({ candidate }) => !candidate)
  if (asked.length === 0 && !chosen) throw new Refusal('nothingToAttribute', { field: by })
  if (!asked.some(hasVerse)) throw new Refusal('noVerseToAttribute', { name: await run.name() })

  const warnings = asked.filter((one) => !hasVerse(one)).map(({ name }) => message('noVerseToAttribute', { name }))
  const isApart = apartFrom(asked)
  const others = offered.filter((one) => !asked.includes(one) && (!hasVerse(one) || one.samples.some(isApart)))
  const unfit = others.filter((one) => !one.candidate || !hasVerse(one))
  if (unfit.length > 0)
    warnings.push(message('textsOfNoCandidate', { field: by, count: unfit.length, name: unfit[0].name }))
  if (offered.some(({ candidate, samples }) => candidate && !samples.every(isApart)))
    warnings.push(message('unknownAmongCandidates'))
  const candidates = candidatesOf(
    others
      .filter((one) => one.candidate && hasVerse(one))
      .map((one) => ({ ...one, samples: one.samples.filter(isApart) })),
  )
  if (candidates.names.length < 2) throw new Refusal('tooFewCandidates', { field: by, count: candidates.names.length })
  const thin = candidates.names.filter((_, at) => versesIn(samplesOf(candidates, at)) < THIN_CANDIDATE)
  const names = [...thin.slice(0, NAMES_TOLD), ...(thin.length > NAMES_TOLD ? [`… (${thin.length})`] : [])].join(', ')
  if (thin.length > 0) warnings.push(message('thinCandidates', { least: THIN_CANDIDATE, names }))

  const unknowns = asked
    .filter(hasVerse)
    .map(({ name, samples: steps }) => ({ name, steps, samples: evenRuns(steps, STEPS_OF_SAMPLE).map(added) }))
  return { unknowns, candidates, warnings }
}

export function samplesOf({ samples, owners }: Candidates, candidate: number): Sample[] {
  return samples.filter((_, row) => owners[row] === candidate)
}

export async function sidesOf(run: Run, wanted: Wanted): Promise<Sides> {
  const { candidates, by } = wanted
  const sides = await run.keep('sides of an attribution', { candidates, by }, () => readSides(run, wanted), 1)
  sides.warnings.forEach(run.warn)
  return sides
}

export type Inquiry = Sides & { judge: Judge }

export async function inquire(run: Run, wanted: Wanted): Promise<Inquiry> {
  const [{ candidates, by, method, features, words }, sides] = [wanted, await sidesOf(run, wanted)]
  const judge = await run.keep('judge', { candidates, by, method, features, words }, () =>
    method === 'classifier' ? classifier(sides.candidates, features) : delta(sides.candidates, method, words),
  )
  return { ...sides, judge }
}
