<script setup lang="ts">
import { toRefs } from 'vue'
import type { Request } from '../../../src-shared/contract/contract.ts'
import { ask } from '../../bridge/ask.ts'
import { useAnswer } from '../../bridge/use-answer.ts'
import AskedFor from '../../components/AskedFor.vue'
import PassageText from '../../components/passages/PassageText.vue'
import UnitPicker from '../../components/passages/UnitPicker.vue'
import ScopePicker from '../../components/ScopePicker.vue'
import type { Sheet } from '../../components/table/columns.ts'
import CsvButton from '../../components/table/CsvButton.vue'
import { common } from '../../language/common.ts'
import { number } from '../../language/numbers.ts'
import { usePlace } from '../../stores/place.ts'
import { selected, type Choice } from '../../stores/selection.ts'
import { settings } from '../../stores/settings.ts'
import { MOST_SOUGHT_CHARACTERS, useSought } from '../../stores/sought.ts'
import { useViewState } from '../../stores/view-state.ts'
import { t } from './strings.ts'

const sought = useSought()
const place = usePlace()
const { within, ngrams } = toRefs(
  useViewState('find similar', { ngrams: null as [number, number] | null }, () => ({
    // Not the reader's own scope: an echo is looked for beyond the canto that is being read.
    within: { corpusId: place.choice.corpusId, workId: null, sectionId: null } as Choice,
  })),
)
const nearest = useAnswer('similar:to', () => {
  const { text, unit } = sought
  return text.trim() === ''
    ? null
    : { selection: selected(within.value), unit, ngrams: ngrams.value, countBy: settings.countBy, text }
})

async function sheet(): Promise<Sheet> {
  const found = await ask('similar:to', { ...(nearest.request as Request<'similar:to'>), withIds: true })
  const rows = found.map(({ id, cosine, text, author, work, ref }) => [id, cosine, text, author, work, ref])
  return { columns: ['id', 'cosine', 'text', 'author', 'work', 'ref'], rows }
}
</script>

<template>
  <div class="view">
    <div class="toolbar">
      <slot />
      <ScopePicker v-model="within" any-corpus />
      <UnitPicker v-model:unit="sought.unit" v-model:ngrams="ngrams" />
    </div>
    <div class="panes">
      <div class="sheet">
        <div class="column">
          <textarea
            v-model="sought.text"
            class="book"
            lang="it"
            :maxlength="MOST_SOUGHT_CHARACTERS"
            :aria-label="t.sought"
            :placeholder="t.soughtHint"
          />
          <AskedFor v-slot="{ value }" :asked="nearest">
            <section :aria-label="t.nearest">
              <header class="row">
                <h2>{{ t.nearest }}</h2>
                <span class="quiet">{{ value.length > 0 ? t.shared : common.nothing }}</span>
                <CsvButton class="push" :name="t.nearest" :sheet="sheet" />
              </header>
              <div
                v-for="passage in value"
                :key="`${passage.passage.sectionId} ${passage.passage.start}`"
                class="found"
              >
                <PassageText :passage="passage" />
                <span class="quiet" :title="t.cosine">{{ number(passage.cosine, 3) }}</span>
              </div>
            </section>
          </AskedFor>
        </div>
      </div>
    </div>
  </div>
</template>

<style scoped>
textarea {
  width: 100%;
  max-height: 14em;
  resize: none;
  field-sizing: content;
}

header {
  gap: 12px;
  margin: 20px 0 8px;
}

.found {
  display: grid;
  grid-template-columns: 1fr auto;
  gap: 20px;
  padding: 10px 0;
  border-top: 1px solid var(--rule);
}
</style>
