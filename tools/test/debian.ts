import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export const isRoot = process.getuid?.() === 0;

export const attempt = (command: string): boolean =>
  spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] }).status === 0;

/** Servers live in sbin, which is not on every user's PATH. */
export const findProgram = (name: string): string | undefined =>
  [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin']
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path));

/** False on other systems. Ubuntu's browser packages are snaps, which do not run in containers. */
export function installPackages(packages: string): boolean {
  const isDebian = existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));
  const apt = `${isRoot ? '' : 'sudo -n '}env DEBIAN_FRONTEND=noninteractive apt-get -qq -o Dpkg::Options::=--force-unsafe-io`;
  return isDebian && attempt(`${apt} update && ${apt} install -y --no-install-recommends ${packages} >/dev/null`);
}

/** The path of a program, installed first from Debian's packages if it is missing. */
export function ensureProgram(name: string, packages: string): string {
  if (!findProgram(name)) installPackages(packages);
  const path = findProgram(name);
  if (!path) throw new Error(`This needs ${name}. Install it; on Debian, with the packages ${packages}.`);
  return path;
}

export const WORDPRESS = '/usr/share/wordpress';
/** nginx and php-cgi stand in for the Apache that the package would bring. */
export const WORDPRESS_PACKAGES = 'wordpress nginx-light php-cli php-cgi php-mysql mariadb-server-core';

/** The folder of Debian's WordPress. */
export function ensureWordPress(): string {
  if (!existsSync(WORDPRESS)) installPackages(WORDPRESS_PACKAGES);
  if (!existsSync(WORDPRESS)) throw new Error(`This needs Debian's wordpress package in ${WORDPRESS}.`);
  return WORDPRESS;
}
