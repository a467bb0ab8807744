<script setup lang="ts">
import { computed, reactive, useId } from 'vue'
import type { CatalogueEdit } from '../../src-shared/contract/catalogue.ts'
import type { WorkSummary } from '../../src-shared/contract/corpus.ts'
import { FACTS, LONGEST_FACT, type Fact } from '../../src-shared/text/catalogue/work-facts.ts'
import { ask } from '../bridge/ask.ts'
import { useLibrary } from '../stores/library.ts'
import { usePlace } from '../stores/place.ts'
import { ownFieldsOf } from './fields.ts'
import { t } from './strings.ts'

interface Box {
  key: string
  label: string
  fact?: Fact
  name: string
  /** Null if the works differ in it. */
  value: string | null
  example?: string
}

const { works } = defineProps<{ works: WorkSummary[] }>()
const [library, place, formId] = [useLibrary(), usePlace(), useId()]
/** By the boxes' keys. */
const typed = reactive(new Map<string, string>())
const added = reactive({ name: '', value: '' })

function shared(valueOf: (work: WorkSummary) => string | number | null | undefined): string | null {
  const values = new Set(works.map((work) => String(valueOf(work) ?? '')))
  return values.size === 1 ? [...values][0] : null
}

const boxes = computed((): Box[] => [
  ...FACTS.map((fact) => {
    const example = fact === 'date' ? t.dateExample : undefined
    return { key: fact, name: fact, fact, label: t[fact], value: shared((work) => work[fact]), example }
  }),
  ...['siglum', ...ownFieldsOf(place.works)].map((name) => {
    const words = name === 'siglum' ? { label: t.siglum, example: t.siglumExample } : { label: name }
    return { key: `:${name}`, name, value: shared(({ fields }) => fields[name]), ...words }
  }),
])

/** Where the works differ, an empty box changes nothing. */
const changes = computed(() => {
  const changed = boxes.value.flatMap(({ key, name, fact, value }) => {
    const text = typed.get(key)?.trim()
    return text === undefined || text === (value ?? '') ? [] : { name, fact, text: text === '-' ? '' : text }
  })
  const own = changed.filter(({ fact }) => !fact)
  if (added.name.trim() && added.value.trim()) own.push({ name: added.name.trim(), fact: undefined, text: added.value })
  const byName = (some: typeof changed): Record<string, string> =>
    Object.fromEntries(some.map(({ name, text }) => [name, text]))
  return { facts: byName(changed.filter(({ fact }) => fact)), fields: byName(own) }
})
const hasChanges = computed(() => Object.values(changes.value).some((some) => Object.keys(some).length > 0))

function inFile(fact: Fact): string {
  const value = works[0].overruled[fact]
  return works.length > 1 ? t.filesDiffer : value === null ? t.fileSilent : t.fileSays(String(value))
}

async function send(edit: Omit<CatalogueEdit, 'workIds'>): Promise<void> {
  await ask('catalogue:edit', { ...edit, workIds: works.map(({ id }) => id) })
  await library.refresh()
}

async function apply(): Promise<void> {
  await send(changes.value)
  typed.clear()
  Object.assign(added, { name: '', value: '' })
}

async function restore(fact: Fact): Promise<void> {
  await send({ facts: { [fact]: null }, fields: {} })
  typed.delete(fact)
}

function read(): void {
  place.select({ corpusId: place.corpusId!, workId: works[0].id, sectionId: null })
  place.view = 'reader'
}
</script>

<template>
  <p v-if="works.length > 1" class="quiet">{{ t.severalHint }}</p>
  <p v-else>
    <span class="quiet">{{ works[0].file }}</span>
    <button class="link" @click="read">{{ t.showText }}</button>
  </p>
  <form @submit.prevent="apply">
    <template v-for="({ key, label, fact, value, example }, at) in boxes" :key="key">
      <label :for="`${formId}-${at}`">{{ label }}</label>
      <input
        :id="`${formId}-${at}`"
        :value="typed.get(key) ?? value ?? ''"
        :maxlength="LONGEST_FACT"
        :placeholder="value === null ? t.several : example"
        @input="typed.set(key, ($event.target as HTMLInputElement).value)"
      />
      <small v-if="fact && works.some(({ overruled }) => fact in overruled)" class="quiet">
        {{ inFile(fact) }}
        <button type="button" class="link" :aria-label="t.restoreFact(label)" @click="restore(fact)">
          {{ t.restore }}
        </button>
      </small>
      <h3 v-if="key === ':siglum'">{{ t.ownFields }}</h3>
    </template>
    <input
      v-model="added.name"
      maxlength="200"
      :required="added.value !== ''"
      :placeholder="t.newField"
      :aria-label="t.newField"
    />
    <input
      v-model="added.value"
      :maxlength="LONGEST_FACT"
      :required="added.name !== ''"
      :placeholder="t.newValue"
      :aria-label="t.newValue"
    />
    <button class="primary" :disabled="!hasChanges">
      {{ works.length > 1 ? t.applyToMany(works.length) : t.apply }}
    </button>
  </form>
</template>

<style scoped>
p,
label,
small {
  overflow-wrap: anywhere;
}

p .link {
  display: block;
}

form {
  display: grid;
  grid-template-columns: 7em minmax(0, 1fr);
  gap: 8px 10px;
}

small {
  grid-column: 2;
  margin-top: -4px;
}

h3,
.primary {
  grid-column: 1 / -1;
  justify-self: start;
}
</style>
