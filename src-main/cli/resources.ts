// What the flags that name files stand for.
import { join, resolve, sep } from 'node:path'
import type { Parameters, Resource } from '../../src-shared/analyses/parameters.ts'
import type { CatalogueIndex } from '../../src-shared/text/catalogue/entries.ts'
import type { Condition, Selection } from '../../src-shared/text/selection.ts'
import { UsageError } from './exit.ts'
import type { CommonFlags } from './flags.ts'
import { checkFields, type SelectingFlags } from './selecting.ts'

/** One run of a command, as it gathers what it will read. */
export class Invocation {
  readonly flags: CommonFlags & SelectingFlags
  catalogue: CatalogueIndex = new Map()
  /** Of texts. Each is a corpus. */
  readonly paths: string[] = []
  /** Other files, which must not be written over either. */
  readonly alsoReads: string[] = []

  constructor(flags: CommonFlags) {
    this.flags = flags
  }

  /** Puts what they stand for in place of the values that name files. */
  async resolve(parameters: Parameters, values: Record<string, unknown>): Promise<void> {
    for (const [key, { resource }] of Object.entries(parameters)) {
      if (resource && values[key] !== null) values[key] = await RESOURCES[resource](values[key] as never, this, values)
    }
  }

  select(paths: readonly string[]): Selection {
    return {
      scopes: paths.map((path) => ({ level: 'corpus', id: this.paths.push(path) })),
      where: this.flags.where ?? [],
    }
  }
}

type Resolve = (given: never, invocation: Invocation, values: Readonly<Record<string, unknown>>) => unknown

/** Each turns what a flag gives into what the query takes. Heavy code is loaded inside it. */
const RESOURCES: Record<Resource, Resolve> = {
  model: (name: string, { flags }, { download }) => ({
    name,
    open: async () => (await import('./choose-model.ts')).chooseEncoder(name, download === true, flags),
  }),
  selection: (paths: string[], invocation) => invocation.select(paths),
  field(name: string, { catalogue }) {
    checkFields([name], catalogue)
    return name
  },
  unconditioned: (paths: string[], invocation) => ({ ...invocation.select(paths), where: [] }),
  conditions(where: Condition[], { catalogue }) {
    checkFields(
      where.map(({ field }) => field),
      catalogue,
    )
    return where
  },
  reviews: () => null,
  fields(names: string[], { catalogue }) {
    checkFields(names, catalogue)
    return names
  },
  grouping(name: string, { catalogue }) {
    checkFields([name], catalogue, ['section', 'canto'])
    return name
  },
  dictionary: async (given, invocation) => (await import('./dictionaries.ts')).readDictionaries(given, invocation),
  async stopwords(choice: string, invocation) {
    if (choice === '') throw new UsageError('--stopwords is empty')
    if (choice === 'none' || choice === 'builtin') return choice
    const { files, ...lists } = await (await import('../corpus/stopword-lists.ts')).readStopwordLists(choice)
    invocation.alsoReads.push(...files)
    return lists
  },
  labels: (labels: { path: string }[]) =>
    labels.map((own) => {
      const file = own.path === '-' ? '-' : resolve(own.path)
      return { ...own, file, folder: join(file, sep) }
    }),
}
