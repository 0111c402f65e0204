// The store's own scripts, as they were before the kit came.
window.jQuery(($) => {
  $('[data-ajax-content]').each((_, element) => void $(element).load($(element).data('ajax-content')));

  $(document).on('change', '[data-block-url]', ({ target }) => {
    $.get($(target).data('block-url'), { SKU: target.value }, (html) =>
      $('[data-dynamic-block]').html(html).find('select').trigger('focus'),
    );
  });

  $(document).on('click', '[data-quick-view]', ({ currentTarget }) => {
    $.get('/legacy/ViewProduct-QuickView', { SKU: $(currentTarget).attr('data-quick-view') }, (html) => {
      $('#quick-view').modal('show').find('.modal-body').html(html);
    });
  });
});
