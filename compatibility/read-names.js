import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { Renderer } from '@icm-elements/server';
import { createApp } from '../packages/sandbox/dist/app.js';
import { createRoutes } from '../packages/server/dist/service/routes.js';
import { readExports, readPaths } from './read-exports.js';

const KINDS = {
  attributes: 'attribute',
  events: 'event',
  slots: 'slot',
  cssParts: 'part',
  cssStates: 'state',
  cssProperties: 'css-property',
};

export function readDeclarations() {
  const { modules } = JSON.parse(readFileSync('packages/elements/dist/tooling/custom-elements.json', 'utf8'));
  return modules.flatMap(({ declarations = [] }) => declarations);
}

const namesOf = (element) => [
  `tag ${element.tagName}`,
  ...Object.entries(KINDS).flatMap(([key, kind]) =>
    (element[key] ?? []).map(({ name }) => `${kind} ${element.tagName} ${name || '(default)'}`),
  ),
];

function readStyleProperties() {
  const built = ['icm-elements.all.js', 'icm-elements.css'].map((name) => readFileSync(`dist/${name}`, 'utf8'));
  return built
    .join()
    .match(/--icm-[a-z-]+/g)
    .map((name) => `css-property ${name}`);
}

function readFlags() {
  const commands = ['doctor', 'render', 'serve', 'sandbox'].map((name) => [name, 'exports/bin.js', name]);
  return [...commands, ['start', '--import', 'tsx', 'demo/server/main.ts']].flatMap(([name, ...args]) => {
    const help = execFileSync(process.execPath, [...args, '--help'], { encoding: 'utf8' });
    return help.match(/(?<=^ {2}(-\w, )?)--[\w-]+|(?<=env:\s+)\w+/gm).map((flag) => `flag ${name} ${flag}`);
  });
}

function readRoutes() {
  const renderer = new Renderer({ url: 'http://localhost', channel: 'None' });
  return Object.entries({ service: createRoutes({ renderer }), sandbox: createApp({}) }).flatMap(([name, { routes }]) =>
    routes.map(({ method, path }) => `route ${name} ${method} ${path}`),
  );
}

const readHostFiles = () =>
  [
    'packages/isml/templates',
    'packages/isml/static',
    'packages/server/deploy',
    'packages/elements/dist/tooling',
  ].flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((path) => `file ${folder}/${path.replaceAll('\\', '/')}`),
  );

/** Every name that the built packages offer, one a line. */
export function readNames() {
  const elements = readDeclarations();
  const names = [
    ...elements.flatMap(namesOf),
    ...readStyleProperties(),
    ...readPaths(elements.map(({ tagName }) => tagName)),
    ...readExports(),
    ...readFlags(),
    ...readRoutes(),
    ...readHostFiles(),
  ];
  return [...new Set(names)].sort();
}
