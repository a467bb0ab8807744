<script setup lang="ts">
import { useId, useTemplateRef, watch } from 'vue'
import type { ShownFinding } from '../../../src-shared/analyses/spelling/queries.ts'
import { useVirtualRows } from '../../components/use-virtual-rows.ts'
import { useSession } from '../../stores/proofreading.ts'
import { t } from './strings.ts'

const ROW_HEIGHT = 32

const props = defineProps<{ findings: readonly ShownFinding[] }>()
const at = defineModel<number>({ required: true })
const session = useSession()
const id = useId()
const viewport = useTemplateRef<HTMLElement>('viewport')
const { indexes, onScroll, reveal } = useVirtualRows(viewport, () => props.findings.length, { rowHeight: ROW_HEIGHT })
watch(at, reveal)
defineExpose({ focus: () => viewport.value?.focus() })

function after(finding: ShownFinding): string {
  const outcome = session.outcomeOf(finding)
  if (outcome === null) return finding.likely ? finding.suggestions[0].text : '?'
  return outcome.kind === 'accepted' ? outcome.replacement : ''
}

function mark(finding: ShownFinding): string {
  const kind = session.outcomeOf(finding)?.kind
  return kind === undefined ? '' : kind === 'accepted' ? '✓' : t[kind]
}
</script>

<template>
  <aside class="aside" :aria-label="t.findings">
    <div
      ref="viewport"
      role="listbox"
      tabindex="0"
      data-pane
      :aria-label="t.findings"
      :aria-activedescendant="`${id}-${at}`"
      @scroll="onScroll"
    >
      <div :style="{ height: `${findings.length * ROW_HEIGHT}px` }">
        <div
          v-for="index in indexes"
          :id="`${id}-${index}`"
          :key="index"
          role="option"
          :class="session.outcomeOf(findings[index])?.kind"
          :title="findings[index].citation"
          :aria-selected="index === at"
          :aria-posinset="index + 1"
          :aria-setsize="findings.length"
          :style="{ top: `${index * ROW_HEIGHT}px`, height: `${ROW_HEIGHT}px` }"
          @click="at = index"
        >
          <span class="book clipped found">{{ findings[index].found }}</span>
          <span class="book clipped after">{{ after(findings[index]) }}</span>
          <small class="quiet push">{{ mark(findings[index]) }}</small>
        </div>
      </div>
    </div>
    <div class="row"><slot /></div>
  </aside>
</template>

<style scoped>
.aside {
  display: flex;
  flex-basis: clamp(220px, 28%, 320px);
  flex-direction: column;
  padding: 0;
}

.row {
  padding: 6px 10px;
  border-top: 1px solid var(--rule);
}

[role='listbox'] {
  position: relative;
  flex: 1;
  overflow: auto;
  outline: none;
}

[role='option'] {
  position: absolute;
  inset-inline: 0;
  display: flex;
  align-items: center;
  gap: 12px;
  padding: 0 16px;
  cursor: pointer;
}

[aria-selected='true'] {
  background: var(--chosen);
}

:focus [aria-selected='true'] {
  box-shadow: inset 3px 0 var(--rubric);
}

small {
  white-space: nowrap;
}

.after,
:is(.accepted, .ignored, .learnt) .found {
  color: var(--quiet);
}

.accepted .found {
  text-decoration: line-through;
}

.accepted .after {
  color: var(--third);
}
</style>
