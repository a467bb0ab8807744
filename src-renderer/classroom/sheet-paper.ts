import { h, type FunctionalComponent, type VNode } from 'vue'
import { markupOf, SHEET_STYLE, type Markup } from '../../src-shared/analyses/sheet/markup.ts'
import type { Item, SheetPage } from '../../src-shared/analyses/sheet/sheet.ts'
import type { SheetPartName } from '../../src-shared/verse/correction.ts'

// The HTML file has the same rules in a <style>, which the window's policy forbids.
const style = new CSSStyleSheet()
style.replaceSync(SHEET_STYLE)
document.adoptedStyleSheets.push(style)

interface Slots {
  /** Stands before an item, inside its label. */
  item?: (props: { item: Item; part: SheetPartName }) => VNode[]
  /** Closes a part that the teacher can add to. */
  part?: (props: { name: SheetPartName; heading: string }) => VNode[]
}

/** A page of a sheet, as the HTML file has it. */
export const SheetPaper: FunctionalComponent<{ page: SheetPage }, Record<string, never>, Slots> = (
  { page },
  { slots },
) => {
  function drawn(markup: Markup | string, within: SheetPartName | null): VNode | string {
    if (typeof markup === 'string') return markup
    const { tag, attributes, item, part } = markup
    const name = part ? part.name : within
    const children = markup.children.map((child) => drawn(child, name))
    if (item && name && slots.item)
      return h('label', { key: item.key, class: { item: true, struck: item.struck } }, [
        slots.item({ item, part: name }),
        ...children,
      ])
    return h(tag, attributes, [...children, part && name && slots.part?.({ name, heading: part.heading })])
  }
  return drawn(markupOf(page), null)
}
SheetPaper.props = ['page']
