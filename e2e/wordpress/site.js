// A WordPress from Debian's packages, with a database and a web server of its own.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { ensureProgram, ensureWordPress } from '../../tools/test/debian.ts';
import { eventually, freePort } from '../helpers.js';

export const PASSWORD = 'correct horse';

const THEME = {
  'style.css': '/* Theme Name: Bare */',
  'index.php': `<!doctype html><html <?php language_attributes(); ?>><head><meta charset="utf-8"><link rel="icon" href="data:,"><?php wp_head(); ?></head>
    <body><?php while (have_posts()) { the_post(); the_title('<h1>', '</h1>'); the_content(); } wp_footer(); ?></body></html>`,
};

export async function startWordPress(after) {
  const source = ensureWordPress();
  const folder = mkdtempSync(join(tmpdir(), 'icm-wordpress-'));
  const [root, socket, log] = ['www', 'db.sock', 'php.log'].map((name) => join(folder, name));
  const url = `http://127.0.0.1:${await freePort()}`;
  const children = [];
  after(async () => {
    // Each is a process group, since PHP's server leaves its workers behind.
    await Promise.all(children.map((child) => (process.kill(-child.pid, 'SIGKILL'), once(child, 'exit'))));
    rmSync(folder, { recursive: true, force: true });
  });
  const start = (command, args, env) =>
    children.push(spawn(command, args, { stdio: 'ignore', detached: true, env: { ...process.env, ...env } }));

  const database = ['--no-defaults', `--datadir=${folder}/db`, `--user=${userInfo().username}`];
  mkdirSync(join(folder, 'db/wordpress'), { recursive: true });
  start(ensureProgram('mariadbd', 'mariadb-server-core'), [
    ...database,
    `--socket=${socket}`,
    '--skip-networking',
    '--skip-grant-tables',
    '--innodb-flush-log-at-trx-commit=0',
  ]);

  execFileSync('cp', ['-RL', source, root]);
  const constants = {
    DB_NAME: 'wordpress',
    DB_USER: 'root',
    DB_PASSWORD: '',
    DB_HOST: `localhost:${socket}`,
    DB_CHARSET: 'utf8mb4',
    WP_HOME: url,
    WP_SITEURL: url,
    WP_DEFAULT_THEME: 'bare',
    FS_METHOD: 'direct',
  };
  Object.assign(constants, {
    WP_HTTP_BLOCK_EXTERNAL: true,
    DISABLE_WP_CRON: true,
    WP_DEBUG: true,
    WP_DEBUG_DISPLAY: false,
    WP_DEBUG_LOG: log,
  });
  const defines = Object.entries(constants).map(([name, value]) => `define('${name}', ${JSON.stringify(value)});`);
  writeFileSync(
    join(root, 'wp-config.php'),
    `<?php ${defines.join('\n')} $table_prefix = 'wp_'; require_once ABSPATH . 'wp-settings.php';`,
  );
  writeFileSync(log, '');
  mkdirSync(join(root, 'wp-content/themes/bare'), { recursive: true });
  for (const [name, content] of Object.entries(THEME))
    writeFileSync(join(root, 'wp-content/themes/bare', name), content);

  const php = (code, prelude = '') =>
    execFileSync('php', ['-r', `${prelude} require '${root}/wp-load.php'; ${code}`], { encoding: 'utf8' });
  await eventually(() =>
    execFileSync('php', ['-r', `new mysqli('localhost', 'root', '', 'wordpress', 0, '${socket}');`], {
      stdio: 'ignore',
    }),
  );
  php(
    `require ABSPATH . 'wp-admin/includes/upgrade.php';
    wp_install('Blog', 'admin', 'admin@example.com', false, '', '${PASSWORD}');
    update_option('show_avatars', 0);
    update_option('permalink_structure', '');
    wp_insert_user(['user_login' => 'author', 'user_pass' => '${PASSWORD}', 'role' => 'author']);`,
    "define('WP_INSTALLING', true); function wp_new_blog_notification() {}",
  );
  start('php', ['-d', 'opcache.enable_cli=1', '-S', url.slice(7), '-t', root], { PHP_CLI_SERVER_WORKERS: '3' });
  await eventually(() => fetch(url));

  const pluginErrors = () =>
    readFileSync(log, 'utf8')
      .split('\n')
      .filter((line) => line.includes('plugins/icm-elements'));
  return { url, php, pluginErrors };
}
