// ESLint rules that hold the package's imports to the directions in docs/architecture.md.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import ts from 'typescript';

const ROOT = resolve(import.meta.dirname, '../libs/fieldwork');

/** What each room may import, besides itself and `values`. */
const ABOVE_ADAPTERS = ['state', 'engines', 'page', 'words', 'refusals'];
const ROOMS = {
  values: [],
  state: [],
  settings: [],
  choices: [],
  words: ['state'],
  page: ['state'],
  reactive: ['state'],
  signals: ['state'],
  engines: ['state', 'reactive', 'signals', 'page'],
  validators: ['state', 'reactive'],
  messages: ['state', 'page', 'words', 'settings'],
  field: [...ABOVE_ADAPTERS, 'messages'],
  form: [...ABOVE_ADAPTERS, 'messages'],
  fields: [...ABOVE_ADAPTERS, 'choices'],
  combobox: [...ABOVE_ADAPTERS, 'choices'],
  mask: ['page', 'words'],
  repeater: ABOVE_ADAPTERS,
  material: [...ABOVE_ADAPTERS, 'form'],
  drafts: [...ABOVE_ADAPTERS, 'form'],
  router: ['form'],
  wizard: [...ABOVE_ADAPTERS, 'form'],
};
/** These exist for one engine, and so may use any room. */
const OF_ONE_ENGINE = /^(signals\/|validators\/|src\/reactive\/|repeater\/row-array)/;

const pathOf = (file) => relative(ROOT, file).replaceAll(sep, '/');
/** A room may have a part in `internal`, for what other entry points need, and one in `src`. */
const roomOf = (file) =>
  pathOf(file)
    .replace(/^(src|internal)\//, '')
    .split('/')[0];

/** The file of each name that `ngx-fieldwork/internal` exports. */
const homes = new Map(
  readdirSync(join(ROOT, 'internal'), { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .flatMap((name) => {
      const file = join(ROOT, 'internal', name);
      const exported = /^export (?:abstract |async )?\w+ (\w+)/gm;
      return [...readFileSync(file, 'utf8').matchAll(exported)].map(([, one]) => [one, file]);
    }),
);

function fileAt(from, specifier) {
  const path = resolve(dirname(from), specifier);
  return specifier.startsWith('.') ? [`${path}.ts`, join(path, 'index.ts')].find(existsSync) : null;
}

/** The way from one file to another by relative imports, those of types included. */
function wayFrom(file, goal, seen = new Set()) {
  if (file === goal) return [file];
  if (!file || seen.has(file)) return undefined;
  seen.add(file);
  for (const { fileName } of ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles) {
    const rest = wayFrom(fileAt(file, fileName), goal, seen);
    if (rest) return [file, ...rest];
  }
  return undefined;
}

const noImportCircles = {
  create: (context) => ({
    'ImportDeclaration, ExportNamedDeclaration[source], ExportAllDeclaration'(node) {
      const way = wayFrom(fileAt(context.filename, node.source.value), context.filename);
      if (way)
        context.report({ node, message: `An import circle: ${way.map(pathOf).join(' → ')}` });
    },
  }),
};

const rooms = {
  create: (context) => ({
    ImportSpecifier(node) {
      const { filename } = context;
      const [room, from] = [roomOf(filename), node.parent.source.value];
      if (!ROOMS[room] || OF_ONE_ENGINE.test(pathOf(filename))) return;
      const file =
        from === 'ngx-fieldwork/internal' ? homes.get(node.imported.name) : fileAt(filename, from);
      const target = file ? roomOf(file) : room;
      // A signature may have to name an engine's type.
      const isType = [node.importKind, node.parent.importKind].includes('type');
      const allowed = [room, 'values', ...ROOMS[room], ...(isType ? ['reactive', 'signals'] : [])];
      if (!allowed.includes(target))
        context.report({ node, message: `The room "${room}" may not import from "${target}".` });
    },
  }),
};

export default { rules: { 'no-import-circles': noImportCircles, rooms } };
