import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { decodeText } from '../../src-main/corpus/encoding.ts'
import { findSources } from '../../src-main/corpus/find-sources.ts'
import { sharedData } from '../shared-data.ts'

/** About 20 MB, mostly prose. */
export const ITALIAN = sharedData('languages', 'text', 'italian')
export const COMMEDIA = sharedData('commedia')

export async function textsOf(folder: string): Promise<string[]> {
  const { sources } = await findSources([folder])
  return Promise.all(sources.map(async ({ path }) => (await decodeText(readFileSync(path))).text))
}

/** Writes a folder's texts into one file, so many times over. Returns its megabytes. */
export async function repeatInto(path: string, folder: string, times: number): Promise<number> {
  const once = Buffer.from((await textsOf(folder)).map((text) => `${text.replace(/^\uFEFF/, '')}\n\n`).join(''))
  mkdirSync(dirname(path), { recursive: true })
  for (let time = 0; time < times; time++) writeFileSync(path, once, { flag: time === 0 ? 'w' : 'a' })
  return (times * once.length) / 1e6
}
