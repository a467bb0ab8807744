import type { WordLists } from '../../src-shared/analyses/spelling/recipe.ts'
import { textOf } from '../../src-shared/language/message.ts'
import { readDictionary } from '../engines/dictionary-files.ts'
import { chooseEngine } from './choose-engine.ts'
import { UsageError } from './exit.ts'
import type { CommonFlags } from './flags.ts'
import { warn } from './messages.ts'

/** What `--dictionary` names, if it is given. */
export async function readDictionaries(
  given: unknown,
  { flags, alsoReads }: { flags: CommonFlags; alsoReads: string[] },
): Promise<WordLists> {
  const names = new Set<string>(Array.isArray(given) ? given : ['builtin'])
  if (names.has('') || flags.output === '') throw new UsageError('a path is empty')
  if (names.has('-')) throw new UsageError('a dictionary cannot come from standard input')
  const [builtIn, lists, engine] = [names.delete('builtin'), [] as Map<string, number>[], chooseEngine(flags)]
  try {
    for (const name of names) {
      const { counts, warnings, paths } = await readDictionary(name, engine)
      for (const warning of warnings) warn(flags, textOf(warning, 'en'))
      for (const path of paths) alsoReads.push(path)
      lists.push(counts)
    }
  } finally {
    await engine.close()
  }
  return { key: crypto.randomUUID(), builtIn, lists }
}
