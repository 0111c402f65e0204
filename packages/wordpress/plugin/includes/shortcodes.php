<?php

namespace IcmElements;

defined('ABSPATH') || exit;

/** The builder's plain boxes. */
const BOXES = [
    'icm-grid' => 'display:grid;grid-template-columns:repeat(auto-fill,minmax(min(13em,45%),1fr));gap:1em',
    'icm-row' => 'display:flex;flex-wrap:wrap;gap:1em;align-items:center;margin-top:1em',
    'icm-stack' => 'display:grid;grid-template-columns:minmax(0,1fr);gap:3em',
    'icm-columns' => 'display:flex;flex-wrap:wrap;gap:1em 2em;align-items:start',
    'icm-sidebar' => 'display:grid;gap:1em;flex:1 1 15em',
    'icm-main' => 'display:block;flex:999 1 28em;min-width:0;--icm-list-tile-width:min(12em,45%)',
];
const BRAND = ['accent' => '~^#[\da-f]{3,8}$~i', 'sale-color' => '~^#[\da-f]{3,8}$~i', 'radius' => '~^[\d.]+(px|em)?$~'];

/** One element. Attributes that it does not have are dropped. */
function element_html(string $tag, array $given, string $content = ''): string
{
    if (!is_configured()) {
        return current_user_can('edit_posts') ? esc_html__('ICM Elements: an administrator must first name the shop, under Settings.', 'icm-elements') : '';
    }
    if (!doing_filter('get_the_excerpt')) {
        load_script();
    }
    // Other elements name a list by its id.
    $known = array_merge(manifest()['elements'][$tag] ?? [], $tag === 'icm-product-list' ? ['id'] : []);
    $attributes = array_intersect_key($given, array_flip($known));
    $styles = isset(BOXES[$tag]) ? [BOXES[$tag]] : [];
    foreach (BRAND as $name => $pattern) {
        if (preg_match($pattern, $given[$name] ?? '')) {
            $styles[] = "--icm-$name:$given[$name]";
        }
    }
    $name = isset(BOXES[$tag]) ? 'span' : $tag;
    return "<$name" . attributes_html($attributes + ($styles ? ['style' => implode(';', $styles)] : [])) . ">$content</$name>";
}

function render_shortcode($written, ?string $content, string $tag): string
{
    $given = [];
    foreach (is_array($written) ? $written : [] as $key => $value) {
        $value = html_entity_decode($value, ENT_QUOTES | ENT_HTML5, 'UTF-8');
        // A name on its own arrives as a numbered value.
        $given[is_int($key) ? strtolower($value) : $key] = is_int($key) ? '' : $value;
    }
    // WordPress has made line breaks and paragraphs of the white space between shortcodes.
    $gap = '(?:\s*(?:<br\s*/?>|</?p>))+\s*';
    $content = preg_replace("~^$gap|(?<=\\])$gap(?=\\[|$)~", ' ', $content ?? '');
    return element_html($tag, $given, do_shortcode($content));
}

add_action('init', function (): void {
    foreach (array_keys(manifest()['elements'] + BOXES) as $tag) {
        add_shortcode($tag, __NAMESPACE__ . '\render_shortcode');
    }
});
