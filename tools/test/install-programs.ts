// Installs at once, on Debian, whatever the suites would otherwise each install for themselves.
import { existsSync } from 'node:fs';
import { findProgram, installPackages, WORDPRESS, WORDPRESS_PACKAGES } from './debian.js';

const PACKAGES = {
  chromium: 'chromium fonts-liberation',
  firefox: 'firefox-esr',
  nginx: 'nginx-light',
  varnishd: 'varnish',
  xgettext: 'gettext',
};

const missing = Object.entries(PACKAGES).flatMap(([program, packages]) => (findProgram(program) ? [] : packages));
if (!existsSync(WORDPRESS)) missing.push(WORDPRESS_PACKAGES);
if (missing.length) installPackages(missing.join(' '));
