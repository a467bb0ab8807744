// By its second click, a double click on Split would meet Join, and one on Remove the next entry's Remove.
let hasActed = false

function guard(event: Event, isRepeat: boolean): void {
  if (!isRepeat) hasActed = false
  if (!hasActed) return
  event.preventDefault()
  event.stopImmediatePropagation()
}

for (const name of ['mousedown', 'click'] as const)
  window.addEventListener(name, (event) => guard(event, event.detail > 1), true)
window.addEventListener('keydown', (event) => guard(event, event.repeat && event.key === 'Enter'), true)

/** Drops the further clicks of the double click that is being handled, wherever they land, and a held Enter's repeats. */
export function actOnce(): void {
  hasActed = true
}
