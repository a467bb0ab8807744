// TEI P5. Every line is written, with its place, so that the file can be read back as the text it was.
import type { Layer } from '../../../layers/layer.ts'
import { lemmas } from '../../../layers/lemmas.ts'
import { scansion } from '../../../layers/scansion.ts'
import { tokens } from '../../../layers/tokens.ts'
import type { UnitHead } from '../../../text/unit.ts'
import type { Output, Run, Write } from '../../run.ts'
import { CORPUS_HEADER, workHeader } from './header.ts'
import { Nesting } from './nesting.ts'
import { stretchesOf, type Stretch } from './stretches.ts'
import { wordsByLine } from './words.ts'
import { emptyElement } from './xml.ts'

const root = (name: string): string =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<${name} xmlns="http://www.tei-c.org/ns/1.0">\n`
const OPENING = '<text>\n<body>\n'
const CLOSING = '</body>\n</text>\n</TEI>\n'

export const teiStretches: Layer<Stretch[]> = {
  name: 'TEI stretches',
  version: 1,
  needs: [scansion],
  open: () => (unit, layerOf) => stretchesOf(unit, layerOf(scansion)),
}

export const taggedStretches: Layer<Stretch[]> = {
  name: 'tagged TEI stretches',
  version: 1,
  needs: [scansion, tokens, lemmas],
  open: () => (unit, layerOf) =>
    stretchesOf(unit, layerOf(scansion), wordsByLine(layerOf(tokens).printed!, layerOf(lemmas))),
}

/** The first work is held back until it is known whether it is the only one, or the first of a `teiCorpus`. */
export async function writeTei(run: Run, output: Output, hasLemmas: boolean): Promise<void> {
  const { write } = output
  const [held, nesting] = [output.hold(), new Nesting()]
  let [last, isCorpus] = [null as UnitHead | null, false]
  const add = (xml: string): ReturnType<Write> => (isCorpus ? write(xml) : held.add(xml))

  for await (const { unit, value: stretches } of run.each(hasLemmas ? taggedStretches : teiStretches, undefined)) {
    if (stretches.length === 0) continue
    // A file that is named twice starts again under the same key.
    if (last && (unit.work.key !== last.work.key || unit.position <= last.position)) {
      if (!isCorpus) {
        await write(`${root('teiCorpus')}${CORPUS_HEADER}<TEI>\n${workHeader(last.work, false)}${OPENING}`)
        await held.release(write)
        isCorpus = true
      }
      await write(`${nesting.end()}${CLOSING}<TEI>\n${workHeader(unit.work, false)}${OPENING}`)
    }
    await add(stretches.map((stretch, at) => nesting.add(stretch, at === 0 ? milestoneOf(unit) : '')).join(''))
    last = unit
  }
  // A body may not be empty.
  if (last === null) return write(`${root('TEI')}${CORPUS_HEADER}${OPENING}<div/>\n${CLOSING}`)
  if (!isCorpus) {
    await write(`${root('TEI')}${workHeader(last.work, true)}${OPENING}`)
    await held.release(write)
  }
  await write(`${nesting.end()}${CLOSING}${isCorpus ? '</teiCorpus>\n' : ''}`)
}

/** A section is what is scanned together. It may hold many divisions, or a part of one. */
function milestoneOf({ title, before }: UnitHead): string {
  return `${emptyElement('milestone', { unit: 'section', n: title, type: before ? 'continued' : null })}\n`
}
