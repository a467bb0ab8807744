<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue'
import { FEATURE_COLUMNS, RANK_COLUMNS } from '../../../src-shared/analyses/authorship/columns.ts'
import { FAMILIES } from '../../../src-shared/analyses/authorship/families.ts'
import type { FeatureRow } from '../../../src-shared/analyses/authorship/rows.ts'
import { LEAST_VERSES } from '../../../src-shared/analyses/authorship/verdict.ts'
import type { QueryAnswer } from '../../../src-shared/analyses/registry.ts'
import { inLanguage } from '../../../src-shared/language/catalogue.ts'
import { ask } from '../../bridge/ask.ts'
import { useAnswer } from '../../bridge/use-answer.ts'
import AskedFor from '../../components/AskedFor.vue'
import CitationList from '../../components/CitationList.vue'
import KeyFigures, { type KeyFigure } from '../../components/KeyFigures.vue'
import SidePanel from '../../components/SidePanel.vue'
import { shownColumns } from '../../components/table/columns.ts'
import DataTable from '../../components/table/DataTable.vue'
import { language } from '../../language/catalogue.ts'
import { number, percent } from '../../language/numbers.ts'
import { scoreName, type Request } from './request.ts'
import { t } from './strings.ts'

type Summary = NonNullable<QueryAnswer<'attribute:summary'>>

const props = defineProps<{ request: Request; unknown: number }>()
const asked = computed(() => ({ ...props.request, unknown: props.unknown }))
const summary = useAnswer('attribute:summary', () => asked.value)
const chosen = shallowRef<FeatureRow | null>(null)
const candidate = ref<string | null>(null)
watch(
  () => JSON.stringify(asked.value),
  () => (chosen.value = null),
)

function choose(row: FeatureRow): void {
  chosen.value = row
  candidate.value = row.count > 0 ? null : row.first_rate > row.second_rate ? row.first : row.second
}

function familyName({ family }: FeatureRow): string {
  return inLanguage<string>(FAMILIES.find(({ name }) => name === family)!.label, language())
}

function headline({ first, second }: Summary): string {
  return {
    likely: t.likely(first.candidate),
    close: t.close(first.candidate, second.candidate),
    nearest: t.nearest(first.candidate),
    'no fit': t.noFit,
    'little known': t.littleKnown,
    'too short': t.tooShort,
  }[first.verdict]
}

const figures = ({ first, samples, right }: Summary): KeyFigure[] => [
  { label: t.verses, value: number(first.verses) },
  samples > 0
    ? { label: t.rightOnOwn, value: percent(right / samples, 0), note: t.ofSamples(samples) }
    : { label: t.rightOnOwn, value: '–', note: t.untested },
]
const rankColumns = computed(() =>
  shownColumns(RANK_COLUMNS, { candidate: { width: 'minmax(10em, 4fr)' }, score: { label: scoreName(props.request) } }),
)
const featureColumns = computed(() =>
  shownColumns(FEATURE_COLUMNS, {
    family: { format: familyName, width: 'minmax(8em, 1fr)' },
    feature: { width: 'minmax(11em, 2fr)' },
    favours: { width: 'minmax(9em, 1.4fr)' },
    first_rate: { label: summary.value?.first.candidate ?? '' },
    second_rate: { label: summary.value?.second.candidate ?? '' },
  }),
)
</script>

<template>
  <div class="panes">
    <div class="sheet">
      <AskedFor v-slot="{ value }" :asked="summary">
        <h1>{{ headline(value) }}</h1>
        <p class="quiet">{{ value.first.verdict === 'too short' ? t.tooShortHint(LEAST_VERSES) : t.verdictHint }}</p>
        <KeyFigures :figures="figures(value)" />
        <slot />
        <div class="plates">
          <DataTable
            class="wide"
            :title="t.ranking"
            :columns="rankColumns"
            :height="5"
            :request="asked"
            query="attribute:ranking"
          />
          <div class="wide">
            <DataTable
              :title="t.features"
              :columns="featureColumns"
              :request="asked"
              query="attribute:features"
              @choose="choose"
            />
            <p class="quiet">{{ t.featuresHint }} {{ t.signs }}</p>
          </div>
        </div>
      </AskedFor>
    </div>
    <SidePanel v-if="chosen" :title="`${familyName(chosen)}: ${chosen.feature}`" @close="chosen = null">
      <label>
        <span class="quiet">{{ t.versesOf }}</span>
        <select v-model="candidate" :aria-label="t.versesOf">
          <option :value="null">{{ chosen.unknown }}</option>
          <option v-for="name in [chosen.first, chosen.second]" :key="name" :value="name">{{ name }}</option>
        </select>
      </label>
      <CitationList
        :name="`${familyName(chosen)}: ${chosen.feature}`"
        :request="{ ...asked, family: chosen.family, feature: chosen.feature, candidate }"
        :load="(sent) => ask('attribute:citations', sent)"
      />
    </SidePanel>
  </div>
</template>
