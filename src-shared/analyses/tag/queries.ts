import type { Layer } from '../../layers/layer.ts'
import { lemmas } from '../../layers/lemmas.ts'
import { tokens } from '../../layers/tokens.ts'
import type { TableFormat } from '../../table/table-file.ts'
import { choice } from '../parameters.ts'
import { checkExcel, cite, columns, excel, query } from '../query.ts'
import { conlluOf } from './conllu.ts'
import { csvWriter, jsonWriter } from './rows.ts'

const FORMATS = ['csv', 'json', 'jsonl', 'conllu'] as const

const writtenWords: Layer<Uint8Array, { format: (typeof FORMATS)[number] } & Omit<TableFormat, 'format'>> = {
  name: 'tag output',
  version: 1,
  needs: [tokens, lemmas],
  isForItalian: () => true,
  open({ format, ...options }) {
    const write =
      format === 'csv' ? csvWriter(options).write : format === 'json' ? jsonWriter(',\n  ', '') : jsonWriter('', '\n')
    return (unit, layerOf) => {
      const { printed, runs } = layerOf(tokens)
      const text =
        format === 'conllu' ? conlluOf(unit, printed!, layerOf(lemmas), runs) : write(unit, printed!, layerOf(lemmas))
      return new TextEncoder().encode(text)
    }
  },
}

const tag = query({
  help: {
    summary: "print each word's normal spelling, lemma and part of speech",
    description:
      'Print a row for each word of the verse and the prose: its spelling today, its lemma, and its part of speech as a ' +
      'tag of Universal Dependencies. A word that holds several (del, dissemi) gives its first, and lists all in parts.',
    examples: [
      'terzina tag inferno.txt',
      'terzina tag canzoniere.xml --cite --excel --output words.csv',
      'terzina tag inferno.txt --corrections mine.json --format conllu',
    ],
  },
  parameters: {
    format: choice(FORMATS, { flag: '--format <FORMAT>', help: 'a table, JSON Lines, or CoNLL-U', default: 'csv' }),
    excel,
    columns,
    cite,
  },
  needs: [writtenWords],
  check(values) {
    checkExcel(values)
    csvWriter(values)
  },
  async write(run, values, { write }) {
    const isArray = values.format === 'json'
    // Held back, so that a run that fails at once prints nothing.
    let opening = isArray ? '[' : values.format === 'csv' ? csvWriter(values).header : ''
    for await (const { value } of run.each(writtenWords, values)) {
      if (value.length === 0) continue
      if (opening) await write(opening)
      // The array's first row has no comma before it.
      await write(isArray && opening ? value.slice(1) : value)
      opening = ''
    }
    await write(opening + (isArray ? '\n]\n' : ''))
  },
})

export const queries = { tag }
