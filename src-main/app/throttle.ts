/** Acts at once, and then at most once in each period. The last call is never lost. */
export function throttle(milliseconds: number, act: () => void): () => void {
  let state: 'idle' | 'resting' | 'owed' = 'idle'
  function call(): void {
    if (state !== 'idle') return void (state = 'owed')
    state = 'resting'
    act()
    setTimeout(() => {
      const isOwed = state === 'owed'
      state = 'idle'
      if (isOwed) call()
    }, milliseconds)
  }
  return call
}
