/** The items in order, in lists of about `size`. One that is larger is a list by itself. */
export function batchesOf<Item extends { size: number }>(
  items: readonly Item[],
  size: number,
  most: number = Infinity,
): Item[][] {
  const batches: Item[][] = []
  let room = -1
  for (const item of items) {
    if (item.size > room || batches.at(-1)!.length >= most) [batches[batches.length], room] = [[], size]
    batches.at(-1)!.push(item)
    room -= item.size
  }
  return batches
}
