import type { Layer } from '../../layers/layer.ts'
import { tags } from '../../layers/tags.ts'
import { tokens } from '../../layers/tokens.ts'
import { headOf } from '../../text/unit.ts'
import { headsBy } from '../heads.ts'
import type { Search } from './search-terms.ts'
import { searcher, type Hit } from './search.ts'
import type { IndexedPassage } from './word-index.ts'

interface Searching<Value> {
  query: Search | null
  valueOf(passage: IndexedPassage, hits: Hit[]): Value
}

/** A layer made from a unit's words and its matches. It comes in two kinds, so that written words wait for no tagger. */
export function searchLayers<Options, Value>(
  name: string,
  open: (options: Options) => Searching<Value>,
): Record<'written' | 'tagged', Layer<Value, Options>> {
  const layer = (isTagged: boolean): Layer<Value, Options> => ({
    name: isTagged ? `${name}, tagged` : name,
    version: 1,
    needs: isTagged ? [tokens, tags] : [tokens],
    isForItalian: () => false,
    async open(options) {
      const { query, valueOf } = open(options)
      const search = query && searcher(query, await headsBy(query.countBy))
      return (unit, layerOf) => {
        const passage = { ...layerOf(tokens), unit: headOf(unit), ...(isTagged && { tags: layerOf(tags) }) }
        return valueOf(passage, search?.([passage]) ?? [])
      }
    },
  })
  return { written: layer(false), tagged: layer(true) }
}
