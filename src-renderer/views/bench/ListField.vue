<script setup lang="ts">
import { number } from '../../language/numbers.ts'
import { t } from './strings.ts'

/** With `fractions`, a comma is a decimal mark. With `optional`, the list may be empty. */
const props = defineProps<{
  label: string
  min: number
  max: number
  fractions?: boolean
  optional?: boolean
  single?: boolean
}>()
const values = defineModel<number[]>({ required: true })

/** A list that is out of bounds is shown as such, and keeps the form from being sent. */
function change({ target }: Event): void {
  const field = target as HTMLInputElement
  const words = field.value.split(props.fractions ? /,?\s+|;/ : /[\s,;]+/).filter(Boolean)
  const typed = [...new Set(words.map((word) => Number(word.replace(',', '.'))))].sort((a, b) => a - b)
  const fits = (value: number): boolean =>
    value >= props.min && value <= props.max && (props.fractions || Number.isInteger(value))
  const isValid = typed.every(fits) && (typed.length > 0 || props.optional) && typed.length <= (props.single ? 1 : 100)
  field.setCustomValidity(isValid ? '' : t.numbers(number(props.min, props.fractions ? 2 : 0), number(props.max)))
  if (field.reportValidity()) values.value = typed
}
</script>

<template>
  <label>
    <span class="quiet">{{ label }}</span>
    <input
      type="text"
      :size="single ? 3 : 7"
      :value="values.join(' ')"
      :placeholder="optional ? t.automatic : ''"
      @change="change"
    />
  </label>
</template>
