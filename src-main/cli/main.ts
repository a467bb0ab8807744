import { Command, CommanderError } from 'commander'
import { version } from '../../package.json' with { type: 'json' }
import { ExportError, IS_AN_INPUT } from '../export/whole-file.ts'
import { benchCommand } from './commands/bench.ts'
import { clusterCommand } from './commands/cluster.ts'
import { concordanceCommand } from './commands/concordance.ts'
import { inspectCommand } from './commands/inspect.ts'
import { scanCommand } from './commands/scan.ts'
import { similarCommand } from './commands/similar.ts'
import { spellCommand } from './commands/spell.ts'
import { statsCommand } from './commands/stats.ts'
import { syllabifyCommand } from './commands/syllabify.ts'
import { syllablesCommand } from './commands/syllables.ts'
import { ttrCommand } from './commands/ttr.ts'
import { vocabularyCommand } from './commands/vocabulary.ts'
import { EXIT, UsageError } from './exit.ts'
import { keepHeapSmall } from './heap.ts'
import { tell } from './messages.ts'

const COMMANDS = [
  syllabifyCommand,
  syllablesCommand,
  statsCommand,
  scanCommand,
  ttrCommand,
  vocabularyCommand,
  concordanceCommand,
  similarCommand,
  clusterCommand,
  spellCommand,
  inspectCommand,
  benchCommand,
]

const EPILOGUE = `
A PATH is a file, a folder, or - for standard input. Results go to standard
output, and progress and warnings to standard error. The exit code is 0, or 1
when a file could not be read or written, or 2 on wrong use.

Examples:
  echo "Nel mezzo del cammin di nostra vita" | terzina syllabify -
  terzina syllables commedia/ --output counts.csv
  terzina scan canzoniere.xml --format csv
  terzina scan --help`

function program(): Command {
  const terzina = new Command('terzina')
    .description('Syllabify, scan and count Italian verse.')
    .version(version)
    .addHelpText('after', EPILOGUE)
    .configureOutput({ outputError: (message, write) => write(message.replace(/^error/, 'terzina')) })
    .showHelpAfterError('Run it with --help to see what it takes.')
    .exitOverride()
  for (const command of COMMANDS) terzina.addCommand(command.copyInheritedSettings(terzina))
  for (const command of COMMANDS.flatMap(({ commands }) => commands)) command.copyInheritedSettings(terzina)
  return terzina
}

function exitCodeFor(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.wrongUse
  // The reader has all that it wants, as with `| head`.
  if (error instanceof ExportError && error.code === 'EPIPE') return EXIT.success
  tell(error instanceof Error ? error.message : String(error))
  const isWrongUse = error instanceof UsageError || (error instanceof ExportError && error.code === IS_AN_INPUT)
  return isWrongUse ? EXIT.wrongUse : EXIT.failure
}

keepHeapSmall()

// A failed write is dealt with where it is awaited. Unheard, the same event would end the process with a stack trace.
process.stdout.on('error', () => {})
process.stderr.on('error', () => {})

try {
  // Named, or under the desktop package's Electron the script's own path would be taken for a command.
  await program().parseAsync(process.argv)
} catch (error) {
  process.exitCode = exitCodeFor(error)
}
