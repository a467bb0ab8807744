import { z } from 'zod'
import { id, scope, type Scope } from '../../src-shared/contract/message.ts'

/** The texts that some figures cover and the choices behind them, each under its path in the request. */
export interface Method {
  scopes: [role: string, scope: Scope][]
  options: [name: string, value: string][]
}

/** How the Vocabulary view names its texts. What narrows them further is among the options. */
const selection = z.looseObject({ corpusId: id, documentId: id.nullable(), sectionId: id.nullable() })

/** Requests differ from view to view, but all name their texts in one of two ways. What is unset is left out. */
export function readRequest(request: object): Method {
  const method: Method = { scopes: [], options: [] }

  function visit(path: string, value: unknown): void {
    const [asScope, asSelection] = [scope.safeParse(value).data, selection.safeParse(value).data]
    // In the command line's words. The lists that the user has edited follow in full.
    if (path === 'stopwords') method.options.push([path, value === null ? 'none' : 'builtin'])
    if (value === null || value === undefined || value === '') return
    if (asScope) {
      method.scopes.push([path, asScope])
    } else if (asSelection) {
      const { corpusId, documentId, sectionId, ...rest } = asSelection
      const level = sectionId ? 'section' : documentId ? 'document' : 'corpus'
      method.scopes.push([path, { level, id: sectionId ?? documentId ?? corpusId }])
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
