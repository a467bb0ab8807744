<script setup lang="ts">
import { useTemplateRef, watch } from 'vue'
import { useVirtualRows } from '../components/use-virtual-rows.ts'
import { useTree } from './use-tree.ts'
import { t } from './strings.ts'

const ROW_HEIGHT = 28
/** Two editions may differ in nothing else, so it is never what a long title loses. */
const YEAR = / \(?\d{4}\)?$/

const branches = useTree()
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

watch(
  () => branches.value.find(({ current }) => current)?.key,
  (key) => key && reveal(branches.value.findIndex((branch) => branch.key === key)),
  { flush: 'post' },
)
</script>

<template>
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
        :style="{ height: `${ROW_HEIGHT}px` }"
        :aria-level="branches[index].level"
        :aria-expanded="branches[index].expanded"
        :aria-selected="branches[index].current"
        :title="branches[index].hint"
        @click="choose(index)"
      >
        <span class="twisty" @click.stop="(branches[index].toggle ?? branches[index].choose)()" />
        <span class="clipped">{{ branches[index].label.replace(YEAR, '') }}</span><span class="year">{{
          YEAR.exec(branches[index].label)?.[0]
        }}</span>
      </div>
    </div>
  </div>
</template>

<style scoped>
.tree {
  flex: 1;
  overflow: auto;
  overflow-anchor: none;
  outline: none;
}

[role='treeitem'] {
  display: flex;
  align-items: center;
  padding: 0 8px 0 4px;
  font: 17px var(--book);
  cursor: pointer;
}

[role='treeitem']:hover {
  background: var(--hover);
}

[role='treeitem'][aria-level='1'] {
  font-weight: 600;
}

[role='treeitem'][aria-level='2'] {
  padding-left: 12px;
}

[role='treeitem'][aria-level='3'] {
  padding-left: 24px;
  font-size: 16px;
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
