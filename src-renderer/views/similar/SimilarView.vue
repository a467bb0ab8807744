<script setup lang="ts">
import { useSought } from '../../stores/sought.ts'
import FindPage from './FindPage.vue'
import PairsPage from './PairsPage.vue'
import { t } from './words.ts'

const sought = useSought()
</script>

<template>
  <KeepAlive>
    <component :is="sought.isOpen ? FindPage : PairsPage">
      <div class="row push" role="group" :aria-label="t.pages">
        <button class="bare" :aria-pressed="!sought.isOpen" @click="sought.isOpen = false">{{ t.pairs }}</button>
        <button class="bare" :aria-pressed="sought.isOpen" @click="sought.isOpen = true">{{ t.find }}</button>
      </div>
    </component>
  </KeepAlive>
</template>
