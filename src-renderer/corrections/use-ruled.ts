import { computed, type WritableComputedRef } from 'vue'
import { subjectOf, type Correction } from '../../src-shared/verse/correction.ts'
import { useCorrections } from '../stores/corrections.ts'

/**
 * One field of the correction on a subject, as a control's model. Undefined leaves the matter to the engine.
 * `subject` is the correction without that field.
 */
export function useRuled<Kind extends Correction, Field extends keyof Kind>(
  field: Field,
  subject: () => Omit<Kind, Field>,
): WritableComputedRef<Kind[Field] | undefined> {
  const corrections = useCorrections()
  const made = computed(() => corrections.bySubject.get(subjectOf(subject() as Kind)))
  return computed({
    get: () => (made.value as Kind | undefined)?.[field],
    set(value) {
      if (value !== undefined) void corrections.add([{ ...(subject() as Kind), [field]: value }])
      else if (made.value) void corrections.withdraw(made.value.id)
    },
  })
}
