import { expect, it } from 'vitest'
import { layOut } from '../../text/layout/lay-out.ts'
import { syllableCounts } from './layers.ts'

it('lists every syllable of a text that is long enough to be counted by pieces', async () => {
  const { text, sections } = layOut(`${'La selva e ’l mare. '.repeat(100)}\n\n`.repeat(1000), { kind: 'prose' })
  const { open, layer } = syllableCounts.onDriver!
  const listed = open('word', [])({ text, lines: sections.flatMap(({ lines }) => lines) })
  const counts = (await layer.open(undefined, []))({ text: listed })
  expect(new Map(counts)).toEqual(new Map('la sel va el ma re'.split(' ').map((syllable) => [syllable, 100_000])))
})
