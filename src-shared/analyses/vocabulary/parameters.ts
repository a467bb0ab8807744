import { whole, type Parameter } from '../parameters.ts'
import { GROUPINGS, type Grouping } from './groups.ts'

export const minCount = whole(1, Infinity, {
  flag: '--min-count <N>',
  help: 'leave out what occurs less often',
  default: 1,
})

export function groupedBy(usual: Grouping): Parameter<Grouping> {
  return {
    flag: '--by <UNIT>',
    help: `${GROUPINGS.join(', ')}, canto (the same as section), or a field of your catalogue`,
    default: usual,
    resource: 'grouping',
    parse: (name) => (name === 'canto' ? 'section' : name),
    accepts: (value) => typeof value === 'string' && value !== '',
  }
}

/** A label for the work whose key is `file`, or for those whose keys begin with `folder`. `path` is as it was typed. */
export type OwnLabel = Record<'label' | 'path' | 'file' | 'folder', string>

/** The window has none to give: its user labels a file in the library. */
export const labels: Parameter<OwnLabel[] | null, null> = {
  flag: '--label <NAME=PATH>',
  help: 'your own label for a file or a folder; repeat it for others',
  default: null,
  resource: 'labels',
  accepts: (value) => value === null,
  parse(text, earlier: object[] = []) {
    const [, label, path] = /^([^=]+)=(.+)$/s.exec(text) ?? []
    if (path === undefined) throw new RangeError('Give a label and a path, such as epic=furioso.xml.')
    return [...earlier, { label, path }]
  },
}
