<script setup lang="ts">
import { computed, nextTick, shallowRef } from 'vue'
import type { Page, SectionPlace } from '../../../src-shared/contract/reader.ts'
import { citedAt } from '../../../src-shared/text/citing.ts'
import { ask } from '../../bridge/ask.ts'
import { useCommand } from '../../bridge/commands.ts'
import CitedPlace from '../../components/CitedPlace.vue'
import TextLine from '../../components/verse/TextLine.vue'
import { useNotices } from '../../stores/notices.ts'
import { settings } from '../../stores/settings.ts'
import MarkKey from './MarkKey.vue'
import { t } from './strings.ts'

/** Of the reader's pages. They are all set at once, which holds up the window. */
const MOST_PAGES = 20
const MOST_COLUMNS = 24

const { section } = defineProps<{ section?: SectionPlace }>()
const notices = useNotices()
/** Empty except while printing. */
const pages = shallowRef<Page[]>([])
let isPrinting = false

const first = computed(() => pages.value.at(0))
const cited = computed(() => first.value && citedAt(first.value.work, first.value.ref))
const columns = computed(() => {
  const counts = pages.value.flatMap(({ lines }) => lines.map(({ count }) => count ?? 0))
  return Math.min(MOST_COLUMNS, Math.max(0, ...counts))
})

async function whileSet(print: () => Promise<void>): Promise<void> {
  if (isPrinting) return
  isPrinting = true
  try {
    const request = { sectionId: section!.id, mode: settings.mode }
    const all = [await ask('section:read', { ...request, target: { page: 0 } })]
    if (all[0].pageCount > MOST_PAGES) throw new Error(t.tooLongToPrint(MOST_PAGES))
    while (all.length < all[0].pageCount)
      all.push(await ask('section:read', { ...request, target: { page: all.length } }))
    pages.value = all
    await nextTick()
    await print()
  } finally {
    pages.value = []
    isPrinting = false
  }
}

const enabled = (): boolean => section !== undefined
useCommand('print', { run: () => whileSet(() => ask('window:print')), enabled })
useCommand('save-pdf', {
  run: () => whileSet(async () => notices.saved(await ask('export:pdf', { name: cited.value!.citation }))),
  enabled,
})
</script>

<!-- The whole canto, with the marks that are switched on. On paper it takes the window's place. -->
<template>
  <Teleport v-if="first" to="body">
    <article class="handout">
      <p class="source">{{ first.work.author && `${first.work.author} · ` }}<CitedPlace :cited="cited!" /></p>
      <div
        class="set-text"
        :class="{
          marks: settings.marks,
          stresses: settings.stresses,
          enjambements: settings.enjambements,
          metres: settings.metres,
          grid: settings.grid && columns > 0,
          poem: columns > 0,
        }"
        :style="{ '--columns': columns }"
        lang="it"
      >
        <template v-for="{ number, lines, scansions } in pages" :key="number">
          <TextLine
            v-for="(line, index) in lines"
            :key="index"
            :line="line"
            :facts="scansions[line.verse ?? 0]"
            :found="null"
          />
        </template>
      </div>
      <MarkKey v-if="settings.marks && columns > 0" />
    </article>
  </Teleport>
</template>

<style src="./handout.css"></style>
