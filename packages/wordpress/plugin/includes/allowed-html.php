<?php

namespace IcmElements;

defined('ABSPATH') || exit;

// Authors and contributors may write our tags, but for the settings that name another server.
add_filter('wp_kses_allowed_html', function ($allowed, $context) {
    if ($context === 'post') {
        foreach (manifest()['elements'] as $tag => $attributes) {
            $allowed[$tag] = array_fill_keys([...$attributes, 'id', 'class', 'style', 'slot'], true);
        }
    }
    return $allowed;
}, 10, 2);

// Without this, the classic editor removes them.
add_filter('tiny_mce_before_init', function (array $options): array {
    foreach (manifest()['tinymce'] as $name => $list) {
        $options[$name] = ltrim(($options[$name] ?? '') . ",$list", ',');
    }
    return $options;
});
