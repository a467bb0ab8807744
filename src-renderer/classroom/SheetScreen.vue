<script setup lang="ts">
import { computed, onMounted, ref, useTemplateRef } from 'vue'
import { printed, type Item } from '../../src-shared/analyses/sheet/sheet.ts'
import type { Request } from '../../src-shared/contract/contract.ts'
import type { Language } from '../../src-shared/language/catalogue.ts'
import type { SheetPartName } from '../../src-shared/verse/correction.ts'
import { ask } from '../bridge/ask.ts'
import { runCommand } from '../bridge/commands.ts'
import { useAnswer } from '../bridge/use-answer.ts'
import AskedFor from '../components/AskedFor.vue'
import { useCorrections } from '../stores/corrections.ts'
import { useNotices } from '../stores/notices.ts'
import { useViewState } from '../stores/view-state.ts'
import AddItem from './AddItem.vue'
import { SheetPaper } from './sheet-paper.ts'
import { t } from './strings.ts'
import { usePrinting } from './use-printing.ts'

const { source } = defineProps<{ source: Request<'sheet:read'>['source'] }>()
/** The sheet is of the poem that holds this verse. */
const verse = defineModel<number>('verse', { required: true })
defineEmits<{ close: [] }>()

const corrections = useCorrections()
const options = useViewState('sheet', { language: 'it' as Language, exercise: false })
const isEditing = ref(false)
const request = computed(() => ({ source: { ...source }, verse: verse.value, ...options }))
const asked = useAnswer('sheet:read', () => request.value)
const sheet = computed(() => asked.value?.sheet)
const isReady = computed(() => sheet.value !== undefined && !asked.pending)
const name = computed(() => `${sheet.value?.pages[0].title} - ${sheet.value?.pages[0].kind}`)
const onPaper = usePrinting({
  enabled: () => isReady.value,
  load: () => sheet.value!.pages.map(printed),
  name: () => name.value,
})

const paper = useTemplateRef('paper')
onMounted(() => paper.value?.focus())

async function save(format: Request<'sheet:export'>['format']): Promise<void> {
  useNotices().saved(await ask('sheet:export', { ...request.value, name: name.value, format }))
}

const add = (part: SheetPartName, text: string): Promise<void> =>
  corrections.add([{ ...sheet.value!.anchor, action: 'add', part, text }])

/** An item of the teacher's own is taken away, and Undo brings it back. */
function toggle({ key, edits = [] }: Item): Promise<void> {
  if (edits.length > 0) return corrections.add([], edits)
  return corrections.add([{ ...sheet.value!.anchor, action: 'strike', item: key }])
}
</script>

<!-- It lies over the view that opened it, which stays as it was. -->
<template>
  <section class="view sheet-screen" :aria-label="t.sheet" @keydown.esc.stop="$emit('close')">
    <div class="toolbar">
      <button @click="$emit('close')">{{ t.back }}</button>
      <select
        v-if="asked.value && asked.value.poems.length > 1"
        :value="sheet?.first"
        :aria-label="t.poem"
        @change="verse = Number(($event.target as HTMLSelectElement).value)"
      >
        <option v-for="{ title, first } in asked.value.poems" :key="first" :value="first">{{ title }}</option>
      </select>
      <select v-model="options.language" :aria-label="t.language">
        <option value="it" lang="it">Italiano</option>
        <option value="en" lang="en">English</option>
      </select>
      <label><input v-model="options.exercise" type="checkbox" />{{ t.exercise }}</label>
      <button :aria-pressed="isEditing" @click="isEditing = !isEditing">{{ t.edit }}</button>
      <div class="row push">
        <button :disabled="!isReady" @click="runCommand('print')">{{ t.print }}</button>
        <button :disabled="!isReady" :aria-label="t.saveAs('PDF')" @click="runCommand('save-pdf')">PDF</button>
        <button :disabled="!isReady" :aria-label="t.saveAs('DOCX')" @click="save('docx')">DOCX</button>
        <button :disabled="!isReady" :aria-label="t.saveAs('HTML')" @click="save('html')">HTML</button>
      </div>
    </div>
    <div class="panes">
      <div ref="paper" class="sheet" data-pane tabindex="0">
        <AskedFor v-slot="{ value }" :asked="asked">
          <template v-if="isEditing">
            <p class="quiet hint">{{ t.editHint }}</p>
            <SheetPaper :page="value.sheet.pages.at(-1)!">
              <template #item="{ item }">
                <input type="checkbox" :checked="!item.struck" @change="toggle(item)" />
              </template>
              <template #part="{ name: part, heading }">
                <AddItem :heading="heading" :add="(text) => add(part, text)" />
              </template>
            </SheetPaper>
          </template>
          <template v-else>
            <SheetPaper v-for="(page, at) in value.sheet.pages" :key="at" :page="printed(page)" />
          </template>
        </AskedFor>
      </div>
    </div>
    <Teleport v-if="onPaper" to="body">
      <div class="handout"><SheetPaper v-for="(page, at) in onPaper" :key="at" :page="page" /></div>
    </Teleport>
  </section>
</template>

<style>
.view:has(> .sheet-screen) {
  position: relative;

  > :not(.sheet-screen) {
    visibility: hidden;
  }
}

.sheet-screen {
  position: absolute;
  inset: 0;
  background: var(--paper);

  .hint {
    margin-top: 0;
    text-align: center;
  }

  .analysis {
    max-width: 48em;
    font-size: 17px;
  }

  .analysis + .analysis {
    padding-top: 2em;
    border-top: 1px dashed var(--edge);
  }

  .item {
    display: inline;
    cursor: pointer;
  }

  .struck {
    color: var(--quiet);
    text-decoration: line-through;
  }
}
</style>
