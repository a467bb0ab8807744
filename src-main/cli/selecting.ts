// The flags that choose texts and say what they are.
import { Option } from 'commander'
import { parseConditions } from '../../src-shared/analyses/parameters.ts'
import {
  entryFor,
  indexCatalogue,
  type CatalogueEntry,
  type CatalogueIndex,
} from '../../src-shared/text/catalogue/entries.ts'
import { FIELD_NAMES, folded } from '../../src-shared/text/fields.ts'
import type { Condition } from '../../src-shared/text/selection.ts'
import type { Source } from '../corpus/source.ts'
import { UsageError } from './exit.ts'
import { parserOf } from './options.ts'

export interface SelectingFlags {
  where?: Condition[]
  catalogue?: string
}

export function selectingOptions(): Option[] {
  const meaning =
    `only the texts whose ${FIELD_NAMES.join(', ')} or field of your own has this value; FIELD!=VALUE excludes. ` +
    'A value may be a list a,b or a range 1300..1399. Repeat it for several'
  return [
    new Option('--where <FIELD=VALUE>', meaning).argParser(parserOf<Condition[]>({ parse: parseConditions })),
    new Option('--catalogue <FILE>', 'a table of your own authors, titles, dates and further fields, by file'),
  ]
}

export async function catalogueNamed(path: string | undefined): Promise<CatalogueIndex> {
  if (path === '') throw new UsageError('a path is empty')
  return indexCatalogue(
    path === undefined ? [] : await (await import('../corpus/catalogue/read-catalogue.ts')).readCatalogue(path),
  )
}

/** A misspelt field would otherwise select nothing, or with != everything. */
export function checkFields(names: readonly string[], catalogue: CatalogueIndex, others: readonly string[] = []): void {
  const known = [...FIELD_NAMES, ...others]
  const own = new Set([...catalogue.values()].flatMap(({ fields }) => Object.keys(fields)))
  const unknown = names.find(
    (name) => !known.includes(name) && ![...own].some((field) => folded(field) === folded(name)),
  )
  if (unknown !== undefined)
    throw new UsageError(`there is no field "${unknown}"; there are ${[...known, ...own].join(', ')}`)
}

/** Those that name none of the files. */
export function unusedEntries(catalogue: CatalogueIndex, sources: readonly Source[]): CatalogueEntry[] {
  const byFile = indexCatalogue(
    [...catalogue.values()].map((entry) => ({ ...entry, file: entry.file.replace(/#\d+$/, '') })),
  )
  const used = new Set(sources.map(({ path }) => entryFor(byFile, path, 1)?.file))
  return [...catalogue.values()].filter(({ file }) => !used.has(file.replace(/#\d+$/, '')))
}
