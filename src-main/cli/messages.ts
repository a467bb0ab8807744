import { textOf, type Message } from '../../src-shared/language/message.ts'
import type { Notice } from '../corpus/chunks.ts'
import type { FoundSources } from '../corpus/source.ts'

export const CLEAR_LINE = '\r\x1b[K'

/** One line on standard error. A file's name may hold control characters, which a terminal would obey. */
export function tell(message: string): void {
  const plain = message.replace(/\p{Cc}/gu, (control) => JSON.stringify(control).slice(1, -1))
  process.stderr.write(`${canRedraw() ? CLEAR_LINE : ''}terzina: ${plain}\n`)
}

export function canRedraw(): boolean {
  return process.stderr.isTTY === true && process.env.TERM !== 'dumb'
}

/** Tells the user what befell each file, once, and remembers the failures for the exit code. */
export class Messages {
  readonly failedPaths = new Set<string>()
  private readonly told = new Set<string>()
  private readonly quiet: boolean

  constructor(quiet: boolean) {
    this.quiet = quiet
  }

  noteSkipped({ skipped }: FoundSources): void {
    for (const { path, name, cause } of skipped.filter(({ failed }) => failed)) this.fail(path, name, cause)
    const clutter = skipped.filter(({ failed }) => !failed)
    if (clutter.length === 0) return
    const others = clutter.length > 1 ? ` and ${clutter.length - 1} more; "terzina inspect" lists them` : ''
    this.warn(`skipped ${clutter[0].name} (${textOf(clutter[0].cause, 'en')})${others}`)
  }

  notify(notices: readonly Notice[]): void {
    for (const { source, about, message } of notices) {
      if (about === 'failure') this.fail(source.path, source.name, message)
      else this.warn(`warning: ${source.name}: ${textOf(message, 'en')}`)
    }
  }

  fail(path: string, name: string, cause: Message): void {
    this.failedPaths.add(path)
    this.once(`${name}: ${textOf(cause, 'en')}`)
  }

  private warn(message: string): void {
    if (!this.quiet) this.once(message)
  }

  private once(message: string): void {
    if (!this.told.has(message)) tell(message)
    this.told.add(message)
  }
}

export function warn({ quiet }: { quiet?: boolean }, message: string): void {
  if (!quiet) tell(`warning: ${message}`)
}
