<script setup lang="ts">
defineProps<{ label: string }>()
const text = defineModel<string>({ required: true })
</script>

<template>
  <input v-model="text" type="search" maxlength="100" :aria-label="label" :placeholder="label" />
</template>
