<script setup lang="ts">
import { useTemplateRef, watch } from 'vue'
import { isOffered } from '../bridge/commands.ts'
import { useCatalogue } from '../catalogue/store.ts'
import { t as words } from '../catalogue/strings.ts'
import { useVirtualRows } from '../components/use-virtual-rows.ts'
import { usePlace } from '../stores/place.ts'
import { useTree } from './use-tree.ts'
import { t } from './strings.ts'

const ROW_HEIGHT = 28
/** Two editions may differ in nothing else, so it is never what a long title loses. */
const YEAR = / (?:\((?:ed\. )?[\d-]{4,9}\)|\d{4})$/

const [branches, catalogue, place] = [useTree(), useCatalogue(), usePlace()]
const viewport = useTemplateRef('viewport')
const { indexes, active, onScroll, onKey, reveal } = useVirtualRows(viewport, () => branches.value.length, {
  rowHeight: ROW_HEIGHT,
})

function choose(index: number): unknown {
  active.value = index
  return branches.value[index]?.choose()
}

function expand(): void {
  const { expanded, toggle, choose } = branches.value[active.value] ?? {}
  if (expanded === false) (toggle ?? choose)()
  else if (expanded) reveal(active.value + 1)
}

function collapse(): void {
  const { expanded, toggle, level } = branches.value[active.value] ?? {}
  if (expanded && toggle) toggle()
  else if (level > 1)
    reveal(branches.value.findLastIndex((other, index) => index < active.value && other.level < level))
}

/** From the filter, to the first work that it has left. */
function enter(): void {
  reveal(branches.value.findIndex(({ kind }) => kind === 'work'))
  viewport.value?.focus()
}

// An import adds rows above the one that is being read, so its end brings that back into sight.
watch(
  [
    () => branches.value.find(({ current }) => current)?.key,
    () => catalogue.filter,
    () => catalogue.by,
    () => place.corpus?.state,
    viewport,
  ],
  ([key, filter], [, before]) => {
    if (filter !== '' && filter !== before) reveal(0)
    else if (key) reveal(branches.value.findIndex((branch) => branch.key === key))
  },
  { flush: 'post' },
)
</script>

<template>
  <div class="browse">
    <input
      v-model="catalogue.filter"
      type="search"
      :placeholder="words.filter"
      :aria-label="words.filter"
      @keydown.down.enter.prevent="enter"
    />
    <select v-model="catalogue.by" :aria-label="words.groupBy">
      <option value="author">{{ words.byAuthor }}</option>
      <option value="century">{{ words.byCentury }}</option>
      <option value="folder">{{ words.byFolder }}</option>
    </select>
    <button class="bare" :disabled="!isOffered('edit-catalogue')" :title="words.editHint" @click="catalogue.edit">
      {{ words.edit }}
    </button>
  </div>
  <div
    ref="viewport"
    class="tree"
    role="tree"
    tabindex="0"
    data-pane
    :aria-label="t.library"
    :aria-activedescendant="indexes.includes(active) ? branches[active].key : undefined"
    @scroll.passive="onScroll"
    @keydown="onKey"
    @keydown.enter.space.prevent="choose(active)"
    @keydown.right="expand"
    @keydown.left="collapse"
  >
    <div
      role="none"
      :style="{ height: `${branches.length * ROW_HEIGHT}px`, paddingTop: `${(indexes[0] ?? 0) * ROW_HEIGHT}px` }"
    >
      <div
        v-for="index in indexes"
        :id="branches[index].key"
        :key="branches[index].key"
        role="treeitem"
        :class="{ active: index === active }"
        :data-kind="branches[index].kind"
        :style="{ height: `${ROW_HEIGHT}px`, '--level': branches[index].level }"
        :aria-level="branches[index].level"
        :aria-expanded="branches[index].expanded"
        :aria-selected="branches[index].current"
        :title="branches[index].hint"
        @click="choose(index)"
      >
        <span class="twisty" @click.stop="(branches[index].toggle ?? branches[index].choose)()" />
        <span v-if="branches[index].number" class="number clipped">{{ `${branches[index].number} ` }}</span>
        <span class="clipped">{{ branches[index].label.replace(YEAR, '') }}</span><span class="year">{{
          YEAR.exec(branches[index].label)?.[0]
        }}</span>
        <span v-if="branches[index].detail" class="detail clipped">{{ ` ${branches[index].detail}` }}</span>
      </div>
    </div>
  </div>
  <p v-if="catalogue.filter && branches.every(({ level }) => level === 1)" class="quiet none" role="status">
    {{ words.noMatch }}
  </p>
</template>

<style scoped>
.browse {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  gap: 4px;
  padding: 0 12px 8px;

  input {
    grid-column: 1 / -1;
  }

  select {
    justify-self: start;
    max-width: 100%;
    border-color: transparent;
    background: var(--margin);
    color: var(--quiet);
  }
}

.none {
  margin: 0 16px;
}

.tree {
  flex: 1;
  overflow: auto;
  overflow-anchor: none;
  outline: none;
}

:where([role='treeitem']) {
  display: flex;
  align-items: center;
  padding: 0 8px 0 calc(var(--level) * 8px - 4px);
  font: 17px var(--book);
  cursor: pointer;
}

[role='treeitem']:hover {
  background: var(--hover);
}

[data-kind='corpus'] {
  font-weight: 600;
}

[data-kind='group'] {
  font-variant-caps: small-caps;
}

[data-kind='poem'] {
  font-size: 16px;

  .twisty {
    flex-basis: 12px;
  }
}

.number {
  flex: none;
  max-width: 70%;
  margin-right: 6px;
  color: var(--rubric);
}

/* It takes only the room that the name leaves. */
.detail {
  flex: 1 1 0;
  font-style: italic;
}

span:not(:empty, .number) + .year + .detail {
  margin-left: 6px;
  color: var(--quiet);
}

[data-kind='group'] .detail {
  flex: 1 0 auto;
  font-style: normal;
  text-align: end;
}

[role='treeitem'][aria-selected='true'] {
  background: var(--chosen);
  box-shadow: inset 3px 0 var(--rubric);
}

.tree:focus-visible .active {
  outline: 2px solid var(--second);
  outline-offset: -2px;
}

.year {
  white-space: pre;
}

.twisty {
  display: grid;
  flex: 0 0 20px;
  place-content: center;
  height: 100%;
}

[aria-expanded] > .twisty::before {
  content: '';
  padding: 2px;
  border: solid var(--quiet);
  border-width: 0 1.5px 1.5px 0;
  rotate: -45deg;
}

[aria-expanded='true'] > .twisty::before {
  rotate: 45deg;
}
</style>
