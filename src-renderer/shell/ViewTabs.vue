<script setup lang="ts">
import { computed, defineAsyncComponent, nextTick, type Component } from 'vue'
import { VIEWS } from '../../src-shared/contract/views.ts'
import { inLanguage } from '../../src-shared/language/catalogue.ts'
import { runCommand } from '../bridge/commands.ts'
import { useCatalogue } from '../catalogue/store.ts'
import EmptyState from '../components/EmptyState.vue'
import { language } from '../language/catalogue.ts'
import { common } from '../language/common.ts'
import { usePlace } from '../stores/place.ts'
import ReaderView from '../views/reader/ReaderView.vue'
import CorpusBanner from './CorpusBanner.vue'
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

async function step(by: number): Promise<void> {
  place.view = VIEWS.at((VIEWS.indexOf(view.value) + by) % VIEWS.length)!.id
  await nextTick()
  document.getElementById(`tab-${place.view}`)?.focus()
}
</script>

<template>
  <main>
    <header data-pane>
      <slot />
      <div role="tablist" :aria-label="t.views" @keydown.right.exact="step(1)" @keydown.left.exact="step(-1)">
        <button
          v-for="{ id, label } in VIEWS"
          :id="`tab-${id}`"
          :key="id"
          role="tab"
          :aria-selected="id === view.id"
          :tabindex="id === view.id ? 0 : -1"
          @click="place.view = id"
        >
          {{ inLanguage(label, language()) }}
        </button>
      </div>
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

[role='tablist'] {
  display: flex;
  flex: 1;
  flex-wrap: wrap;
}

[role='tab'] {
  padding: 10px 11px 7px;
  border: 0;
  border-bottom: 2px solid transparent;
  border-radius: 0;
  background: none;
  color: var(--quiet);
  font: 18px var(--book);
}

[aria-selected='true'] {
  border-bottom-color: var(--rubric);
  color: var(--ink);
}

.panel {
  flex: 1;
  min-height: 0;
}

@media (width < 1100px) {
  [role='tab'] {
    padding-inline: 7px;
    font-size: 16px;
  }
}

@media (width < 800px) {
  header {
    padding-inline: 4px;
  }

  [role='tab'] {
    padding-inline: 5px;
  }
}

@media (height < 520px) {
  [role='tab'] {
    padding-block: 3px 1px;
  }
}
</style>
