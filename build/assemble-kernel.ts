// Assembles the WebAssembly kernels. The results are committed, so that nothing else needs an assembler.
import { readFileSync, writeFileSync } from 'node:fs'
import wabt from 'wabt'

/** Each has its source in a .wat file, and is kept in a .json file. */
export const KERNELS = ['text/pieces/kernel', 'verse/model/network']

export const fileOf = (kernel: string, extension: string): URL =>
  new URL(`../src-shared/${kernel}.${extension}`, import.meta.url)

/** As the text of its .json file: one string, in base 64. */
export async function assembleKernel(kernel: string): Promise<string> {
  const module = (await wabt()).parseWat(`${kernel}.wat`, readFileSync(fileOf(kernel, 'wat'), 'utf8'))
  module.validate()
  return `${JSON.stringify(Buffer.from(module.toBinary({}).buffer).toString('base64'))}\n`
}

if (import.meta.main) for (const kernel of KERNELS) writeFileSync(fileOf(kernel, 'json'), await assembleKernel(kernel))
