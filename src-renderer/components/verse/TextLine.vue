<script setup lang="ts">
import { computed } from 'vue'
import type { PageLine, VerseFacts } from '../../../src-shared/contract/reader.ts'
import { message, textOf } from '../../../src-shared/language/message.ts'
import type { Span } from '../../../src-shared/text/document.ts'
import { language } from '../../language/catalogue.ts'
import { common } from '../../language/common.ts'
import { term } from '../../language/terms.ts'
import { settings } from '../../stores/settings.ts'
import { SetLine } from './set-line.ts'

const props = defineProps<{ line: PageLine; facts?: VerseFacts; found: Span | null }>()
defineEmits<{ choose: [line: HTMLElement] }>()

/** Within a numbered stanza, only the stanza's number stands out. */
const margin = computed(() => {
  const { place, opens } = props.line
  const n = place?.at(-1)?.n ?? ''
  const isRound = place?.at(-2)?.type !== 'stanza' && (n === '1' || Number(n) % 5 === 0)
  return { number: opens ?? n, isRound: opens !== null || isRound }
})

const doubt = computed(() => props.line.doubt && textOf(message(props.line.doubt), language()))
const flag = computed(() => {
  const { reason, doubtful, corrected, checked } = props.facts ?? {}
  const names = [reason, !reason && doubtful && 'doubtful', corrected && 'corrected', checked && 'checked']
  return {
    signs: ['†', '?', '✎', '✓'].filter((_, index) => names[index]).join(''),
    meaning: names.flatMap((name) => (name ? term(name) : [])).join(', '),
  }
})
</script>

<template>
  <div
    class="line"
    :class="[
      line.kind,
      { opens: line.opensBlock, continues: line.continuesVerse || (line.verse !== null && line.syllablesBefore > 0) },
    ]"
    :data-start="line.start"
    :data-doubt="doubt"
    :data-runs-on="line.count === null ? null : facts?.enjambement"
    @click="$emit('choose', $event.currentTarget as HTMLElement)"
  >
    <span
      v-if="line.verse !== null && !line.continuesVerse"
      class="number"
      :class="{ round: margin.isRound, opening: line.opens !== null }"
      >{{ margin.number }}</span
    >
    <SetLine
      :line="line"
      :found="found"
      :column="settings.grid && line.verse !== null ? line.syllablesBefore + 1 : null"
    />
    <span v-if="facts && line.count !== null" class="facts">
      <span class="count" :title="common.syllables(line.count)">{{ line.count }}</span>
      <span v-if="settings.rhymes" class="rhyme">{{ facts.rhyme }}</span>
      <span
        class="flag"
        :title="flag.meaning"
        :role="flag.signs ? 'img' : undefined"
        :aria-label="flag.meaning || undefined"
        >{{ flag.signs }}</span
      >
      <span v-if="settings.metres" class="metre clipped"
        >{{ facts.metreName }}{{ facts.ending === 'piano' ? '' : ` ${facts.ending}` }}</span
      >
    </span>
  </div>
</template>
