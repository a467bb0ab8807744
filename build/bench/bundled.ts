import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { build } from 'rolldown'

/**
 * A module bundled as the command line and the app are. V8 does not fold a constant that is imported from another
 * module, so the sources, run as they are, are slower than what users get.
 */
export async function bundled<Module>(source: URL, scratch: string): Promise<Module> {
  const file = join(scratch, 'bundle.mjs')
  await build({ input: fileURLToPath(source), platform: 'node', output: { file } })
  return (await import(pathToFileURL(file).href)) as Module
}
