<script setup lang="ts">
import { computed, ref } from 'vue'
import type { WorkSummary } from '../../src-shared/contract/corpus.ts'
import type { ChosenMember } from '../../src-shared/contract/selections.ts'
import { common } from '../language/common.ts'
import { useLibrary } from '../stores/library.ts'
import { filtered, MOST_LISTED } from './filter.ts'
import PoemList from './PoemList.vue'
import { t } from './strings.ts'

type Level = ChosenMember['level']

const members = defineModel<ChosenMember[]>({ required: true })
const library = useLibrary()
const filter = ref('')
const onlyTicked = ref(false)
/** The work whose poems are listed. */
const opened = ref<number | null>(null)

const own = (level: Level, id: number): ChosenMember[] =>
  members.value.filter((member) => member.level === level && member.id === id)
const isWhole = (level: Level, id: number): boolean => own(level, id).some(({ poems }) => !poems)
const poemsOf = (id: number): string[] => own('work', id).flatMap(({ poems }) => poems ?? [])

const corpora = computed(() =>
  (library.corpora ?? []).map(({ id, name }) => {
    const isListed = (work: WorkSummary): boolean => !onlyTicked.value || own('work', work.id).length > 0
    const works = filtered(library.worksOf(id).filter(isListed), filter.value, (work) => [
      work.name,
      work.author,
      work.date,
    ])
    return { id, name, works, isWhole: isWhole('corpus', id) }
  }),
)

function put(level: Level, id: number, part: boolean | string[]): void {
  const others = members.value.filter((member) => member.level !== level || member.id !== id)
  const added = part === true ? [{ level, id }] : part && part.length > 0 ? [{ level, id, poems: part }] : []
  members.value = [...others, ...added]
}

const detailsOf = ({ name, author, date }: WorkSummary): string =>
  [author, date].filter((detail) => detail && !name.includes(detail)).join(', ')
</script>

<template>
  <div class="members">
    <div class="row">
      <input v-model="filter" type="search" :aria-label="t.filter" :placeholder="t.filter" @keydown.enter.prevent />
      <label><input v-model="onlyTicked" type="checkbox" />{{ t.onlyTicked }}</label>
    </div>
    <div class="list">
      <template v-for="corpus in corpora" :key="corpus.id">
        <label class="corpus">
          <input type="checkbox" :checked="corpus.isWhole" @change="put('corpus', corpus.id, !corpus.isWhole)" />
          {{ t.wholeCorpus(corpus.name) }}
        </label>
        <template v-for="work in corpus.isWhole ? [] : corpus.works.slice(0, MOST_LISTED)" :key="work.id">
          <div class="work">
            <label>
              <input
                type="checkbox"
                :checked="isWhole('work', work.id)"
                :indeterminate="poemsOf(work.id).length > 0"
                @change="put('work', work.id, !isWhole('work', work.id))"
              />
              <span class="clipped"
                >{{ work.name }} <span class="quiet">{{ detailsOf(work) }}</span></span
              >
            </label>
            <button
              v-if="work.poems > 1"
              type="button"
              class="link push"
              :aria-label="t.poemsOf(work.name)"
              :aria-expanded="opened === work.id"
              @click="opened = opened === work.id ? null : work.id"
            >
              {{ poemsOf(work.id).length > 0 ? t.poemCount(poemsOf(work.id).length) : t.poems }}
            </button>
          </div>
          <PoemList
            v-if="opened === work.id"
            :work-id="work.id"
            :name="work.name"
            :model-value="poemsOf(work.id)"
            @update:model-value="put('work', work.id, $event)"
          />
        </template>
        <p v-if="!corpus.isWhole && corpus.works.length > MOST_LISTED" class="quiet">{{ t.more }}</p>
      </template>
      <p v-if="corpora.every(({ works }) => works.length === 0)" class="quiet">{{ common.nothing }}</p>
    </div>
  </div>
</template>

<style scoped>
.members {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 6px;
  margin-top: 8px;
}

[type='search'] {
  flex: 1;
}

.list {
  height: min(28vh, 260px);
  padding: 6px 10px;
  overflow: auto;
  border: 1px solid var(--rule);
  border-radius: 4px;
}

.corpus {
  display: flex;
  padding-block: 2px;
  font-weight: 600;
}

.work {
  display: flex;
  gap: 12px;
  padding: 2px 0 2px 12px;
  white-space: nowrap;
}

.work label {
  min-width: 0;
}
</style>
