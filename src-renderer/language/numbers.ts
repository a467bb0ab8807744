import { language } from './catalogue.ts'

const formats = new Map<string, Intl.NumberFormat>()

function format(value: number, style: 'decimal' | 'percent', digits: number): string {
  const key = `${language()} ${style} ${digits}`
  if (!formats.has(key)) {
    const options = { style, minimumFractionDigits: digits, maximumFractionDigits: digits }
    formats.set(key, new Intl.NumberFormat(language(), options))
  }
  return formats.get(key)!.format(value)
}

export function number(value: number, digits: number = 0): string {
  return format(value, 'decimal', digits)
}

/** `share` runs from 0 to 1. */
export function percent(share: number, digits: number = 1): string {
  return format(share, 'percent', digits)
}

/** For a catalogue: `verses: [counted('verse', 'verses'), counted('verso', 'versi')]`. */
export function counted(one: string, many: string): (count: number) => string {
  return (count) => `${number(count)} ${count === 1 ? one : many}`
}
