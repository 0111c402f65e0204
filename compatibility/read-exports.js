import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { LitElement } from 'lit';
import ts from 'typescript';

export const PACKAGES = ['.', ...['core', 'elements', 'server', 'sandbox', 'cli'].map((name) => `packages/${name}`)];

const manifestOf = (folder) => JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));

function resolves(folder, specifier) {
  try {
    return Boolean(createRequire(resolve(folder, 'package.json')).resolve(specifier));
  } catch {
    return false;
  }
}

/** Each import path and command that works, with the wildcards filled in. */
export function readPaths(tags) {
  const files = readdirSync('dist', { recursive: true }).filter((path) => !path.startsWith('chunks'));
  const fillings = [...tags.map((tag) => tag.slice(4)), 'data-icm', ...files.map((path) => path.replaceAll('\\', '/'))];
  return PACKAGES.flatMap((folder) => {
    const { name, exports, bin = {} } = manifestOf(folder);
    const paths = Object.keys(exports)
      .flatMap((path) => (path.includes('*') ? fillings.map((each) => path.replace('*', each)) : path))
      .map((path) => name + path.slice(1))
      .filter((specifier) => resolves(folder, specifier));
    return [...paths.map((path) => `path ${path}`), ...Object.keys(bin).map((command) => `bin ${name} ${command}`)];
  });
}

const isOurs = ({ declarations = [] }) =>
  declarations.some((declaration) => !declaration.getSourceFile().fileName.includes('/node_modules/'));

const isInternal = (member) =>
  member.name.startsWith('#') || member.getJsDocTags().some(({ name }) => name === 'internal');

/** These stay, inherited, when an element stops overriding them. */
const overridesLit = ({ name, valueDeclaration }) =>
  name in LitElement.prototype && valueDeclaration?.parent.heritageClauses && name !== 'render';

/** The members of a class, interface or object, or the texts of a union such as the error codes. */
function membersOf(checker, symbol, depth) {
  const isType = symbol.flags & ts.SymbolFlags.Type;
  const type = isType ? checker.getDeclaredTypeOfSymbol(symbol) : checker.getTypeOfSymbol(symbol);
  if (isType && type.isUnion()) return type.types.flatMap((each) => (each.isStringLiteral() ? `"${each.value}"` : []));
  return checker
    .getPropertiesOfType(type)
    .filter((member) => isOurs(member) && !isInternal(member) && !overridesLit(member))
    .flatMap((member) => [
      member.name,
      ...(depth > 1 ? membersOf(checker, member, depth - 1).map((name) => `${member.name}.${name}`) : []),
    ]);
}

/** What the packages export, values and types, with their public and protected members. */
export function readExports() {
  const entries = PACKAGES.slice(1).flatMap((folder) => {
    const { name, exports } = manifestOf(folder);
    return exports['.'] ? [[name, resolve(folder, exports['.'].types)]] : [];
  });
  const program = ts.createProgram(
    entries.map(([, path]) => path),
    { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, strict: true, types: [] },
  );
  const checker = program.getTypeChecker();
  return entries.flatMap(([name, path]) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path))).flatMap((exported) => {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const members = membersOf(checker, symbol, exported.name === 'IcmEventDetails' ? 2 : 1);
      return ['', ...members.map((member) => ` ${member}`)].map((member) => `export ${name} ${exported.name}${member}`);
    }),
  );
}
