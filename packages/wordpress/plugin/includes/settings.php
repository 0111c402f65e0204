<?php

namespace IcmElements;

defined('ABSPATH') || exit;

const OPTION = 'icm_elements';
const SERVICE = 'render-service';

/** All that is filled in, by attribute name. */
function options(): array
{
    $stored = get_option(OPTION);
    return is_array($stored) ? array_filter($stored['values'] ?? [], 'strlen') : [];
}

/** Those that the script takes. */
function script_settings(): array
{
    return array_intersect_key(options(), array_flip(manifest()['settings']));
}

function is_configured(): bool
{
    return isset(options()['url'], options()['channel']);
}

/** The fields that most sites need, each with a label and a hint. All other settings follow under their own names. */
function main_fields(): array
{
    return [
        'url' => [__('ICM address', 'icm-elements'), __('Such as https://shop.example. Its CORS settings must allow this site.', 'icm-elements')],
        'channel' => [__('Channel', 'icm-elements'), __('Such as Acme-Site.', 'icm-elements')],
        'locale' => [__('Locale', 'icm-elements'), __('Such as de_DE. If empty, the language of the page.', 'icm-elements')],
        'currency' => [__('Currency', 'icm-elements'), __('Such as EUR. If empty, the shop’s own.', 'icm-elements')],
        'handover-url' => [__('Hand-over page', 'icm-elements'), __('If the shop is on another host: the address of handover.html there, so that checkout finds the basket.', 'icm-elements')],
        SERVICE => [__('Rendering service', 'icm-elements'), __('Optional: the address of "icm-elements serve", which puts prices into the HTML.', 'icm-elements')],
    ];
}

/** A pattern that the value must match, and an example of one that does. */
function rule_for(string $name): array
{
    if (in_array($name, ['url', 'storefront-url', 'oidc-authority', SERVICE], true)) {
        return ['~^https?://[^\s/]+(/\S*)?$~i', 'https://shop.example'];
    }
    return [
        'locale' => ['~^[a-z]{2,3}([-_][a-z]{2,4})*$~i', 'de_DE'],
        'currency' => ['~^[a-z]{3}$~i', 'EUR'],
        'cookie-domain' => ['~^[\w.-]+$~', 'acme.example'],
        'storefront' => ['~^(pwa|responsive)$~i', 'pwa'],
    ][$name] ?? ['~^[^\x00-\x1f]*$~', 'text'];
}

/** A value that is wrong gets a message, and leaves the old one in place. */
function sanitize_options($input): array
{
    $values = [];
    foreach ([...manifest()['settings'], SERVICE] as $name) {
        $value = is_string($input['values'][$name] ?? null) ? trim($input['values'][$name]) : '';
        [$pattern, $example] = rule_for($name);
        if ($value !== '' && !preg_match($pattern, $value)) {
            /* translators: 1: the field, 2: what was typed, 3: an example */
            $message = sprintf(__('%1$s was not changed: "%2$s" does not look like %3$s.', 'icm-elements'), main_fields()[$name][0] ?? $name, $value, $example);
            add_settings_error(OPTION, $name, esc_html($message));
            $value = options()[$name] ?? '';
        }
        $values[$name] = $value;
    }
    delete_transient(SERVICE_DOWN);
    return ['version' => 1, 'values' => $values];
}

function print_fields(array $fields): void
{
    echo '<table class="form-table" role="presentation">';
    foreach ($fields as $name => [$label, $hint]) {
        printf(
            '<tr><th scope="row"><label for="icm-%1$s">%2$s</label></th><td><input type="text" class="regular-text" id="icm-%1$s" name="%3$s[values][%1$s]" value="%4$s" aria-describedby="icm-%1$s-hint"><p class="description" id="icm-%1$s-hint">%5$s</p></td></tr>',
            esc_attr($name),
            esc_html($label),
            OPTION,
            escape(options()[$name] ?? ''),
            esc_html($hint)
        );
    }
    echo '</table>';
}

function print_settings_page(): void
{
    $others = array_diff(manifest()['settings'], array_keys(main_fields()));
    echo '<div class="wrap"><h1>ICM Elements</h1><form method="post" action="options.php">';
    settings_fields(OPTION);
    print_fields(main_fields());
    printf('<details><summary>%s</summary>', esc_html__('All other settings', 'icm-elements'));
    print_fields(array_combine($others, array_map(fn ($name) => [$name, ''], $others)));
    echo '</details>';
    submit_button();
    printf('</form><p>%s <code>[icm-product-card sku="A-100"]</code></p></div>', esc_html__('Authors can then add the block "ICM product", or a shortcode such as', 'icm-elements'));
}

add_action('admin_init', fn () => register_setting(OPTION, OPTION, ['sanitize_callback' => __NAMESPACE__ . '\sanitize_options']));
add_action('admin_menu', fn () => add_options_page('ICM Elements', 'ICM Elements', 'manage_options', 'icm-elements', __NAMESPACE__ . '\print_settings_page'));
add_filter('plugin_action_links_' . plugin_basename(PLUGIN_FILE), function (array $links): array {
    return array_merge([sprintf('<a href="%s">%s</a>', esc_url(admin_url('options-general.php?page=icm-elements')), esc_html__('Settings', 'icm-elements'))], $links);
});
