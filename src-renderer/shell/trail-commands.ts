import { runCommand, useCommand } from '../bridge/commands.ts'
import { useTrail } from '../stores/trail.ts'

const MOUSE_BUTTONS: Readonly<Record<number, 'back' | 'forward'>> = { 3: 'back', 4: 'forward' }

export function useTrailCommands(): void {
  const trail = useTrail()
  useCommand('back', { run: () => trail.go(trail.previous), enabled: () => trail.previous >= 0 })
  useCommand('forward', { run: () => trail.go(trail.next), enabled: () => trail.next >= 0 })
  window.addEventListener('mouseup', ({ button }) => button in MOUSE_BUTTONS && void runCommand(MOUSE_BUTTONS[button]))
}
