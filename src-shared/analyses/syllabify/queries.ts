import type { Layer } from '../../layers/layer.ts'
import { checkSeparator, insertMarks } from '../../syllables/marks.ts'
import type { Mode } from '../../syllables/mode.ts'
import { syllabifierFor } from '../../syllables/syllabifier-cache.ts'
import type { Unit } from '../../text/unit.ts'
import type { Parameter } from '../parameters.ts'
import { query } from '../query.ts'
import { mode } from '../syllables/mode.ts'

/** Takes out the printed lines that lie outside the selection, and their syllables. */
function withoutExcluded({ text, lines }: Unit, ends: Int32Array): { text: string; ends: Int32Array } {
  if (!lines.some(({ excluded }) => excluded)) return { text, ends }
  const kept: number[] = []
  let [rest, done, next] = ['', 0, 0]
  for (const { start, end } of [...lines.filter(({ excluded }) => excluded), { start: Infinity, end: text.length }]) {
    const from =
      start === Infinity ? text.length : Math.max(done, start === 0 ? 0 : text.lastIndexOf('\n', start - 1) + 1)
    for (; next < ends.length && ends[next] <= from; next++)
      if (ends[next] > done) kept.push(ends[next] - done + rest.length)
    rest += text.slice(done, from)
    done = text.indexOf('\n', end) + 1 || end
  }
  return { text: rest, ends: Int32Array.from(kept) }
}

/** Cut after the last syllable: only the later units can tell whether a mark belongs there. */
const markedText: Layer<{ throughLastSyllable: string; rest: string }, { mode: Mode; separator: string }> = {
  name: 'marked text',
  version: 1,
  needs: ['corrections'],
  reads: ({ mode }) => (mode === 'word' || mode === 'rules' ? 'text' : 'lines'),
  open:
    ({ mode, separator }, corrections) =>
    (unit) => {
      const { text, ends } = withoutExcluded(
        unit,
        syllabifierFor(corrections).syllableEnds(
          { text: unit.text, sections: [{ title: unit.title, lines: unit.lines }] },
          mode,
        ),
      )
      const cut = ends.at(-1) ?? 0
      return {
        throughLastSyllable: insertMarks(text.slice(0, cut), ends.subarray(0, -1), separator),
        rest: insertMarks(text.slice(cut), [], separator),
      }
    },
}

const separator: Parameter<string> = {
  flag: '--separator <S>',
  help: 'the mark',
  default: '#',
  parse(text) {
    const fault = checkSeparator(text)
    if (fault !== null) throw new RangeError(fault)
    return text
  },
  accepts: (value) => typeof value === 'string' && checkSeparator(value) === null,
}

const syllabify = query({
  help: {
    summary: 'print the text with a mark after each syllable',
    description:
      "Print the text with a mark after each syllable but a document's last. All else is kept. A separator or a " +
      'backslash that was in the text gets a backslash before it.',
    examples: [
      'terzina syllabify inferno.txt',
      'terzina syllabify novels/ --mode word --separator "|" --output divided.txt',
      'echo "mi ritrovai per una selva oscura" | terzina syllabify - --mode verse',
    ],
  },
  parameters: { mode, separator },
  needs: [markedText],
  async write(run, { mode, separator }, { write, hold }) {
    const afterLastSyllable = hold()
    let [document, owesMark, endsLine] = ['', false, true]
    for await (const { unit, value } of run.each(markedText, { mode, separator })) {
      if (unit.position === 0 || unit.work.document !== document) {
        await afterLastSyllable.release(write)
        // Or the last word of one file would run into the first of the next.
        if (!endsLine) await write('\n')
        ;[document, owesMark, endsLine] = [unit.work.document, false, true]
      }
      if (value.throughLastSyllable !== '') {
        if (owesMark) await write(separator)
        await afterLastSyllable.release(write)
        await write(value.throughLastSyllable)
        owesMark = true
      }
      await (owesMark ? afterLastSyllable.add(value.rest) : write(value.rest))
      const last = value.rest.at(-1) ?? value.throughLastSyllable.at(-1)
      if (last !== undefined) endsLine = last === '\n' || last === '\r'
    }
    await afterLastSyllable.release(write)
  },
})

export const queries = { syllabify }
