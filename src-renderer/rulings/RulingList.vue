<script setup lang="ts">
import { computed, ref } from 'vue'
import type { SavedRuling } from '../../src-shared/contract/rulings.ts'
import { useAnswer } from '../bridge/use-answer.ts'
import PlaceLinks from '../corrections/PlaceLinks.vue'
import { common } from '../language/common.ts'
import { useCorrections } from '../stores/corrections.ts'
import { useRulings } from './store.ts'
import { t } from './strings.ts'

const AT_ONCE = 200

const [rulings, corrections, shown] = [useRulings(), useCorrections(), ref(AT_ONCE)]

/** An entry for each choice that was made, the newest first. One that has lost its place stands by itself. */
const entries = computed(() => {
  const groups: SavedRuling[][] = []
  const keyOf = ({ id, batch, action, file, alike, lines }: SavedRuling): string =>
    JSON.stringify([batch, action, file, (alike || lines === 0) && id])
  for (const ruling of rulings.inForce) {
    const last = groups.at(-1)
    if (last && keyOf(last[0]) === keyOf(ruling)) last.push(ruling)
    else groups.push([ruling])
  }
  return groups.reverse().map((group) => {
    const [{ action, alike, file, line, lines }] = group
    const count = group.reduce((sum, one) => sum + (one.lines ?? 0), 0)
    const facts = [t[action], alike && t.alike, count > 1 && t.lines(count), file]
    const fault = lines === 0 ? t.unplaced : lines === null ? t.noFile : null
    return { ids: group.map(({ id }) => id), line, facts: facts.filter(Boolean).join(' · '), fault }
  })
})
const places = useAnswer('rulings:places', () => entries.value.slice(0, shown.value).map(({ ids }) => ids[0]))
</script>

<template>
  <template v-if="entries.length > 0">
    <h3>{{ t.rulings }}</h3>
    <ul class="entries" :aria-label="t.rulings">
      <li v-for="{ ids, line, facts, fault } in entries.slice(0, shown)" :key="ids[0]">
        <div>
          <span class="book clipped" lang="it">{{ line }}</span>
          <small class="quiet">{{ facts }}</small>
          <PlaceLinks v-if="places.value?.[ids[0]]" :found="places.value[ids[0]]" />
          <small v-if="fault" class="fault">{{ fault }}</small>
        </div>
        <button :aria-label="`${t.remove}: ${line.slice(0, 80)}`" @click="corrections.withdrawRulings(ids)">
          {{ t.remove }}
        </button>
      </li>
    </ul>
    <button v-if="shown < entries.length" @click="shown += AT_ONCE">{{ common.more }}</button>
  </template>
</template>

<style scoped src="../components/verse/entries.css"></style>
<style scoped>
h3 {
  margin: 16px 0 4px;
  border-bottom: 1px solid var(--rule);
  color: var(--rubric);
}

.fault {
  color: var(--rubric);
}
</style>
