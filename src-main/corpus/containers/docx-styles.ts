import type { Attributes } from '../markup/walk.ts'
import { attribute, eachElement } from './metadata.ts'
import { kindOfStyle, Styles, type Style } from './styles.ts'

/** Stands for the style of a paragraph that names none. */
export const PLAIN = ''
/** The outline level of text that is no heading. */
const BODY_LEVEL = 9
/** In half points above the line. */
const RAISED = 5

export function readStyles(xml: string | null): Styles {
  const styles = new Styles()
  let style = styles.defaults
  eachElement(xml, (name, attributes) => {
    const value = (key = 'val'): string => attribute(attributes, key) ?? ''
    if (name === 'style') {
      style = styles.define(value('styleId'))
      if (value('type') === 'paragraph' && value('default') === '1') styles.define(PLAIN).parent = value('styleId')
    } else if (name === 'basedOn') style.parent = value()
    // A style's id is in the user's language, but its name is in English.
    else if (name === 'name' && kindOfStyle(value())) style.kind = kindOfStyle(value())
    else setProperty(style, name, attributes)
  })
  return styles
}

export function setProperty(style: Style, name: string, attributes: Attributes): void {
  if (name === 'vertAlign') style.isRaised = attribute(attributes, 'val') === 'superscript'
  else if (name === 'position') style.isRaised ||= Number(attribute(attributes, 'val')) >= RAISED
  else if (name === 'vanish') style.isHidden = !/^(?:0|false|off)$/.test(attribute(attributes, 'val') ?? '')
  else if (name === 'framePr') style.isInitial = /^(?:drop|margin)$/.test(attribute(attributes, 'dropCap') ?? '')
  else if (name === 'outlineLvl' && Number(attribute(attributes, 'val')) < BODY_LEVEL) style.kind = 'heading'
  else if (name === 'outlineLvl' && style.kind !== 'furniture') style.kind = null
  for (const side of name === 'spacing' ? (['before', 'after'] as const) : []) {
    const twentieths = Number(attribute(attributes, side))
    if (twentieths >= 0) style[side] = twentieths / 20
  }
}
