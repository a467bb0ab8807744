<script setup lang="ts">
import type { Boundary } from '../../../src-shared/verse/explanation.ts'
import GlossaryTerm from '../../glossary/GlossaryTerm.vue'
import { t } from './strings.ts'

defineProps<{ syllables: readonly string[]; boundaries: readonly Boundary[] }>()
</script>

<template>
  <dl>
    <template v-for="{ after, rule, example } in boundaries" :key="after">
      <dt class="book" lang="it">{{ syllables[after - 1]?.trim() }} | {{ syllables[after]?.trim() }}</dt>
      <dd>
        <GlossaryTerm :name="rule" /> <small v-if="example" class="quiet">{{ t.asIn(example) }}</small>
      </dd>
    </template>
  </dl>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  align-items: baseline;
  gap: 0 12px;
  margin: 4px 0 0;
}

small {
  white-space: nowrap;
}
</style>
