import type { Unit } from '../text/unit.ts'
import { TOPICS, type Correction, type Topic } from '../verse/correction.ts'

/** What a layer is made from, besides its unit: other layers, and the user's own work. */
export type Need = AnyLayer | Topic

/** Gives a layer that is needed. It is made once for a unit, however many layers ask for it. */
export type LayerOf = <Value>(layer: Layer<Value>) => Value

/** What is derived from one unit alone, so that any engine can make it. Values and options cross by structured clone. */
export interface Layer<Value, Options = void> {
  name: string
  /** Raise it when the values change: those that libraries hold are then made again. */
  version: number
  /** A value goes stale when its unit or one of these changes, and only then. */
  needs: readonly Need[]
  /** The library keeps the values, which must then be plain JSON. */
  stored?: boolean
  /**
   * How little of a file it can do with: `lines` needs no unit's title or numbers, `text` not even lines, and `bytes`
   * takes `utf8` where it is given. The less it needs, the more of the reading is left to the workers.
   */
  reads?(options: Options): 'lines' | 'text' | 'bytes'
  /** Whether a text in another language is worth a warning. By default, if it needs corrections. */
  isForItalian?(options: Options): boolean
  /** About how much text a worker should be given at a time, where the usual megabyte is too little. */
  chunkBytes?(options: Options): number | undefined
  /** Called once for each chunk of units. It is given the corrections on the topics that it needs, and no others. */
  open(options: Options, corrections: readonly Correction[]): Maker<Value> | Promise<Maker<Value>>
}

export type Maker<Value> = (unit: Unit, layerOf: LayerOf) => Value

/** A layer whose values add up. The library also keeps their totals, for each work and corpus. */
export interface Sum<Value, Options = void> extends Layer<Value, Options> {
  /** Associative. The values come in reading order, and there may be none. It may change the first. */
  total(values: Value[]): Value
  /** Takes a part out of a total, so that a correction need not add up all the others. Only for a sum whose order does not matter. */
  without?(total: Value, part: Value): Value
  /** A quicker way to the total of many units than a value for each. */
  adder?(options: Options, corrections: readonly Correction[]): { add(unit: Unit): void; total(): Value }
  /** Lets an engine with a shuffle add up on its workers. Deals out the keys, each always to the same share. */
  scatter?(value: Value, shares: number): Value[]
  /** Spark's strategy of least communication: the driver turns each unit into a text, of which executors make `layer`. */
  onDriver?: { open(options: Options, corrections: readonly Correction[]): (unit: Unit) => string; layer: Sum<Value> }
}

/** A sum that is quicker to add up than to make unit by unit. */
export function summed<Value, Options = void>(
  sum: Omit<Sum<Value, Options>, 'open'> & Required<Pick<Sum<Value, Options>, 'adder'>>,
): Sum<Value, Options> {
  return {
    ...sum,
    open: (options, corrections) => (unit) => {
      const { add, total } = sum.adder(options, corrections)
      add(unit)
      return total()
    },
  }
}

export type AnyLayer = Layer<unknown, never>

export function isSum(layer: AnyLayer): layer is Sum<unknown, never> {
  return 'total' in layer
}

/** The topics of correction among some needs, and among all that they need in turn. */
export function topicsIn(needs: readonly Need[]): Topic[] {
  const all = [...needs, ...layersIn(needs).flatMap((layer) => layer.needs)]
  return TOPICS.filter((topic) => all.includes(topic))
}

export function needsCorrections({ needs }: Pick<AnyLayer, 'needs'>): boolean {
  return topicsIn(needs).length > 0
}

/** The layers among some needs, and all that they need in turn. */
export function layersIn(needs: readonly Need[]): AnyLayer[] {
  return [...new Set(needs.flatMap((need) => (typeof need === 'string' ? [] : [need, ...layersIn(need.needs)])))]
}
