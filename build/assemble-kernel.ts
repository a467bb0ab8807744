// Assembles the WebAssembly kernel. The result is committed, so that nothing else needs an assembler.
import { readFileSync, writeFileSync } from 'node:fs'
import wabt from 'wabt'

const FOLDER = new URL('../src-shared/text/pieces/', import.meta.url)

/** In base 64. */
export async function assembleKernel(): Promise<string> {
  const module = (await wabt()).parseWat('kernel.wat', readFileSync(new URL('kernel.wat', FOLDER), 'utf8'))
  module.validate()
  return Buffer.from(module.toBinary({}).buffer).toString('base64')
}

if (import.meta.main) writeFileSync(new URL('kernel.json', FOLDER), `${JSON.stringify(await assembleKernel())}\n`)
