import { isSelection, type Selection } from '../../src-shared/text/selection.ts'

/** The texts that some figures cover and the choices behind them, each under its path in the request. */
export interface Method {
  selections: [role: string, selection: Selection][]
  options: [name: string, value: string][]
}

/** Requests differ from view to view, but all name their texts by selections. What is unset is left out. */
export function readRequest(request: object): Method {
  const method: Method = { selections: [], options: [] }

  function visit(path: string, value: unknown): void {
    if (value === null || value === undefined || value === '') return
    if (isSelection(value)) {
      method.selections.push([path, value])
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

/** A name may hold a line end, which would forge a line of the note. It is written as in JSON, like any control character. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, (character) =>
    character === '\n' ? '\\n' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}
