import { z } from 'zod'
import { id, scope } from '../../src-shared/contract/message.ts'
import { isSelection, selectionOf, type Selection } from '../../src-shared/text/selection.ts'

/** The texts that some figures cover and the choices behind them, each under its path in the request. */
export interface Method {
  selections: [role: string, selection: Selection][]
  options: [name: string, value: string][]
}

/** How the Vocabulary view names its texts. What narrows them further is among the options. */
const selection = z.looseObject({ corpusId: id, documentId: id.nullable(), sectionId: id.nullable() })

/** Requests differ from view to view, but all name their texts in one of two ways. What is unset is left out. */
export function readRequest(request: object): Method {
  const method: Method = { selections: [], options: [] }

  function visit(path: string, value: unknown): void {
    const [asScope, asSelection] = [scope.safeParse(value).data, selection.safeParse(value).data]
    // In the command line's words. The lists that the user has edited follow in full.
    if (path === 'stopwords') method.options.push([path, value === null ? 'none' : 'builtin'])
    if (value === null || value === undefined || value === '') return
    if (isSelection(value)) {
      method.selections.push([path, value])
      for (const { field, not, values } of value.where) visit(`${path}.${field}${not ? '!' : ''}`, values.join())
    } else if (asScope) {
      method.selections.push([path, selectionOf(asScope)])
    } else if (asSelection) {
      const { corpusId, documentId, sectionId, ...rest } = asSelection
      const level = sectionId ? 'section' : documentId ? 'document' : 'corpus'
      method.selections.push([path, selectionOf({ level, id: sectionId ?? documentId ?? corpusId })])
      visit(path, rest)
    } else if (typeof value !== 'object') {
      method.options.push([path, String(value).replace(/\s*[\r\n]\s*/g, ' / ')])
    } else if (Array.isArray(value) && value.every((item) => typeof item !== 'object')) {
      visit(path, value.join(' '))
    } else {
      for (const [key, inner] of Object.entries(value)) visit(path ? `${path}.${key}` : key, inner)
    }
  }

  visit('', request)
  return method
}
