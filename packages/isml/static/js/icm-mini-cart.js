// Reloads the store's own mini cart whenever an element has changed the basket.
(function () {
  var latest = 0;
  document.addEventListener('icm-basket-change', function (event) {
    if (event.detail.reason === 'load' || !window.jQuery) return;
    var request = ++latest;
    window.jQuery('[data-ajax-content*="ViewMiniCart"]').each(function () {
      var miniCart = window.jQuery(this);
      window.jQuery.ajax({ url: miniCart.attr('data-ajax-content'), cache: false }).done(function (html) {
        // An earlier request may answer later.
        if (request === latest) miniCart.html(html);
      });
    });
  });
})();
