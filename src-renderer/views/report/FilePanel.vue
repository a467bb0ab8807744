<script setup lang="ts">
import { computed, reactive, ref, watch } from 'vue'
import type { FileReport, OverrideChange, Overrides } from '../../../src-shared/contract/corpus.ts'
import { ask } from '../../bridge/ask.ts'
import { languageName } from '../../library/language-name.ts'
import { useLibrary } from '../../stores/library.ts'
import { usePlace } from '../../stores/place.ts'
import { ENCODING_NAMES, LANGUAGE_CODES, remarksOn } from './file-facts.ts'
import ReportedLines from './ReportedLines.vue'
import { t } from './strings.ts'

const COLUMNS = ['textColumn', 'labelColumn', 'idColumn'] as const
const KEYS = ['kind', 'encoding', 'witness', 'language', 'label', ...COLUMNS] as const

const props = defineProps<{ corpusId: number; file: FileReport }>()
const [library, place] = [useLibrary(), usePlace()]
/** The empty string leaves the choice to Terzina. */
const form = reactive({} as Record<keyof Overrides, string>)
const wholeFolder = ref(false)
watch(
  () => JSON.stringify(props.file.overrides),
  () => KEYS.forEach((key) => (form[key] = props.file.overrides[key] ?? '')),
  { immediate: true },
)

const isTable = computed(() => /\.(csv|tsv|tab|jsonl|ndjson|json|xlsx|xlsm)$/i.test(props.file.name))
const hasEncoding = computed(() => props.file.format === null || props.file.encoding !== null)
/** The other files of the folder get what is set here or has just been unset, and keep the rest. */
const keysToSend = computed(() =>
  KEYS.filter((key) => form[key].trim() !== (props.file.overrides[key] ?? '') || (wholeFolder.value && form[key])),
)
const automatic = (found: string | null | undefined): string => (found ? `${t.automatic} (${found})` : t.automatic)

async function apply(): Promise<void> {
  const change = Object.fromEntries(keysToSend.value.map((key) => [key, form[key].trim() || null]))
  await ask('file:overrule', {
    corpusId: props.corpusId,
    documentId: props.file.id,
    wholeFolder: wholeFolder.value,
    change: change as OverrideChange['change'],
  })
  wholeFolder.value = false
  await library.refresh()
}

function read(): void {
  const work = library.worksOf(props.corpusId).find(({ documentId }) => documentId === props.file.id)
  place.select({ corpusId: props.corpusId, workId: work?.id ?? null, sectionId: null })
  place.view = 'reader'
}
</script>

<template>
  <p>
    {{ t[file.status] }}
    <button v-if="file.sections > 0" class="link" @click="read">{{ t.showText }}</button>
  </p>
  <p v-for="remark in remarksOn(file)" :key="remark" class="quiet remark">{{ remark }}</p>
  <form v-if="file.status !== 'skipped'" @submit.prevent="apply">
    <h3>{{ t.howToRead }}</h3>
    <label for="file-kind">{{ t.kind }}</label>
    <select id="file-kind" v-model="form.kind">
      <option value="">{{ t.automatic }}</option>
      <option value="verse">{{ t.verse }}</option>
      <option value="prose">{{ t.prose }}</option>
    </select>
    <template v-if="hasEncoding">
      <label for="file-encoding">{{ t.encoding }}</label>
      <select id="file-encoding" v-model="form.encoding">
        <option value="">{{ automatic(file.overrides.encoding ? null : ENCODING_NAMES[file.encoding ?? '']) }}</option>
        <option v-for="(name, code) in ENCODING_NAMES" :key="code" :value="code">{{ name }}</option>
      </select>
    </template>
    <template v-if="file.witnesses.length > 0 || file.overrides.witness">
      <label for="file-witness">{{ t.witness }}</label>
      <select id="file-witness" v-model="form.witness">
        <option value="">{{ t.editorsText }}</option>
        <option v-for="{ id, name } in file.witnesses" :key="id" :value="id">
          {{ name === id ? id : `${id}: ${name}` }}
        </option>
      </select>
    </template>
    <label for="file-language">{{ t.language }}</label>
    <select id="file-language" v-model="form.language">
      <option value="">{{ automatic(file.foundLanguage && languageName(file.foundLanguage)) }}</option>
      <option v-for="code in LANGUAGE_CODES" :key="code" :value="code">{{ languageName(code) }}</option>
      <option value="und">{{ t.otherLanguage }}</option>
    </select>
    <label for="file-label">{{ t.label }}</label>
    <input id="file-label" v-model="form.label" maxlength="200" :placeholder="automatic(file.foundLabel)" />
    <template v-for="key in isTable ? COLUMNS : []" :key="key">
      <label :for="`file-${key}`">{{ t[key] }}</label>
      <input :id="`file-${key}`" v-model="form[key]" maxlength="200" :placeholder="t.automatic" />
    </template>
    <small v-if="isTable" class="quiet wide">{{ t.columnsHint }}</small>
    <label class="wide"><input v-model="wholeFolder" type="checkbox" />{{ t.wholeFolder }}</label>
    <div class="wide">
      <button class="primary" :disabled="keysToSend.length === 0">{{ t.apply }}</button>
    </div>
  </form>
  <ReportedLines v-if="file.leftOut + file.doubtful > 0" :file="file" />
</template>

<style scoped>
p {
  overflow-wrap: anywhere;
}

p .link {
  display: block;
}

.remark::first-letter {
  text-transform: uppercase;
}

form {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  gap: 8px 12px;
}

h3,
.wide {
  grid-column: 1 / -1;
}

select {
  max-width: none;
}
</style>
