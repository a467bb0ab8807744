import { InvalidArgumentError } from 'commander'

/** The parser of an option's argument. */
export function wholeNumber(least: number, most: number = Infinity): (text: string) => number {
  return (text) => {
    if (/^\d{1,15}$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text)
    throw new InvalidArgumentError(`Give a whole number from ${least}${most === Infinity ? ' up' : ` to ${most}`}.`)
  }
}
