// Another team's app, with a third copy of the kit.
import { type Basket, basket, type BasketLine } from '@icm-elements/elements';
import '@icm-elements/elements/define/basket-total';
import '@icm-elements/elements/define/checkout-button';
import '@icm-elements/elements/define/product-image';
import '@icm-elements/elements/define/product-name';
import { createApp, h, onUnmounted, ref, shallowRef, type VNode } from 'vue';

createApp({
  setup() {
    const current = shallowRef<Basket>();
    const problem = ref('');
    const summary = ref<HTMLElement>();
    onUnmounted(basket.subscribe((now) => (current.value = now)));

    async function remove(id: string): Promise<void> {
      problem.value = await basket.remove(id).then(
        () => '',
        () => 'That did not work. Please try again.',
      );
      // The pressed button has gone.
      if (!problem.value) summary.value?.focus();
    }

    const renderLine = ({ id, sku, quantity }: BasketLine): VNode =>
      h('li', { key: id }, [
        h('icm-product-image', { sku, alt: '' }),
        h('span', { id: `line-${id}` }, [`${quantity} × `, h('icm-product-name', { sku })]),
        h('button', { 'aria-describedby': `line-${id}`, onClick: () => remove(id) }, 'Remove'),
      ]);

    return () => {
      const lines = current.value?.lines ?? [];
      const total = ['Total ', h('icm-basket-total')];
      return [
        h('ul', { class: 'island-lines' }, lines.map(renderLine)),
        h(
          'p',
          { class: lines.length ? 'island-total' : 'island-empty', ref: summary, tabindex: -1 },
          lines.length ? total : 'Add something in either of the other two, and it shows here.',
        ),
        h('p', { role: 'alert' }, problem.value),
        h('icm-checkout-button'),
      ];
    };
  },
}).mount('#vue-island');
