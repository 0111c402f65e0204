<?php

defined('WP_UNINSTALL_PLUGIN') || exit;

delete_option('icm_elements');
delete_transient('icm_elements_service_down');
