// The flags that several commands share.
import { Command, InvalidArgumentError, Option } from 'commander'
import { whole } from '../../src-shared/analyses/parameters.ts'
import { ENCODINGS, type Encoding } from '../../src-shared/text/encodings.ts'
import { FORMATS } from '../../src-shared/text/formats.ts'
import { encodingNamed } from '../corpus/encoding.ts'
import { type Format } from '../corpus/formats.ts'
import type { ReadOptions } from '../corpus/reading.ts'
import { ENGINE_NAMES, STRATEGIES, type EngineName, type Strategy } from '../engines/engine.ts'
import { UsageError } from './exit.ts'
import { parserOf } from './options.ts'

const MOST_WORKERS = 256

export interface CommonFlags {
  output?: string
  quiet?: boolean
  corrections?: string
  engine?: EngineName
  workers?: number
  strategy?: Strategy
  master?: string
  sharedFolder?: string
  inputFormat?: Format
  encoding?: Encoding
  as?: 'verse' | 'prose'
  language?: string
  witness?: string
  idColumn?: string
  labelColumn?: string
  textColumn?: string[]
}

export interface CommandDescription {
  name: string
  summary: string
  description: string
  /** An argument that comes before the PATHs. */
  before?: readonly [name: string, meaning: string]
  options: readonly Option[]
  examples: readonly string[]
}

/** A command that reads PATHs, with its own options first in its help and the common ones after. */
export function corpusCommand({ name, summary, description, before, options, examples }: CommandDescription): Command {
  const command = new Command(name).summary(summary).description(description)
  if (before) command.argument(...before)
  command
    .argument('<PATH...>', 'a file, a folder, or - for standard input')
    .addHelpText('after', ['\nExamples:', ...examples].join('\n  '))
  for (const option of [...options, correctionsOption(), ...outputOptions()]) command.addOption(option)
  for (const option of readingOptions()) command.addOption(option.helpGroup('Reading (detected unless given):'))
  for (const option of engineOptions()) command.addOption(option.helpGroup('Engines (all give the same bytes):'))
  return command
}

export function outputOptions(): Option[] {
  return [
    new Option('-o, --output <FILE>', 'write to FILE, whole or not at all, and not to standard output'),
    new Option('-q, --quiet', 'show no progress and no warnings, only errors'),
  ]
}

function correctionsOption(): Option {
  return new Option('--corrections <FILE>', 'apply corrections and layout rulings exported from the application')
}

export function readOptionsOf(flags: CommonFlags): ReadOptions {
  return {
    format: flags.inputFormat,
    encoding: flags.encoding,
    kind: flags.as,
    language: flags.language,
    witness: flags.witness,
    columns: { id: flags.idColumn, label: flags.labelColumn, text: flags.textColumn },
  }
}

function readingOptions(): Option[] {
  return [
    new Option('--as <KIND>', 'take the text as verse, or as prose').choices(['verse', 'prose']),
    new Option('--encoding <NAME>', ENCODINGS.join(', ')).argParser(parseEncoding),
    new Option('--language <CODE>', 'a two-letter code; "it" says that the text is Italian').argParser(parseLanguage),
    new Option('--input-format <FORMAT>', 'read every file as this').choices(FORMATS),
    new Option('--witness <ID>', "read a TEI edition in this witness, and not in the editor's text"),
    new Option('--id-column <NAME>', 'the column of a table that names each passage'),
    new Option('--label-column <NAME>', 'the column that labels it'),
    new Option('--text-column <NAME>', 'the column that holds its text; repeat it for several').argParser(
      (name, earlier: string[] | undefined) => [...(earlier ?? []), name],
    ),
  ]
}

export function engineOptions(): Option[] {
  return [
    new Option('--engine <ENGINE>', "by default sequential or parallel, by the input's size").choices(ENGINE_NAMES),
    new Option('--workers <N>', 'how many threads the parallel engine uses, or cores on Spark').argParser(
      parserOf(whole(1, MOST_WORKERS)),
    ),
    ...clusterOptions(),
  ]
}

export function clusterOptions(): Option[] {
  return [
    new Option('--master <URL>', "Spark's master; by default local[*], which is this machine"),
    new Option('--shared-folder <DIR>', "where a cluster's executors write results, which then bypass the driver"),
  ]
}

export function strategyOption(): Option {
  const meaning =
    'on Spark: the executors syllabify and count (the default), or this machine syllabifies and they count'
  return new Option('--strategy <STRATEGY>', meaning).choices(STRATEGIES)
}

export function checkStrategy({ engine, strategy }: CommonFlags): void {
  if (strategy !== undefined && engine !== 'spark') throw new UsageError('--strategy is for --engine spark')
}

function parseEncoding(name: string): Encoding {
  const encoding = encodingNamed(name)
  if (encoding === null) throw new InvalidArgumentError(`Allowed choices are ${ENCODINGS.join(', ')}.`)
  return encoding
}

function parseLanguage(code: string): string {
  if (!/^[a-z]{2}$/i.test(code)) throw new InvalidArgumentError('Give a two-letter ISO 639-1 code, such as it.')
  return code.toLowerCase()
}
