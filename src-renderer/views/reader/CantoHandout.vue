<script setup lang="ts">
import type { Page, SectionPlace } from '../../../src-shared/contract/reader.ts'
import { citedAt } from '../../../src-shared/text/citing.ts'
import { ask } from '../../bridge/ask.ts'
import TextHandout from '../../classroom/TextHandout.vue'
import { usePrinting } from '../../classroom/use-printing.ts'
import CitedPlace from '../../components/CitedPlace.vue'
import { settings } from '../../stores/settings.ts'
import { t } from './strings.ts'

/** Of the reader's pages. They are all set at once, which holds up the window. */
const MOST_PAGES = 20

const { section } = defineProps<{ section?: SectionPlace }>()

async function load(): Promise<Page[]> {
  const request = { sectionId: section!.id, mode: settings.mode }
  const all = [await ask('section:read', { ...request, target: { page: 0 } })]
  if (all[0].pageCount > MOST_PAGES) throw new Error(t.tooLongToPrint(MOST_PAGES))
  while (all.length < all[0].pageCount)
    all.push(await ask('section:read', { ...request, target: { page: all.length } }))
  return all
}

const pages = usePrinting({
  enabled: () => section !== undefined,
  load,
  name: ([{ work, ref }]) => citedAt(work, ref).citation,
})
</script>

<!-- The whole canto, for paper. -->
<template>
  <TextHandout v-if="pages" :pages="pages">
    {{ pages[0].work.author && `${pages[0].work.author} · `
    }}<CitedPlace :cited="citedAt(pages[0].work, pages[0].ref)" />
  </TextHandout>
</template>
