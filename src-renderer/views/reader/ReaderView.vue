<script setup lang="ts">
import { computed, defineAsyncComponent, nextTick, ref, useTemplateRef, watch } from 'vue'
import { LONGEST_REPLACEMENT } from '../../../src-shared/contract/proofreading.ts'
import { citedAt } from '../../../src-shared/text/citing.ts'
import { refOf } from '../../../src-shared/text/places/ref.ts'
import { runCommand, useCommand } from '../../bridge/commands.ts'
import { t as classroom } from '../../classroom/strings.ts'
import AskedFor from '../../components/AskedFor.vue'
import ModePicker from '../../components/ModePicker.vue'
import LayerToggles from '../../components/verse/LayerToggles.vue'
import SetText from '../../components/verse/SetText.vue'
import PoemPanel from '../../corrections/PoemPanel.vue'
import { t as correcting } from '../../corrections/strings.ts'
import TextPanel from '../../corrections/TextPanel.vue'
import { common } from '../../language/common.ts'
import { formName } from '../../language/form-name.ts'
import LayoutBar from '../../rulings/LayoutBar.vue'
import { usePickedLines } from '../../rulings/use-picked-lines.ts'
import { useNotices } from '../../stores/notices.ts'
import { usePlace } from '../../stores/place.ts'
import { useViewState } from '../../stores/view-state.ts'
import CantoHandout from './CantoHandout.vue'
import FindBar from './FindBar.vue'
import GoToVerse from './GoToVerse.vue'
import PageFoot from './PageFoot.vue'
import { usePage } from './use-page.ts'
import { useWord } from './use-word.ts'
import VersePanel from './VersePanel.vue'
import WordPanel from './WordPanel.vue'
import { t } from './strings.ts'

const SheetScreen = defineAsyncComponent(() => import('../../classroom/SheetScreen.vue'))

const place = usePlace()
const text = useTemplateRef('text')
const sheet = useTemplateRef('sheet')
const { page, verse, mark, onScroll } = usePage(sheet, async () => text.value?.whenWhole())
const { offset, word, step } = useWord(() => page.value)
const picked = usePickedLines(sheet, () => page.value, verse)
const linesToRule = computed(() =>
  picked.lines.value.length > 0
    ? picked.lines.value
    : (page.value?.lines.filter((line) => line.verse !== null && line.verse === verse.value) ?? []),
)
const section = computed(() => page.value?.section)

const reader = useViewState('reader', { hasExplained: false })
watch([verse, word], (chosen) => (reader.hasExplained ||= chosen.some(Boolean)))

const runningHead = computed(() => {
  if (!page.value) return ''
  const { section, number, pageCount, forms, lines } = page.value
  const title = lines[0]?.text === section.title ? null : section.title
  const size = section.verses > 0 && common.verses(section.verses)
  return [title, ...forms.map(formName), size, pageCount > 1 && t.page(number + 1, pageCount)]
    .filter(Boolean)
    .map((fact) => ` · ${fact}`)
    .join('')
})

const cited = computed(() => {
  const place = page.value?.lines.find((line) => line.verse !== null && line.verse === verse.value)?.place
  return place ? citedAt(page.value!.work, refOf(place)) : null
})

function chooseWord(at: number): void {
  verse.value = null
  offset.value = at
}
watch(verse, (number) => number !== null && (offset.value = null))

const showsPoems = ref(false)
watch([verse, word], (chosen) => (showsPoems.value &&= !chosen.some(Boolean)))
useCommand('correct-poem', {
  run() {
    verse.value = offset.value = null
    picked.clear()
    showsPoems.value = true
  },
  enabled: () => Boolean(page.value?.poems.length),
})

const toCorrect = ref<{ start: number; found: string } | null>(null)
watch([verse, offset, () => page.value], () => (toCorrect.value = null))
useCommand('correct-text', {
  run() {
    const chosen = text.value?.chosenWords() ?? (word.value && { start: word.value.start, found: word.value.text })
    toCorrect.value = chosen && chosen.found.length <= LONGEST_REPLACEMENT ? chosen : null
    if (toCorrect.value === null) useNotices().say(correcting.selectToCorrect)
  },
  enabled: () => Boolean(page.value),
})

/** While a poem's metrical analysis is shown, one of its verses. */
const analysed = ref<number | null>(null)
const hasVerses = computed(() => Boolean(section.value?.verses))
useCommand('sheet', {
  run: () => (analysed.value ??= verse.value ?? verseInSight()),
  enabled: () => hasVerses.value,
})
watch([() => section.value?.id, () => place.passage], () => (analysed.value = null))

function verseInSight(): number {
  const { top } = sheet.value!.getBoundingClientRect()
  const line = [...sheet.value!.querySelectorAll<HTMLElement>('.verse[data-start]')].find(
    (one) => one.getBoundingClientRect().top >= top,
  )
  return page.value!.lines.find(({ start }) => String(start) === line?.dataset.start)?.verse ?? 1
}

async function closeAnalysis(): Promise<void> {
  analysed.value = null
  await nextTick()
  text.value?.focus()
}

function closePanel(): void {
  toCorrect.value = null
  showsPoems.value = false
  verse.value = offset.value = null
  picked.clear()
  text.value?.focus()
}

/** Goes on into the next canto, or back to the end of the last. */
function turnPage(by: -1 | 1): void {
  if (!page.value) return
  const { section, number, pageCount } = page.value
  const neighbour = by > 0 ? section.nextId : section.previousId
  if (number + by >= 0 && number + by < pageCount) place.turnTo(section.id, { page: number + by })
  else if (neighbour !== null) place.turnTo(neighbour, { page: by > 0 ? 0 : Number.MAX_SAFE_INTEGER })
}

useCommand('previous-section', {
  run: () => place.turnTo(section.value!.previousId),
  enabled: () => Boolean(section.value?.previousId),
})
useCommand('next-section', {
  run: () => place.turnTo(section.value!.nextId),
  enabled: () => Boolean(section.value?.nextId),
})
</script>

<template>
  <div class="view">
    <div class="toolbar">
      <div class="row">
        <button
          :disabled="!section?.previousId"
          :aria-label="t.previous"
          :title="t.previous"
          @click="runCommand('previous-section')"
        >
          ‹
        </button>
        <button :disabled="!section?.nextId" :aria-label="t.next" :title="t.next" @click="runCommand('next-section')">
          ›
        </button>
        <GoToVerse :section="section" :sheet="sheet" @gone="text?.focus()" />
        <button @click="runCommand('find')">{{ t.find }}</button>
        <button @mousedown.prevent @click="runCommand('find-similar')">{{ t.findSimilar }}</button>
        <button @mousedown.prevent @click="runCommand('copy-citation')">{{ t.copyCitation }}</button>
        <button @mousedown.prevent @click="runCommand('correct-text')">{{ t.correctText }}</button>
        <button :disabled="!hasVerses" @click="runCommand('sheet')">{{ classroom.sheet }}</button>
      </div>
      <div class="row push">
        <LayerToggles />
        <ModePicker />
      </div>
    </div>
    <CantoHandout :section="section" />
    <FindBar @close="text?.focus()" />
    <div class="panes">
      <div
        ref="sheet"
        class="sheet"
        v-on="picked.listeners"
        @scroll.passive="onScroll"
        @scrollend="mark"
        @keydown.left.exact="word ? step(-1) : turnPage(-1)"
        @keydown.right.exact="word ? step(1) : turnPage(1)"
        @keydown.esc="verse = offset = null"
      >
        <AskedFor v-slot="{ value }" :asked="page">
          <div class="head">
            <p class="running-head quiet">
              {{ value.work.author && `${value.work.author} · ` }}<cite>{{ value.work.name }}</cite
              >{{ runningHead }}
            </p>
            <button
              v-if="value.poems.length > 0"
              class="bare quiet"
              :title="correcting.poem"
              :aria-label="correcting.poem"
              @click="runCommand('correct-poem')"
            >
              ✎
            </button>
          </div>
          <p v-if="!reader.hasExplained" class="first-hint quiet">
            {{ value.section.verses > 0 ? t.selectVerse : t.selectWord }}
          </p>
          <SetText
            ref="text"
            v-model="verse"
            :text="value"
            :picked="picked.lines.value"
            :page-key="`${value.section.id} ${value.number}`"
            :found="word ?? (place.passage?.sectionId === value.section.id ? place.passage : null)"
            @word="chooseWord"
          />
          <PageFoot :page="value" />
        </AskedFor>
      </div>
      <TextPanel
        v-if="section && toCorrect"
        :key="`${toCorrect.start} ${toCorrect.found}`"
        v-bind="toCorrect"
        :section-id="section.id"
        @close="closePanel"
      />
      <VersePanel
        v-else-if="section && verse !== null && cited"
        :cited="cited"
        :work-id="section.workId"
        :section-id="section.id"
        :verse="verse"
        @close="closePanel"
      />
      <PoemPanel v-else-if="showsPoems && page.value?.poems.length" :poems="page.value.poems" @close="closePanel" />
      <WordPanel
        v-else-if="section && word"
        :word="word"
        :work-id="section.workId"
        :section-id="section.id"
        @close="closePanel"
      />
    </div>
    <LayoutBar
      v-if="section"
      :section-id="section.id"
      :lines="linesToRule"
      :shown="picked.lines.value.length > 0"
      @close="closePanel"
    />
    <SheetScreen
      v-if="section && analysed !== null"
      v-model:verse="analysed"
      :source="{ sectionId: section.id }"
      @close="closeAnalysis"
    />
  </div>
</template>

<style scoped>
.sheet {
  container-type: inline-size;
  padding-inline: 16px;
}

.first-hint {
  margin: -6px 0 10px;
  text-align: center;
}

.head {
  display: flex;
  align-items: baseline;
  justify-content: center;
  gap: 4px;
}

.running-head {
  margin: 0 0 10px;
  font: 16px var(--book);
  font-variant-caps: all-small-caps;
  letter-spacing: 0.06em;
  text-align: center;
}
</style>
