<?php
/**
 * Plugin Name: ICM Elements
 * Description: Live products, prices and a basket from Intershop Commerce Management, as a block and shortcodes. Independent of Intershop.
 * Version: 0.1.0
 * Requires at least: 6.1
 * Requires PHP: 7.4
 * License: MIT
 * Text Domain: icm-elements
 * Domain Path: /languages
 */

namespace IcmElements;

defined('ABSPATH') || exit;

const PLUGIN_FILE = __FILE__;

/** What the build wrote: the `settings` by name, the attributes of the `elements` that authors may use, and a `version` of the files. */
function manifest(): array
{
    static $manifest;
    return $manifest ??= json_decode(file_get_contents(__DIR__ . '/manifest.json'), true);
}

// Before the block is registered, which translates its title.
add_action('init', fn () => load_plugin_textdomain('icm-elements', false, dirname(plugin_basename(__FILE__)) . '/languages'), 0);

foreach (['settings', 'script', 'shortcodes', 'block', 'allowed-html', 'server-rendering'] as $part) {
    require __DIR__ . "/includes/$part.php";
}
