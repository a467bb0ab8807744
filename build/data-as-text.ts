import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import type { Plugin } from 'rolldown'

const DATA = /[/\\]resources[/\\].*\.json$/

/** Gives each its own file. */
export const DATA_APART = {
  groups: [{ test: DATA, debugName: 'data', name: (id: string): string => basename(id, '.json') }],
}

/**
 * Bundles the lexicon and the models as text for `JSON.parse`, which V8 reads several times as fast as the same data
 * written as code. It is all ASCII, so that a file of it needs no decoding.
 */
export function dataAsText(): Plugin {
  return {
    name: 'data-as-text',
    load: {
      filter: { id: DATA },
      handler(id) {
        const json = JSON.stringify(JSON.parse(readFileSync(id, 'utf8')))
        const ascii = json.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
        return { code: `export default JSON.parse(${JSON.stringify(ascii)})`, moduleType: 'js' }
      },
    },
  }
}
