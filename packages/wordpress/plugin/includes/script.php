<?php

namespace IcmElements;

defined('ABSPATH') || exit;

const HANDLE = 'icm-elements';

/** Unlike esc_attr, it escapes an ampersand that looks like a reference too, and brackets, which shortcodes would act on. */
function escape(string $text): string
{
    return strtr(htmlspecialchars($text, ENT_QUOTES | ENT_SUBSTITUTE, 'UTF-8'), ['[' => '&#91;', ']' => '&#93;']);
}

function attributes_html(array $attributes, string $prefix = ''): string
{
    $html = '';
    foreach ($attributes as $name => $value) {
        $html .= sprintf(' %s%s="%s"', $prefix, $name, escape($value));
    }
    return $html;
}

function holds_elements(string $content): bool
{
    return (bool) preg_match('~<icm-|data-icm\b~i', $content);
}

/** Late in the page, WordPress prints both in the footer. */
function load_script(): void
{
    if (is_configured()) {
        wp_enqueue_script(HANDLE);
        wp_enqueue_style(HANDLE);
    }
}

add_action('init', function (): void {
    wp_register_script(HANDLE, plugins_url('assets/icm-elements.js', PLUGIN_FILE), [], manifest()['version'], true);
    wp_register_style(HANDLE, plugins_url('assets/icm-elements.css', PLUGIN_FILE), [], manifest()['version']);
});

// The deploy URL is for optimisers, which move scripts away from their other files.
add_filter('script_loader_tag', function (string $tag, string $handle): string {
    $attributes = attributes_html(script_settings() + ['deploy-url' => plugins_url('assets', PLUGIN_FILE)], 'data-');
    return $handle === HANDLE ? preg_replace_callback('~<script(?=[^>]*\ssrc=)~', fn () => "<script defer$attributes", $tag, 1) : $tag;
}, 10, 2);

// Early where it can be foreseen, so that the stylesheet keeps the elements' room from the first paint.
add_action('wp_enqueue_scripts', function (): void {
    $content = is_singular() && !post_password_required() ? get_post()->post_content : '';
    if (holds_elements($content) || preg_match('~\[icm-|<!-- wp:icm-elements/~', $content)) {
        load_script();
    }
});

foreach (['the_content', 'render_block', 'widget_text'] as $filter) {
    add_filter($filter, function ($content) {
        if (is_string($content) && holds_elements($content) && !doing_filter('get_the_excerpt')) {
            load_script();
        }
        return $content;
    }, 20);
}
