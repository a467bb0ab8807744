<script setup lang="ts">
import { computed } from 'vue'
import { inLanguage } from '../../src-shared/language/catalogue.ts'
import { language } from '../language/catalogue.ts'
import { term } from '../language/terms.ts'
import { entryFor } from './look-up.ts'
import { glossary } from './store.ts'

const { name, label } = defineProps<{ name: string; label?: string }>()
const entry = computed(() => entryFor(name))
const text = computed(() => label ?? term(name))
</script>

<!-- One of the engine's names, which opens the glossary at its entry if it has one. -->
<template>
  <a
    v-if="entry"
    href="#glossary"
    :title="inLanguage(entry.meaning, language())"
    @click.prevent="glossary.opened = { at: entry }"
    >{{ text }}</a
  >
  <template v-else>{{ text }}</template>
</template>

<style scoped>
a {
  color: inherit;
  text-decoration: underline dotted var(--edge);
  text-underline-offset: 0.2em;
  cursor: help;
}
</style>
