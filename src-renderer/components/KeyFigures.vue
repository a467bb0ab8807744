<script setup lang="ts">
import GlossaryTerm from '../glossary/GlossaryTerm.vue'

export interface KeyFigure {
  label: string
  /** The glossary's name for the label. */
  term?: string
  value: string
  note?: string
  /** Shows what lies behind the figure. */
  open?(): void
}

defineProps<{ figures: readonly KeyFigure[] }>()
</script>

<template>
  <dl>
    <div v-for="{ label, term, value, note, open } in figures" :key="label">
      <dt class="quiet"><GlossaryTerm :name="term ?? ''" :label="label" /></dt>
      <dd>
        <button v-if="open" class="link value" @click="open">{{ value }}</button>
        <span v-else class="value">{{ value }}</span>
        <small v-if="note" class="quiet">{{ note }}</small>
      </dd>
    </div>
  </dl>
</template>

<style scoped>
dl {
  display: flex;
  flex-wrap: wrap;
  gap: 12px clamp(20px, 6vw - 36px, 44px);
  margin: 0 0 28px;
}

dd {
  display: flex;
  align-items: baseline;
  gap: 8px;
  overflow-wrap: anywhere;
}

.value {
  font: 28px/1.2 var(--book);
  font-variant-numeric: lining-nums;
}
</style>
