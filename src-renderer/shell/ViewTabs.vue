<script setup lang="ts">
import { computed, defineAsyncComponent, type Component } from 'vue'
import { VIEWS } from '../../src-shared/contract/views.ts'
import { runCommand } from '../bridge/commands.ts'
import { useCatalogue } from '../catalogue/store.ts'
import EmptyState from '../components/EmptyState.vue'
import { common } from '../language/common.ts'
import { usePlace } from '../stores/place.ts'
import ReaderView from '../views/reader/ReaderView.vue'
import CorpusBanner from './CorpusBanner.vue'
import TabStrip from './TabStrip.vue'
import { t } from './strings.ts'

/** A view is the one file named `…View.vue` in the folder that has its id. */
const loaders = Object.entries(
  import.meta.glob<Component>(['../views/*/*View.vue', '!../views/reader/*'], { import: 'default' }),
)
const components: Record<string, Component> = {
  ...Object.fromEntries(loaders.map(([path, load]) => [path.split('/')[2], defineAsyncComponent(load)])),
  // Every corpus opens in it, and the first page should not wait for its code.
  reader: ReaderView,
}

const place = usePlace()
const view = computed(() => VIEWS.find(({ id }) => id === place.view) ?? VIEWS[0])
const lacksTexts = computed(() => place.work === undefined && !('withoutTexts' in view.value))
</script>

<template>
  <main>
    <header data-pane>
      <slot />
      <TabStrip :model-value="view.id" @update:model-value="place.view = $event" />
      <button class="bare" :disabled="!place.work" @click="runCommand('export')">{{ common.export }}</button>
    </header>
    <div class="panel" role="tabpanel" :aria-labelledby="`tab-${view.id}`">
      <EmptyState v-if="lacksTexts && place.corpus?.state === 'importing'" :title="t.reading" />
      <EmptyState v-else-if="lacksTexts" :title="t.noTexts" :hint="t.noTextsHint">
        <button @click="useCatalogue().show('files')">{{ t.seeFiles }}</button>
      </EmptyState>
      <KeepAlive :key="place.corpusId ?? 0"
        ><component :is="components[view.id]" v-if="!lacksTexts" :key="view.id"
      /></KeepAlive>
    </div>
    <CorpusBanner />
  </main>
</template>

<style scoped>
main {
  display: flex;
  flex-direction: column;
}

header {
  display: flex;
  align-items: center;
  padding: 0 12px;
  border-bottom: 1px solid var(--rule);
  white-space: nowrap;
}

.panel {
  flex: 1;
  min-height: 0;
}

@media (width < 800px) {
  header {
    padding-inline: 4px;
  }
}
</style>
