<script setup lang="ts">
import { useAnswer } from '../../bridge/use-answer.ts'
import { useLibrary } from '../../stores/library.ts'
import { useViewState } from '../../stores/view-state.ts'
import AskedFor from '../AskedFor.vue'
import EchoCard from './EchoCard.vue'
import { echoKey } from './key.ts'
import { reviewRevision } from './reviews.ts'
import { t } from './strings.ts'

const KINDS = ['sources', 'heirs', 'undecided'] as const

const { sectionId, verse } = defineProps<{ sectionId: number; verse: number }>()
const library = useLibrary()
/** The first search reads the whole library, so it waits until it is asked for. */
const state = useViewState('verse echoes', { isOpen: false })
const found = useAnswer(
  'echoes:verse',
  () =>
    state.isOpen
      ? { selection: { scopes: library.selections.library, where: [] }, sectionId, verse, reviews: true as const }
      : null,
  reviewRevision,
)
</script>

<template>
  <details :open="state.isOpen" @toggle="state.isOpen = ($event.target as HTMLDetailsElement).open">
    <summary>
      <h3>{{ t.sourcesAndHeirs }}</h3>
    </summary>
    <AskedFor v-slot="{ value }" :asked="found">
      <p v-if="KINDS.every((kind) => value[kind].length === 0)" class="quiet">{{ t.none }}</p>
      <section v-for="kind in KINDS.filter((one) => value[one].length > 0)" :key="kind" :aria-label="t[kind]">
        <h4 class="quiet">{{ t[kind] }}</h4>
        <EchoCard
          v-for="echo in value[kind]"
          :key="echoKey(echo)"
          :echo="echo"
          :only="kind === 'heirs' ? 'text' : 'source'"
        />
      </section>
    </AskedFor>
  </details>
</template>

<style scoped>
h4 {
  margin: 10px 0 4px;
  font-size: inherit;
}

article {
  padding: 8px 0 4px;
  border-top: 1px solid var(--rule);
}
</style>
