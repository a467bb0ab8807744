type TypedArray = Uint8Array | Uint16Array | Int32Array | Uint32Array | Float64Array

/** A longer copy. */
export function grown<Numbers extends TypedArray>(numbers: Numbers, length: number): Numbers {
  const larger = new (numbers.constructor as new (length: number) => Numbers)(length)
  larger.set(numbers)
  return larger
}

export function sum(values: Iterable<number>): number {
  let total = 0
  for (const value of values) total += value
  return total
}
