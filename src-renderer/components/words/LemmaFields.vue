<script setup lang="ts">
import { PARTS_OF_SPEECH } from '../../../src-shared/analyses/vocabulary/parts-of-speech.ts'
import { posName, t } from './strings.ts'

defineProps<{ label: string }>()
const lemma = defineModel<string>('lemma', { required: true })
/** Empty for the tagger's own. */
const pos = defineModel<string>('pos', { required: true })
</script>

<!-- The slot takes further fields. -->
<template>
  <div class="fields">
    <label>
      <span class="quiet">{{ label }}</span>
      <input v-model.trim="lemma" class="book" required maxlength="100" spellcheck="false" />
    </label>
    <label>
      <span class="quiet">{{ t.pos }}</span>
      <select v-model="pos" :aria-label="t.pos">
        <option value="">{{ t.asTagged }}</option>
        <option v-for="(_, tag) in PARTS_OF_SPEECH" :key="tag" :value="tag">{{ posName(tag) }}</option>
      </select>
    </label>
    <slot />
  </div>
</template>

<style scoped>
.fields {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  gap: 6px 10px;
  margin: 6px 0;
}

.fields :deep(label) {
  display: grid;
  grid-column: 1 / -1;
  grid-template-columns: subgrid;
  gap: inherit;
}

select {
  max-width: none;
}
</style>
