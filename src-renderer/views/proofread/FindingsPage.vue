<script setup lang="ts">
import { computed, onActivated, useTemplateRef, watch } from 'vue'
import { useCommand } from '../../bridge/commands.ts'
import AskedFor from '../../components/AskedFor.vue'
import EmptyState from '../../components/EmptyState.vue'
import KeyFigures from '../../components/KeyFigures.vue'
import { common } from '../../language/common.ts'
import { number } from '../../language/numbers.ts'
import { useHistory } from '../../stores/history.ts'
import FindingCard from './FindingCard.vue'
import FindingList from './FindingList.vue'
import { useFindings, type Action } from './use-findings.ts'
import { t } from './strings.ts'

const ACTIONS: Readonly<Record<string, Action>> = {
  enter: 'accept',
  a: 'acceptAll',
  i: 'ignore',
  d: 'learn',
  u: 'reopen',
}
const STEPS: Readonly<Record<string, number>> = {
  arrowup: -1,
  arrowdown: 1,
  pageup: -10,
  pagedown: 10,
  home: -Infinity,
  end: Infinity,
}

const history = useHistory()
const desk = useFindings()
const list = useTemplateRef('list')
const card = useTemplateRef('card')
const figures = computed(() => {
  const { checked = 0, errors = 0, unknown = 0 } = desk.asked.value?.totals ?? {}
  const counts = [
    [t.checked, checked],
    [t.errors, errors],
    [t.unknown, unknown],
    [t.left, desk.left],
  ] as const
  return counts.flatMap(([label, count]) => (count === null ? [] : { label, value: number(count) }))
})

const isTyping = (): boolean => document.activeElement?.matches('input[type=text]') ?? false
for (const [action, steps] of [
  ['undo', history.done],
  ['redo', history.undone],
] as const) {
  useCommand(action, {
    run: () => (isTyping() ? document.execCommand(action) : desk.act(action)),
    enabled: () => steps.length > 0,
  })
}

/** It is not taken from someone who is going through the tabs, the tree or a drop-down. */
function offerFocus(): void {
  if (!document.activeElement?.matches('select, input, :focus-visible:is([role=tab], [role=tree], [role=tree] *)'))
    list.value?.focus()
}
watch(list, offerFocus, { flush: 'post' })
onActivated(offerFocus)

function act(action: Action): void {
  list.value?.focus()
  void desk.act(action)
}

function onKey(event: KeyboardEvent): void {
  const key = event.key.toLowerCase()
  const target = event.target as HTMLElement
  if (
    event.ctrlKey ||
    event.metaKey ||
    event.altKey ||
    event.isComposing ||
    (key === 'enter' && target.matches('button'))
  )
    return
  if (isTyping() && key !== 'enter') return void (key === 'escape' && list.value?.focus())
  if (key in ACTIONS) act(ACTIONS[key])
  else if (key in STEPS)
    void desk.inTurn(() => (desk.at = Math.max(0, Math.min(desk.findings.length - 1, desk.at + STEPS[key]))))
  else if (/^[1-9]$/.test(key)) void desk.inTurn(() => desk.choose(Number(key) - 1))
  else if (key === 'arrowleft' || key === 'arrowright')
    void desk.inTurn(() => desk.choose(desk.choice + (key === 'arrowleft' ? -1 : 1)))
  else if (key === 'e') card.value?.edit()
  else return
  event.preventDefault()
}
</script>

<template>
  <div class="panes" @keydown="onKey">
    <div class="sheet" tabindex="-1">
      <AskedFor :asked="desk.asked">
        <div class="column">
          <KeyFigures :figures="figures" />
          <p v-if="desk.current" class="caveat quiet">{{ t.suspectHint }}</p>
          <label v-if="desk.asked.value?.totals.unknown" class="only">
            <input v-model="desk.onlyLikely" type="checkbox" /> {{ t.onlyLikely }}
          </label>
          <FindingCard
            v-if="desk.current"
            ref="card"
            v-model="desk.replacement"
            :finding="desk.current"
            :choice="desk.choice"
            @choose="desk.choose"
            @act="act"
          />
          <EmptyState
            v-else
            :title="t.clean"
            :hint="desk.onlyLikely && desk.asked.value?.totals.unknown ? t.unknownHidden : t.cleanHint"
          />
        </div>
      </AskedFor>
    </div>
    <FindingList v-if="desk.findings.length > 0" ref="list" v-model="desk.at" :findings="desk.findings">
      <button v-if="desk.hasEarlier" class="bare" @click="desk.turn(-1)">{{ t.earlier }}</button>
      <button v-if="desk.hasLater" class="bare" @click="desk.turn(1)">{{ t.later }}</button>
      <button class="bare push" @click="desk.turn(0)">{{ t.again }}</button>
      <button class="bare" :title="common.saveAs(t.findingsFile, 'CSV')" @click="desk.save">CSV</button>
    </FindingList>
  </div>
</template>

<style scoped>
.sheet:focus-visible {
  outline: none;
}

.only {
  display: flex;
  margin-bottom: 10px;
}

.column {
  max-width: 54em;
}

/* The finding needs all its height, so the list waits below it. */
@media (width < 700px) {
  .view .panes,
  .view .panes > .sheet {
    flex: none;
  }

  .view .panes > .aside {
    flex: 0 0 60vh;
  }
}

/* A proofreader must see each letter. */
.panes {
  font-variant-ligatures: none;
}
</style>
