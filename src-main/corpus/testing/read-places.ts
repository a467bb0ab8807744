import type { TextDocument } from '../../../src-shared/text/document.ts'
import { PlaceFinder } from '../../../src-shared/text/places/place-finder.ts'
import type { ReadOptions } from '../reading.ts'
import { readParts } from './read-bytes.ts'

/** The parts of a file held in memory, with their places. */
export async function readPlaced(name: string, content: string, options: ReadOptions = {}): Promise<TextDocument[]> {
  const finder = new PlaceFinder()
  return (await readParts(name, content, options)).map(({ document }, index) => {
    finder.add(document, index > 0 && document.sections.at(0)?.title === null)
    return document
  })
}
