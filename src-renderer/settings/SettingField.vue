<script setup lang="ts">
import { useId } from 'vue'

defineProps<{ label: string; hint?: string }>()
defineSlots<{ default(props: { control: { id: string; 'aria-describedby'?: string } }): unknown }>()
const id = useId()
</script>

<!-- A row of the dialog. The slot binds `control` to its field, which the label and the hint then describe. -->
<template>
  <div class="field">
    <label :for="id">{{ label }}</label>
    <div class="row"><slot :control="{ id, 'aria-describedby': hint && `${id}-hint` }" /></div>
    <small v-if="hint" :id="`${id}-hint`" class="quiet">{{ hint }}</small>
  </div>
</template>

<style scoped>
.field {
  display: grid;
  grid-template-columns: var(--labels) minmax(0, 1fr);
  gap: 3px 0;
}

small {
  grid-column: 2;
}
</style>
