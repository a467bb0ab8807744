import { onActivated, onDeactivated, ref, type Ref } from 'vue'

/** False while the component's view is behind another: views are kept alive, but must not work unseen. */
export function useShown(): Ref<boolean> {
  const shown = ref(true)
  onActivated(() => (shown.value = true))
  onDeactivated(() => (shown.value = false))
  return shown
}
