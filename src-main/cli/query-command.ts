// The command line's door to the queries.
import type { Command } from 'commander'
import type { Query } from '../../src-shared/analyses/query.ts'
import { textOf, type Message } from '../../src-shared/language/message.ts'
import { isSum, layersIn } from '../../src-shared/layers/layer.ts'
import type { Notice } from '../corpus/chunks.ts'
import { fileSource } from '../corpus/text-source.ts'
import { Runner } from '../engines/runner.ts'
import { writeTo } from '../export/output.ts'
import { analyse } from './analysis.ts'
import { checkStrategy, corpusCommand, strategyOption, type CommonFlags } from './flags.ts'
import { tell, warn } from './messages.ts'
import { optionOf } from './options.ts'
import { Invocation } from './resources.ts'
import { catalogueNamed, checkFields, selectingOptions, unusedEntries } from './selecting.ts'

export function queryCommand(name: string, query: Query): Command {
  const { parameters, needs } = query
  const argument = Object.values(parameters).find(({ flag }) => flag?.startsWith('<'))
  const options = new Map(
    Object.values(parameters).flatMap((one) => (one.flag && one !== argument ? [[one, optionOf(one)]] : [])),
  )
  const more = layersIn(needs).some((layer) => isSum(layer) && layer.onDriver) ? [strategyOption()] : []
  const before = argument && ([argument.flag!, argument.help!] as const)

  return corpusCommand({
    name,
    ...query.help!,
    before,
    options: [...options.values(), ...more, ...selectingOptions()],
  }).action((...words) => {
    const [paths, flags] = words.slice(argument ? 1 : 0) as [string[], CommonFlags & Record<string, unknown>]
    const given = Object.entries(parameters).map(([key, one]) => [
      key,
      one === argument ? words[0] : (flags[options.get(one)?.attributeName() ?? ''] ?? one.default),
    ])
    return perform(query, Object.fromEntries(given), new Invocation(flags), paths)
  })
}

export async function perform(
  query: Query,
  values: Record<string, unknown>,
  invocation: Invocation,
  paths: string[],
  { tellsDoubts = true } = {},
): Promise<void> {
  const [{ flags }, selection] = [invocation, invocation.select(paths)]
  query.check?.(values)
  checkStrategy(flags)
  invocation.catalogue = await catalogueNamed(flags.catalogue)
  checkFields(
    selection.where.map(({ field }) => field),
    invocation.catalogue,
  )
  await invocation.resolve(query.parameters, values)
  // An expression may run for ever. In a worker it leaves this thread free to hear Ctrl-C and to clear up.
  if (values.regex) flags.engine ??= 'parallel'

  await analyse(
    invocation.paths,
    flags,
    ({ corpora, corpus, corrections, scheduling, target }) => {
      const { catalogue } = invocation
      const [read, unused] = [{ ...corpus.read, catalogue }, unusedEntries(catalogue, corpus.sources)]
      if (unused.length > 0)
        warn(
          flags,
          `${flags.catalogue}: ${unused.length} of its rows name no file that was read, such as ${unused[0].file}`,
        )
      const source = fileSource(corpora, { read, corrections, once: query.readsFilesOnce })
      const setting = {
        ...scheduling,
        source,
        strategy: flags.strategy,
        onNotices: (notices: Notice[]) =>
          target.notify(notices.filter(({ about }) => tellsDoubts || about !== 'doubt')),
        onNews: (news: Message, isAskedFor?: boolean) => (isAskedFor || !flags.quiet) && tell(textOf(news, 'en')),
      }
      const runner = new Runner({ ...setting, onWarning: (message) => warn(flags, textOf(message, 'en')) }, query.needs)
      return writeTo(target.write, (output) => query.write!(runner.on(selection), values, output))
    },
    { alsoReads: invocation.alsoReads.concat(flags.catalogue ?? []) },
  )
}
