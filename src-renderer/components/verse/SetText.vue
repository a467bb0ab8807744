<script setup lang="ts">
import {
  computed,
  nextTick,
  onActivated,
  onDeactivated,
  onMounted,
  onUnmounted,
  useId,
  useTemplateRef,
  watch,
} from 'vue'
import type { PageLine, SetText } from '../../../src-shared/contract/reader.ts'
import { citedAt, type CitedWork } from '../../../src-shared/text/citing.ts'
import type { Span } from '../../../src-shared/text/document.ts'
import { ask } from '../../bridge/ask.ts'
import { useCommand } from '../../bridge/commands.ts'
import { useNotices } from '../../stores/notices.ts'
import { settings } from '../../stores/settings.ts'
import { useSought } from '../../stores/sought.ts'
import { copyQuotation } from './quotation.ts'
import { lengthBefore, selectedRef, selectedText, selectedWords } from './selected-text.ts'
import TextLine from './TextLine.vue'
import { useDrawnLines } from './use-drawn-lines.ts'
import { t } from './strings.ts'

/** The grid has a column for each syllable of the longest verse, up to this many. */
const MOST_COLUMNS = 24

/** `found` is marked, and counts from the start of the section. The model is the chosen verse's number. */
const props = defineProps<{
  text: SetText & { work?: CitedWork }
  found?: Span | null
  picked?: readonly PageLine[]
  pageKey?: string
}>()
const chosen = defineModel<number | null>({ required: true })
/** A word of prose has been chosen, by one of its characters. */
const emit = defineEmits<{ word: [offset: number] }>()
const root = useTemplateRef('root')
const id = useId()
const { lines, whenWhole } = useDrawnLines(
  () => props.text.lines,
  () => props.pageKey,
)

const numbers = computed(() => Object.keys(props.text.scansions).map(Number))
const columns = computed(() => Math.min(MOST_COLUMNS, Math.max(0, ...props.text.lines.map(({ count }) => count ?? 0))))
const hasVerse = computed(() => numbers.value.length > 0)

function foundOn({ start, text }: PageLine): Span | null {
  const { found } = props
  if (!found || found.end <= start || found.start >= start + text.length) return null
  return { start: found.start - start, end: found.end - start }
}

function onClick({ verse, kind, start }: PageLine, line: HTMLElement): void {
  const selection = getSelection()
  if (!selection?.isCollapsed) return
  if (verse !== null) chosen.value = verse
  else if (kind === 'prose' && line.contains(selection.anchorNode))
    emit('word', start + lengthBefore(line, selection.anchorNode!, selection.anchorOffset))
}

/** For the keyboard: the first word of the first paragraph that is in sight. */
function chooseFirstWord(): void {
  const top = root.value!.closest('.sheet')!.getBoundingClientRect().top
  const paragraph = [...root.value!.querySelectorAll<HTMLElement>('.prose')].find(
    (line) => line.getBoundingClientRect().bottom > top,
  )
  if (paragraph) emit('word', Number(paragraph.dataset.start) + Math.max(0, paragraph.textContent.search(/\p{L}/u)))
}

function step(event: KeyboardEvent, by: number): void {
  if (!hasVerse.value) return
  event.preventDefault()
  const at = numbers.value.indexOf(chosen.value ?? 0)
  chosen.value = numbers.value[at < 0 ? 0 : at + by] ?? chosen.value
}

const copied = (marked: boolean): string =>
  root.value ? selectedText(root.value, props.text.lines, chosen.value, marked) : ''

async function copyCitation(): Promise<void> {
  const ref = root.value && selectedRef(root.value, props.text.lines, chosen.value)
  if (ref === null) return useNotices().say(t.nothingToCite)
  const cited = citedAt(props.text.work!, ref)
  await copyQuotation(copied(false), cited)
  useNotices().say(t.copied(cited.citation))
}

function onCopy(event: ClipboardEvent): void {
  const focus = document.activeElement
  const isOurs = getSelection()?.isCollapsed ? focus === root.value : getSelection()?.containsNode(root.value!, true)
  const text = isOurs && !focus?.matches('input, textarea') ? copied(false) : ''
  if (text === '') return
  event.clipboardData?.setData('text/plain', text)
  event.preventDefault()
}

for (const hook of [onMounted, onActivated]) hook(() => document.addEventListener('copy', onCopy))
for (const hook of [onUnmounted, onDeactivated]) hook(() => document.removeEventListener('copy', onCopy))
useCommand('copy-marked', { run: () => copied(true) && ask('clipboard:write', { text: copied(true) }) })
useCommand('copy-citation', { run: copyCitation, enabled: () => props.text.work !== undefined })
useCommand('find-similar', { run: () => useSought().seek(copied(false)) })

watch([chosen, () => props.found], async () => {
  await nextTick()
  root.value?.querySelector(chosen.value === null ? '.found' : '.chosen')?.scrollIntoView({ block: 'nearest' })
})
const chosenWords = (): ReturnType<typeof selectedWords> =>
  root.value && selectedWords(root.value, props.text.lines, chosen.value)
defineExpose({ whenWhole, chosenWords, focus: () => root.value?.focus({ preventScroll: true }) })
</script>

<!-- A text as an edition sets it: numbers in the left margin, and what is known of each verse in the right. -->
<template>
  <div
    ref="root"
    class="set-text"
    :class="{
      marks: settings.marks,
      stresses: settings.stresses,
      enjambements: settings.enjambements,
      grid: settings.grid && hasVerse,
      metres: settings.metres,
      poem: hasVerse,
    }"
    :style="{ '--columns': columns }"
    lang="it"
    role="group"
    tabindex="0"
    :aria-label="t.text"
    :aria-activedescendant="chosen !== null && chosen in text.scansions ? `${id}-${chosen}` : undefined"
    @keydown.down.exact="step($event, 1)"
    @keydown.up.exact="step($event, -1)"
    @keydown.enter.exact="chooseFirstWord"
  >
    <div v-if="settings.grid && hasVerse" class="line verse positions" aria-hidden="true">
      <span class="cells"
        ><span v-for="position in columns" :key="position">{{ position }}</span></span
      >
    </div>
    <TextLine
      v-for="(line, index) in lines"
      :id="line.verse !== null && !line.continuesVerse ? `${id}-${line.verse}` : undefined"
      :key="index"
      :class="{
        chosen: line.verse !== null && line.verse === chosen,
        picked: picked?.includes(line),
        'same-doubt': line.doubt && line.doubt === lines[index + 1]?.doubt,
      }"
      :line="line"
      :facts="text.scansions[line.verse ?? 0]"
      :found="foundOn(line)"
      @choose="onClick(line, $event)"
    />
  </div>
</template>

<style src="./set-text.css"></style>
<style src="./marks.css"></style>
