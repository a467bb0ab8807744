import { Command, CommanderError } from 'commander'
import { version } from '../../package.json' with { type: 'json' }
import { entryOf, REGISTRY, type Entry } from '../../src-shared/analyses/registry.ts'
import { WrongUse } from '../../src-shared/language/message.ts'
import { ExportError, IS_AN_INPUT } from '../export/whole-file.ts'
import { EXIT, UsageError } from './exit.ts'
import { queryCommand } from './query-command.ts'
import { keepMemorySmall, tuneForAnalyses } from '../engines/v8-settings.ts'
import { tell } from './messages.ts'

/** The commands that are no queries. Like those, each is loaded only when it is named. */
const COMMANDS = new Map<string, () => Promise<Command>>([
  ['vocabulary stopwords', async () => (await import('./commands/stopwords.ts')).stopwordsCommand],
  ['spell suggest', async () => (await import('./commands/spell-suggest.ts')).suggestCommand],
  ['spell apply', async () => (await import('./commands/spell-apply.ts')).applyCommand],
  ['inspect', async () => (await import('./commands/inspect.ts')).inspectCommand],
  ['bench', async () => (await import('./commands/bench.ts')).benchCommand],
])

const EPILOGUE = `
A PATH is a file, a folder, or - for standard input. Results go to standard
output, and progress and warnings to standard error. The exit code is 0, or 1
when a file could not be read or written, or 2 on wrong use.

Examples:
  echo "Nel mezzo del cammin di nostra vita" | terzina syllabify -
  terzina syllables commedia/ --output counts.csv
  terzina scan canzoniere.xml --format csv
  terzina scan --help`

async function commandsOf({ load }: Entry): Promise<Command[]> {
  const { queries, groups = {} } = await load()
  const commands = new Map(
    Object.entries(groups).map(([name, { summary, description }]) => [
      name,
      new Command(name).summary(summary).description(description),
    ]),
  )
  const made = Object.entries(queries).flatMap(([name, query]) =>
    query.help ? [[name, queryCommand(name.split(' ').at(-1)!, query)] as const] : [],
  )
  for (const [name, load] of COMMANDS) if (commands.has(name.split(' ')[0])) made.push([name, await load()])
  for (const [name, command] of made) {
    if (name.includes(' ')) commands.get(name.split(' ')[0])!.addCommand(command)
    else commands.set(name, command)
  }
  return [...commands.values()]
}

async function program(first: string = ''): Promise<Command> {
  const [entry, own] = [entryOf(first), [...COMMANDS].filter(([name]) => !name.includes(' '))]
  const named = own.filter(([name]) => name === first)
  const [entries, others] = named.length > 0 ? [[], named] : entry ? [[entry], []] : [REGISTRY, own]
  const commands = (await Promise.all([...entries.map(commandsOf), ...others.map(([, load]) => load())])).flat()
  const terzina = new Command('terzina')
    .description('Syllabify, scan and count Italian verse.')
    .version(version)
    .addHelpText('after', EPILOGUE)
    .configureOutput({ outputError: (message, write) => write(message.replace(/^error/, 'terzina')) })
    .showHelpAfterError('Run it with --help to see what it takes.')
    .exitOverride()
  for (const command of commands) terzina.addCommand(command.copyInheritedSettings(terzina))
  for (const command of commands.flatMap((parent) => parent.commands)) command.copyInheritedSettings(terzina)
  return terzina
}

function exitCodeFor(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.wrongUse
  // The reader has all that it wants, as with `| head`.
  if (error instanceof ExportError && error.code === 'EPIPE') return EXIT.success
  tell(error instanceof Error ? error.message : String(error))
  const isWrongUse =
    error instanceof UsageError ||
    error instanceof WrongUse ||
    (error instanceof ExportError && error.code === IS_AN_INPUT)
  return isWrongUse ? EXIT.wrongUse : EXIT.failure
}

keepMemorySmall()
tuneForAnalyses()

// A failed write is dealt with where it is awaited. Unheard, the same event would end the process with a stack trace.
process.stdout.on('error', () => {})
process.stderr.on('error', () => {})

try {
  // Named, or under the desktop package's Electron the script's own path would be taken for a command.
  await (await program(process.argv[2])).parseAsync(process.argv)
} catch (error) {
  process.exitCode = exitCodeFor(error)
}
