import { whole } from '../../src-shared/analyses/parameters.ts'
import { parserOf } from './options.ts'

/** The parser of an option's argument. */
export function wholeNumber(least: number, most: number = Infinity): (text: string) => number {
  return parserOf(whole(least, most))
}
