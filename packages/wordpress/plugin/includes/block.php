<?php

namespace IcmElements;

defined('ABSPATH') || exit;

const BLOCK_LAYOUTS = ['product-card', 'product-detail', 'add-to-cart', 'product-price'];

function render_product_block(array $attributes): string
{
    if ($attributes['sku'] === '') {
        return '';
    }
    $layout = in_array($attributes['layout'], BLOCK_LAYOUTS, true) ? $attributes['layout'] : BLOCK_LAYOUTS[0];
    // For authors, WordPress stores an ampersand in a block's attributes as a reference.
    $given = ['sku' => wp_specialchars_decode($attributes['sku'], ENT_QUOTES)] + ($attributes['withQuantity'] ? ['with-quantity' => ''] : []);
    return sprintf('<div %s>%s</div>', get_block_wrapper_attributes(), element_html("icm-$layout", $given));
}

add_action('init', function (): void {
    $dependencies = ['wp-blocks', 'wp-block-editor', 'wp-components', 'wp-element', 'wp-i18n'];
    wp_register_script('icm-elements-block', plugins_url('block.js', PLUGIN_FILE), $dependencies, manifest()['version'], true);
    register_block_type(dirname(PLUGIN_FILE), ['render_callback' => __NAMESPACE__ . '\render_product_block']);
    wp_set_script_translations('icm-elements-block', 'icm-elements', dirname(PLUGIN_FILE) . '/languages');
});

add_action('enqueue_block_editor_assets', function (): void {
    $settings = [];
    foreach (script_settings() as $name => $value) {
        $settings[lcfirst(str_replace('-', '', ucwords($name, '-')))] = $value;
    }
    $editor = ['settings' => (object) $settings, 'script' => add_query_arg('ver', manifest()['version'], plugins_url('assets/icm-elements.js', PLUGIN_FILE))];
    wp_add_inline_script('icm-elements-block', 'var icmElementsEditor = ' . wp_json_encode($editor, JSON_HEX_TAG) . ';', 'before');
});
