<script setup lang="ts">
import type { QueryRequest } from '../../../src-shared/analyses/registry.ts'
import { useAnswer } from '../../bridge/use-answer.ts'
import AskedFor from '../../components/AskedFor.vue'
import CitedPlace from '../../components/CitedPlace.vue'
import SidePanel from '../../components/SidePanel.vue'
import { usePlace } from '../../stores/place.ts'
import { t } from './strings.ts'

const props = defineProps<{ request: QueryRequest<'collate:stanza'> }>()
const place = usePlace()
const stanza = useAnswer('collate:stanza', () => props.request)
</script>

<template>
  <SidePanel :title="t.stanza">
    <AskedFor v-slot="{ value }" :asked="stanza">
      <figure v-for="({ cited, verses }, side) in value.sides" :key="side">
        <figcaption>
          <button class="link" :title="t.open" @click="place.open(verses[0].passage)">
            <CitedPlace :cited="cited" />
          </button>
        </figcaption>
        <p v-for="({ text, changes }, verse) in verses" :key="verse" class="book" lang="it">
          <template v-for="({ start, end, kind }, index) in changes" :key="index"
            >{{ text.slice(changes[index - 1]?.end ?? 0, start)
            }}<component :is="kind === 'wording' ? 'mark' : 'u'">{{ text.slice(start, end) }}</component></template
          >{{ text.slice(changes.at(-1)?.end ?? 0) }}
        </p>
      </figure>
      <p v-if="value.sides.length > 1" class="hint">{{ t.key }}</p>
    </AskedFor>
  </SidePanel>
</template>

<style scoped>
figure {
  margin: 14px 0;
}

.book {
  margin: 0;
  padding-inline-start: 1em;
  line-height: 1.3;
  text-indent: -1em;
}

u {
  text-decoration-style: dotted;
}
</style>
