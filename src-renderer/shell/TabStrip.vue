<script setup lang="ts">
import { computed, nextTick, onUnmounted, ref, watch } from 'vue'
import { VIEW_GROUPS, VIEWS, type ViewGroup, type ViewId } from '../../src-shared/contract/views.ts'
import { inLanguage } from '../../src-shared/language/catalogue.ts'
import { language } from '../language/catalogue.ts'
import { t } from './strings.ts'

const chosen = defineModel<ViewId>({ required: true })
const view = computed(() => VIEWS.find(({ id }) => id === chosen.value)!)
const groups = computed(() =>
  (Object.keys(VIEW_GROUPS) as ViewGroup[]).map((id) => ({
    id,
    name: inLanguage(VIEW_GROUPS[id], language()),
    views: VIEWS.filter(({ group }) => group === id),
  })),
)

/** With no room for every tab, the groups are buttons, and only the open one has its tabs. */
const narrow = matchMedia('(width < 1250px)')
const isFolded = ref(narrow.matches)
narrow.onchange = ({ matches }) => (isFolded.value = matches)
onUnmounted(() => (narrow.onchange = null))

const lastIn: Partial<Record<ViewGroup, ViewId>> = {}
watch(view, ({ id, group }) => (lastIn[group] = id), { immediate: true })

async function step(by: number): Promise<void> {
  const { id } = VIEWS.at((VIEWS.indexOf(view.value) + by) % VIEWS.length)!
  chosen.value = id
  await nextTick()
  document.getElementById(`tab-${id}`)?.focus()
}
</script>

<template>
  <div class="strip" :class="{ folded: isFolded }">
    <div v-if="isFolded" role="group" :aria-label="t.viewGroups">
      <button
        v-for="{ id, name, views } in groups"
        :key="id"
        class="bare"
        :aria-pressed="id === view.group"
        :title="views.map(({ label }) => inLanguage(label, language())).join(', ')"
        @click="chosen = lastIn[id] ?? views[0].id"
      >
        {{ name }}
      </button>
    </div>
    <div role="tablist" :aria-label="t.views" @keydown.right.exact="step(1)" @keydown.left.exact="step(-1)">
      <div
        v-for="group in groups.filter(({ id }) => !isFolded || id === view.group)"
        :key="group.id"
        role="none"
        :data-name="group.name"
      >
        <button
          v-for="{ id, label, hint } in group.views"
          :id="`tab-${id}`"
          :key="id"
          role="tab"
          :title="inLanguage(hint, language())"
          :aria-selected="id === chosen"
          :tabindex="id === chosen ? 0 : -1"
          @click="chosen = id"
        >
          {{ inLanguage(label, language()) }}
        </button>
      </div>
    </div>
  </div>
</template>

<style scoped>
.strip,
[role='tablist'] {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
}

.strip {
  flex: 1;
  column-gap: 8px;
}

[role='tab'] {
  padding: 0 var(--beside, 6px) 5px;
  border: 0;
  border-bottom: 2px solid transparent;
  border-radius: 0;
  background: none;
  color: var(--quiet);
  font: 17px var(--book);
}

[aria-selected='true'] {
  border-bottom-color: var(--rubric);
  color: var(--ink);
}

.strip:not(.folded) [data-name] {
  margin-top: 6px;

  &::before {
    display: block;
    padding-inline: var(--beside, 6px);
    color: var(--rubric);
    font-size: 10px;
    letter-spacing: 0.09em;
    text-transform: uppercase;
    content: attr(data-name);
  }

  & + [data-name] {
    margin-left: var(--beside, 6px);
    padding-left: var(--beside, 6px);
    border-left: 1px solid var(--rule);
  }
}

[role='group'] {
  padding-right: 6px;
  border-right: 1px solid var(--edge);
}

.folded [role='tab'] {
  padding-block: 10px 7px;
}

@media (width < 1340px) {
  [role='tab'] {
    font-size: 16px;
  }
}

@media (width >= 1500px) {
  .strip {
    --beside: 10px;
  }
}

@media (width < 800px) {
  .strip {
    --beside: 4px;

    column-gap: 4px;
  }

  button.bare {
    min-height: 24px;
    padding: 1px 4px;
    font-size: 12px;
  }
}

@media (height < 520px) {
  .folded [role='tab'] {
    padding-block: 3px 1px;
  }
}
</style>
