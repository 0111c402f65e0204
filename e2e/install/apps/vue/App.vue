<script setup lang="ts">
import '@icm-elements/elements/define/basket-count';
import '@icm-elements/elements/define/product-card';
import type {} from '@icm-elements/elements/vue';
import { ref } from 'vue';

const url = new URLSearchParams(location.search).get('url');
const sku = ref('A-100');
const count = ref(0);
</script>

<template>
  <icm-shop :url="url" channel="Demo-Site" @icm-basket-change="(event) => (count = event.detail.count)">
    <icm-product-card :sku="sku" :quantity="2" :with-quantity="sku !== 'A-100'" />
    <button @click="sku = 'B-200'">Next product</button>
    <output>{{ count }}</output>
    <icm-basket-count />
    <!-- @vue-expect-error proves that the attributes have types -->
    <icm-product-card v-if="false" :with-quantity="'yes'" />
  </icm-shop>
</template>
