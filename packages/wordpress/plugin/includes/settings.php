<?php

namespace IcmElements;

defined('ABSPATH') || exit;

const OPTION = 'icm_elements';
const SERVICE = 'render-service';
/** A feature that has a checkbox of its own. */
const GUESTS = 'guestCheckout';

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

function checkout_fields(): array
{
    return [
        'checkout' => [__('Shoppers check out', 'icm-elements'), __('Where the checkout button leads.', 'icm-elements')],
        'checkout-url' => [__('Checkout page', 'icm-elements'), __('Optional: the address of a page with [icm-checkout]. If empty, a dialog opens, or the storefront’s cart.', 'icm-elements')],
        'terms-url' => [__('Terms and conditions', 'icm-elements'), __('The address of their page, such as /terms.', 'icm-elements')],
        'privacy-url' => [__('Privacy policy', 'icm-elements'), __('The address of its page, such as /privacy.', 'icm-elements')],
        GUESTS => [__('Guest checkout', 'icm-elements'), __('Shoppers may order on this site without an account.', 'icm-elements')],
    ];
}

function features_in(string $list): array
{
    return preg_split('~[\s,]+~', $list, -1, PREG_SPLIT_NO_EMPTY);
}

/** A pattern that the value must match, and an example of one that does. */
function rule_for(string $name): array
{
    if (in_array($name, ['url', 'storefront-url', 'oidc-authority', SERVICE], true)) {
        return ['~^https?://[^\s/]+(/\S*)?$~i', 'https://shop.example'];
    }
    if (in_array($name, ['checkout-url', 'terms-url', 'privacy-url'], true)) {
        return ['~^(?=https?://|[^:]*([/?#]|$))[^\x00-\x1f]*$~i', 'https://shop.example/page'];
    }
    return [
        'checkout' => ['~^(storefront|inline)$~i', 'inline'],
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
            $message = sprintf(__('%1$s was not changed: "%2$s" does not look like %3$s.', 'icm-elements'), (main_fields() + checkout_fields())[$name][0] ?? $name, $value, $example);
            add_settings_error(OPTION, $name, esc_html($message));
            $value = options()[$name] ?? '';
        }
        $values[$name] = $value;
    }
    if (!empty($input['values'][GUESTS])) {
        $values['features'] = implode(',', array_unique([...features_in($values['features']), GUESTS]));
    }
    delete_transient(SERVICE_DOWN);
    return ['version' => 1, 'values' => $values];
}

function control_html(string $name): string
{
    $attributes = attributes_html(['id' => "icm-$name", 'name' => OPTION . "[values][$name]", 'aria-describedby' => "icm-$name-hint"]);
    $value = options()[$name] ?? '';
    $features = features_in(options()['features'] ?? '');
    if ($name === GUESTS) {
        return "<input type=\"checkbox\"$attributes" . checked(in_array(GUESTS, $features, true), true, false) . '>';
    }
    if ($name === 'checkout') {
        return sprintf(
            '<select%s><option value="">%s</option><option value="inline"%s>%s</option></select>',
            $attributes,
            esc_html__('At the storefront', 'icm-elements'),
            selected(strtolower($value), 'inline', false),
            esc_html__('On this site', 'icm-elements')
        );
    }
    $text = $name === 'features' ? implode(',', array_diff($features, [GUESTS])) : $value;
    return sprintf('<input type="text" class="regular-text"%s value="%s">', $attributes, escape($text));
}

function print_fields(array $fields): void
{
    echo '<table class="form-table" role="presentation">';
    foreach ($fields as $name => [$label, $hint]) {
        printf(
            '<tr><th scope="row"><label for="icm-%1$s">%2$s</label></th><td>%3$s<p class="description" id="icm-%1$s-hint">%4$s</p></td></tr>',
            esc_attr($name),
            esc_html($label),
            control_html($name),
            esc_html($hint)
        );
    }
    echo '</table>';
}

function print_settings_page(): void
{
    $others = array_diff(manifest()['settings'], array_keys(main_fields() + checkout_fields()));
    echo '<div class="wrap"><h1>ICM Elements</h1><form method="post" action="options.php">';
    settings_fields(OPTION);
    print_fields(main_fields());
    printf('<h2>%s</h2>', esc_html__('Checkout', 'icm-elements'));
    print_fields(checkout_fields());
    printf('<p>%s <code>[icm-order-history]</code></p>', esc_html__('Customers find their orders on a page with', 'icm-elements'));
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
