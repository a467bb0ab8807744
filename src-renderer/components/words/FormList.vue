<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import type { FormRow } from '../../../src-shared/analyses/vocabulary/forms.ts'
import type { Request } from '../../../src-shared/contract/contract.ts'
import { wordsOf } from '../../../src-shared/text/word-key.ts'
import type { Correction } from '../../../src-shared/verse/correction.ts'
import { formName } from '../../../src-shared/verse/form-name.ts'
import { useAnswer } from '../../bridge/use-answer.ts'
import { common } from '../../language/common.ts'
import { number } from '../../language/numbers.ts'
import { useCorrections } from '../../stores/corrections.ts'
import { useNotices } from '../../stores/notices.ts'
import AskedFor from '../AskedFor.vue'
import CsvButton from '../table/CsvButton.vue'
import LemmaFields from './LemmaFields.vue'
import { posName, printed, t } from './strings.ts'

const FIRST_SHOWN = 8

export type FormQuery = 'vocabulary forms' | 'vocabulary:sideForms'

const { query, request } = defineProps<{ query: FormQuery; request: Request<FormQuery> }>()
/** The row whose lines are shown. */
const form = defineModel<string[] | null>('form', { default: null })
const [corrections, notices] = [useCorrections(), useNotices()]
const limit = ref(FIRST_SHOWN)
const forms = useAnswer(query, () => ({ ...request, limit: limit.value }))
const ticked = ref<string[]>([])
const [head, pos, others] = [ref(''), ref(''), ref('')]
const chosen = computed(() => [...new Set([...ticked.value, ...wordsOf(others.value)])])

const fieldsOf = ({ word, normal, lemma, pos }: FormRow): string[] => [word, normal, lemma, pos]
const isCited = (row: FormRow): boolean => form.value?.join('\t') === fieldsOf(row).join('\t')

function clear(): void {
  ticked.value = []
  head.value = pos.value = others.value = ''
  form.value = null
}
watch(
  () => JSON.stringify(request),
  () => {
    clear()
    limit.value = FIRST_SHOWN
  },
)

async function save(action: 'lemma' | 'group'): Promise<void> {
  const names = chosen.value.map(formName).filter((name) => name !== '')
  const groups = names.map((words): Correction => ({ scope: 'word', words, action: 'group', head: head.value }))
  const lemma = { action: 'lemma', lemma: head.value, ...(pos.value !== '' && { pos: pos.value }) } as const
  const lemmas = names.map((words): Correction => ({ scope: 'word', words, at: 0, ...lemma }))
  // A lemma that was given before would beat the group.
  await corrections.add(action === 'group' ? groups : lemmas, [...groups, ...lemmas])
  notices.say(t.nowUnder(chosen.value.map(printed).join(', '), head.value))
  clear()
}
</script>

<!-- The forms of a word with their counts. They can be given another lemma, or a head of the user's own. -->
<template>
  <AskedFor v-slot="{ value }" :asked="forms">
    <table :aria-label="t.forms">
      <tbody>
        <tr v-for="row in value.rows" :key="fieldsOf(row).join()">
          <td>
            <label>
              <input
                v-if="!row.word.includes(' ')"
                v-model="ticked"
                type="checkbox"
                :value="row.word"
                :aria-label="t.tick(printed(row.word))"
                @change="head ||= row.lemma"
              />
              <span class="book" lang="it">{{ printed(row.word) }}</span>
            </label>
          </td>
          <td class="quiet">
            <i class="book" lang="it">{{ printed(row.lemma) }}</i> <small>{{ posName(row.pos) }}</small>
          </td>
          <td class="count">
            <button class="bare" :aria-pressed="isCited(row)" @click="form = isCited(row) ? null : fieldsOf(row)">
              {{ number(row.count) }}
            </button>
          </td>
        </tr>
      </tbody>
    </table>
    <div class="row">
      <button v-if="value.total > value.rows.length && limit === FIRST_SHOWN" class="link" @click="limit = 1000">
        {{ common.more }} ({{ number(value.total - value.rows.length) }})
      </button>
      <CsvButton v-if="value.total > 0" class="push" :name="t.forms" :query="query" :request="request" />
    </div>
    <form v-if="ticked.length > 0" :aria-label="t.forms" @submit.prevent="save('group')">
      <LemmaFields v-model:lemma="head" v-model:pos="pos" :label="t.head">
        <label>
          <span class="quiet">{{ t.otherForms }}</span>
          <input v-model="others" class="book" maxlength="1000" spellcheck="false" />
        </label>
      </LemmaFields>
      <div class="row">
        <button :disabled="head === '' || pos !== ''">{{ t.group }}</button>
        <button type="button" :disabled="head === ''" :title="t.everywhereHint" @click="save('lemma')">
          {{ t.everywhere }}
        </button>
      </div>
    </form>
    <small v-else-if="value.rows.some(({ word }) => !word.includes(' '))" class="quiet">{{ t.tickHint }}</small>
  </AskedFor>
</template>

<style scoped>
table {
  width: 100%;
  border-collapse: collapse;
}

td {
  padding: 0 6px 0 0;
}

.count {
  padding: 0;
  text-align: end;
  font-variant-numeric: tabular-nums;
}

.count button {
  min-height: 24px;
  padding-block: 0;
  color: var(--rubric);
}
</style>
