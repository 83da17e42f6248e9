// ESLint rules that hold the package to docs/architecture.md: the directions of its imports, and
// the one file that may change Angular's objects.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import ts from 'typescript';

const ROOT = resolve(import.meta.dirname, '../libs/fieldwork');

/** What each room may import, besides itself and `values`. */
const SHARED = ['state', 'engines', 'page', 'words'];
const ROOMS = {
  values: [],
  lazy: [],
  state: [],
  words: ['state'],
  page: ['state'],
  controls: ['state', 'intercept.ts'],
  engines: ['state', 'controls', 'page', 'intercept.ts'],
  choices: ['state', 'engines', 'words'],
  dates: ['state'],
  submit: ['state', 'engines', 'page', 'lazy-code.ts'],
  look: [],
  messages: ['state', 'page', 'words', 'submit', 'look'],
  field: [...SHARED, 'messages', 'lazy-code.ts'],
  form: [...SHARED, 'messages', 'submit'],
  fields: [...SHARED, 'choices', 'dates'],
  calendar: [...SHARED, 'dates', 'controls'],
  'phone-field': SHARED,
  upload: [...SHARED, 'choices', 'controls', 'submit', 'lazy-code.ts'],
  combobox: [...SHARED, 'choices'],
  mask: SHARED,
  repeater: SHARED,
  material: [...SHARED, 'submit', 'intercept.ts'],
  drafts: [...SHARED, 'choices', 'submit'],
  records: [...SHARED, 'choices', 'submit', 'controls'],
  router: ['submit'],
  wizard: [...SHARED, 'submit'],
};
/** These exist for one engine, and so may use any room. */
const OF_ONE_ENGINE = /^(signals\/|validators\/|src\/reactive\/|repeater\/row-array)/;

const pathOf = (file) => relative(ROOT, file).replaceAll(sep, '/');
/** A room is a folder in `src` or `internal`, or another entry point. */
const roomOf = (file) =>
  pathOf(file)
    .replace(/^(src|internal)\//, '')
    .split('/')[0];

/** The file of each name that `ngx-fieldwork/internal` exports. */
const homes = new Map(
  readdirSync(join(ROOT, 'internal'), { recursive: true })
    .filter((name) => name.endsWith('.ts') && !/^(lazy|eager)\//.test(name))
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
      const allowed = [room, 'values', ...ROOMS[room], ...(isType ? ['controls'] : [])];
      if (!allowed.includes(target))
        context.report({ node, message: `The room "${room}" may not import from "${target}".` });
    },
  }),
};

/** The methods of Angular's controls, signal fields and form directives. */
const METHOD =
  '/^(enable|disable|reset|(set|patch)Value|updateValueAndValidity|markAs.+|setErrors|(async)?[vV]alidator|push|insert|removeAt|(add|remove|set)Control|onSubmit|stateChanges)$/';
const PATCHES = [
  `AssignmentExpression > MemberExpression.left[property.name=${METHOD}][object.type!=ThisExpression]`,
  'AssignmentExpression > MemberExpression.left[object.property.name=/^(prototype|controls)$/]',
  'CallExpression > MemberExpression.callee[object.property.name=controls][property.name=/^(push|pop|splice|shift|unshift|sort|reverse)$/]',
  'MemberExpression[object.name=/^(Object|Reflect)$/][property.name=/^(definePropert(y|ies)|setPrototypeOf|set)$/]',
];

const noPatching = {
  create(context) {
    if (pathOf(context.filename) === 'internal/intercept.ts') return {};
    const message = "Only internal/intercept.ts may change Angular's objects. Call intercept().";
    return { [PATCHES.join(', ')]: (node) => context.report({ node, message }) };
  },
};

export default {
  rules: { 'no-import-circles': noImportCircles, 'no-patching': noPatching, rooms },
};
