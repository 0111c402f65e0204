<?php

namespace IcmElements;

defined('ABSPATH') || exit;

const SERVICE_DOWN = 'icm_elements_service_down';
const SERVICE_TIMEOUT_SECONDS = 2;
/** After a failure, pages do not wait for the service for this long. */
const SERVICE_PAUSE_SECONDS = 30;

/** Has the rendering service fill the elements. On any failure the content stays as it is, and the browser fills them. */
function render_on_server($content)
{
    $service = options()[SERVICE] ?? '';
    $isPage = !is_admin() && !is_feed() && !defined('REST_REQUEST') && !doing_filter('get_the_excerpt');
    if (!$service || !$isPage || !is_string($content) || !holds_elements($content) || get_transient(SERVICE_DOWN)) {
        return $content;
    }
    // The service reads the language and the settings from the page, as the browser will.
    $opening = sprintf('<html lang="%s"><script%s></script><body>', escape(get_bloginfo('language')), attributes_html(script_settings(), 'data-'));
    $page = rawurlencode(set_url_scheme('//' . wp_parse_url(home_url(), PHP_URL_HOST) . wp_unslash($_SERVER['REQUEST_URI'] ?? '/')));
    $response = wp_remote_post(untrailingslashit($service) . "/render?page-url=$page", [
        'body' => $opening . $content,
        'headers' => ['Content-Type' => 'text/html; charset=' . get_bloginfo('charset')],
        'timeout' => SERVICE_TIMEOUT_SECONDS,
        'redirection' => 0,
    ]);
    $outcome = wp_remote_retrieve_header($response, 'x-icm-render');
    $body = wp_remote_retrieve_body($response);
    if ($outcome === 'rendered' && strncmp($body, $opening, strlen($opening)) === 0) {
        return substr($body, strlen($opening));
    }
    // A refusal is about this page alone.
    if ($outcome !== 'unchanged' && !in_array(wp_remote_retrieve_response_code($response), [400, 413, 422], true)) {
        set_transient(SERVICE_DOWN, true, SERVICE_PAUSE_SECONDS);
        error_log('ICM Elements: the rendering service failed. ' . (is_wp_error($response) ? $response->get_error_message() : 'Its log says why.'));
    }
    return $content;
}

// After all filters that format text.
foreach (['the_content', 'widget_text_content', 'widget_block_content'] as $filter) {
    add_filter($filter, __NAMESPACE__ . '\render_on_server', 99);
}
