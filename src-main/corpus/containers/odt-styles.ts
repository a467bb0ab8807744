import { inPoints } from '../markup/lengths.ts'
import type { Attributes } from '../markup/walk.ts'
import { attribute } from './metadata.ts'
import type { Style, Styles } from './styles.ts'

/** Takes each element as it opens: named styles are in one file, and direct formatting is a style in the other. */
export function styleReader(styles: Styles): (name: string, attributes: Attributes) => void {
  let style: Style = {}
  return (name, attributes) => {
    if (name === 'style') {
      style = styles.define(styleName(attributes, 'name'))
      style.parent = styleName(attributes, 'parent-style-name') || undefined
    } else if (name === 'text-properties') {
      const display = attribute(attributes, 'display')
      if (display !== undefined) style.isHidden = display === 'none'
      const position = attribute(attributes, 'text-position')
      if (position !== undefined) style.isRaised = /^(?:super|[1-9])/.test(position)
    } else if (name === 'paragraph-properties') {
      const [before, after] = ['margin-top', 'margin-bottom'].map((side) => inPoints(attribute(attributes, side)))
      if (before >= 0) style.before = before
      if (after >= 0) style.after = after
    } else if (name.endsWith('-style')) style = {}
  }
}

export function styleName(attributes: Attributes, key: string): string {
  return attribute(attributes, key)?.replaceAll('_20_', ' ') ?? ''
}
