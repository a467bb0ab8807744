<script setup lang="ts">
import { computed, useId } from 'vue'
import { FIELD_NAMES } from '../../src-shared/text/fields.ts'
import { useLibrary } from '../stores/library.ts'
import { conditionOf, faultOf, fieldLabel, suggestions, type TypedCondition } from './conditions.ts'
import { filtered, MOST_LISTED } from './filter.ts'
import { t } from './strings.ts'

const rows = defineModel<TypedCondition[]>({ required: true })
const [library, id] = [useLibrary(), useId()]
const works = computed(() => library.corpora?.flatMap(({ id }) => library.worksOf(id)) ?? [])
const fields = computed(() => [
  ...new Set([
    ...FIELD_NAMES,
    ...works.value.flatMap(({ fields }) => Object.keys(fields)),
    ...rows.value.map(({ field }) => field),
  ]),
])
const faults = computed(() => rows.value.map((row) => faultOf(conditionOf(row))))

/** The list completes the value after the last comma. */
function offered({ field, list }: TypedCondition): string[] {
  const before = /^.*(?<!\\),\s*/s.exec(list)?.[0] ?? ''
  return filtered(suggestions(field, works.value), list.slice(before.length), (value) => [value])
    .slice(0, MOST_LISTED)
    .map((value) => before + value)
}
</script>

<template>
  <fieldset>
    <legend>{{ t.conditions }}</legend>
    <div v-for="(row, at) in rows" :key="at" class="row" role="group" :aria-label="t.condition(at + 1)">
      <select v-model="row.field" :aria-label="t.field" @change="row.list = ''">
        <option v-for="field in fields" :key="field" :value="field">{{ fieldLabel(field) }}</option>
      </select>
      <select v-model="row.not" :aria-label="t.relation">
        <option :value="false">{{ t.is }}</option>
        <option :value="true">{{ t.isNot }}</option>
      </select>
      <input
        v-model="row.list"
        maxlength="200"
        :list="`${id}-${at}`"
        :aria-label="t.values"
        :aria-invalid="faults[at] !== null"
        :placeholder="t.valuesHint"
      />
      <datalist :id="`${id}-${at}`"><option v-for="value in offered(row)" :key="value" :value="value" /></datalist>
      <button type="button" class="bare" :aria-label="t.dropCondition" @click="rows = rows.toSpliced(at, 1)">✕</button>
      <small v-if="faults[at]" class="quiet">{{ faults[at] }}</small>
    </div>
    <button type="button" @click="rows = [...rows, { field: 'author', not: false, list: '' }]">
      {{ t.addCondition }}
    </button>
  </fieldset>
</template>

<style scoped>
.row {
  margin-bottom: 6px;
}

input {
  flex: 1;
  min-width: 8em;
}

small {
  flex-basis: 100%;
}
</style>
