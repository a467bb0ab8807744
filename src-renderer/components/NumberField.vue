<script setup lang="ts">
const { min, max } = defineProps<{ label: string; min: number; max: number }>()
const value = defineModel<number>({ required: true })

/** What is typed is brought within the limits, so that no request is refused. */
function change({ target }: Event): void {
  const field = target as HTMLInputElement
  const typed = Number.isNaN(field.valueAsNumber) ? value.value : Math.round(field.valueAsNumber)
  value.value = field.valueAsNumber = Math.min(max, Math.max(min, typed))
}
</script>

<template>
  <label>
    <span class="quiet">{{ label }}</span>
    <input type="number" :min="min" :max="max" :value="value" @change="change" />
  </label>
</template>
