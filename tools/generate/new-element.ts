import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { Argument, Command } from 'commander';
import { run } from '../run.js';
import { domains, elementFolders, SOURCE } from './element-folders.js';
import { elementTemplate } from './element-template.js';

/** `define/data-icm` is an import path already, and each domain may have a `shared` folder. */
const RESERVED = ['data-icm', 'shared', 'define', 'element', 'error'];

const command = new Command('npm run new-element')
  .description('Makes the folder of a new element.')
  .argument('<name>', 'its tag, with or without icm-, such as store-locator')
  .addArgument(new Argument('[domain]', 'by default the one that its name starts with, or content').choices(domains()))
  .showHelpAfterError()
  .parse();

const [given, chosenDomain] = command.args as [string, string?];
const name = given.replace(/^icm-/, '');
const taken = elementFolders().find((folder) => folder.name === name);
if (!/^[a-z][a-z\d]*(-[a-z\d]+)*$/.test(name))
  command.error(`error: "${given}" is no element name. Use small letters, digits and hyphens, as in store-locator.`);
if (taken) command.error(`error: <icm-${name}> exists already, in ${SOURCE}/${taken.path}.`);
if (RESERVED.includes(name)) command.error(`error: the kit uses the name "${name}" for something else.`);

const domain = chosenDomain ?? domains().find((each) => name.split('-')[0] === each) ?? 'content';
const folder = `${SOURCE}/components/${domain}/${name}`;
if (existsSync(folder)) command.error(`error: ${folder} exists already.`);
mkdirSync(folder);
for (const [file, content] of Object.entries(elementTemplate(name))) writeFileSync(`${folder}/${file}`, content);
run(`prettier --write --log-level warn ${folder} && npm run --silent generate && npm run --silent docs`);
console.log(`Made <icm-${name}> in ${folder}.\nTest it as you work: npm run watch ${name}`);
