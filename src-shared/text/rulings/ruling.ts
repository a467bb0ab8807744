import type { LineKind } from '../document.ts'

/** What the user may say that a line is. */
export const RULED_KINDS = {
  verse: 'verse',
  prose: 'prose',
  heading: 'heading',
  note: 'note',
  'not-text': 'furniture',
} as const satisfies Record<string, LineKind>

/** A `join` ties the line to what stands before it, and a `split` has it begin anew. */
export const LAYOUT_ACTIONS = [
  'verse',
  'prose',
  'heading',
  'note',
  'not-text',
  'join-verse',
  'split-verse',
  'join-stanza',
  'split-stanza',
  'join-poem',
  'split-poem',
] as const

export type LayoutAction = (typeof LAYOUT_ACTIONS)[number]

/** Finds a line again by its words and its neighbours', however they are typed. */
export interface Anchor {
  line: string
  before?: string
  after?: string
  /** How many other places had the same words. */
  twins?: number
  /** Which of those places it is, from 1, where not even their neighbours differ. */
  nth?: number
}

/** The user's word on the layout of a line. Rulings are applied in order, so of two on one line the later wins. */
export interface LayoutRuling extends Anchor {
  action: LayoutAction
  /** The file's name, after its folder's. */
  file: string
  /** Hashes of some passages of the file, which tell it from another of that name. */
  sample?: string
  /** It holds for every line with the same words but for numbers. */
  alike?: boolean
}

export function isKind(action: LayoutAction): action is keyof typeof RULED_KINDS {
  return action in RULED_KINDS
}

/** As a ruling names it. */
export function fileOf(path: string): string {
  return path.normalize().split(/[\\/]/).slice(-2).join('/')
}

/** Whether the ruling may be of this file. Only the text can tell for certain. */
export function namesFile({ file }: Pick<LayoutRuling, 'file'>, path: string): boolean {
  return fileOf(file).split('/').at(-1) === fileOf(path).split('/').at(-1)
}
