import type { Message } from '../../src-shared/language/message.ts'

export interface Source {
  /** Absolute, or `-` for standard input. */
  path: string
  /** Relative to the folder given, with `/` between folders. A file given by itself has its own name. */
  name: string
  /** The name of the folder that holds it. */
  folder: string | null
  /** In bytes. Null for standard input and pipes, which can be read only once. */
  size: number | null
  /** In milliseconds since 1970. */
  modified: number
  /** The folder given, within which it may include other files. For a file given by itself, its own folder is. */
  root?: string
  /** The files that it takes in by XInclude. `modified` is the latest of theirs and its own. */
  includes?: string[]
}

export interface Skipped {
  path: string
  name: string
  cause: Message
  /** True when a text was lost by it; false for clutter and for second ways to the same file. */
  failed: boolean
}

/** The files that one path leads to. */
export interface Corpus {
  path: string
  sources: readonly Source[]
}

/** Null if any is a stream. */
export function sizeOf(sources: readonly Source[]): number | null {
  return sources.every(({ size }) => size !== null) ? sources.reduce((sum, { size }) => sum + size!, 0) : null
}

export interface FoundSources {
  sources: Source[]
  skipped: Skipped[]
}
