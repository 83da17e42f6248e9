// Compiles, against the built package and with strict templates:
// - each `ts` block of the docs, as a file of its own. A block that starts with `// name.ts` can
//   be imported by the page's other blocks;
// - the fixtures in tools/fixtures/types. There, the line after `rejected: <text>` must fail
//   with a message that contains the text, and no other line may fail.
// Each page and each fixture is its own program, since `declare module` reaches across a program.
import { createCompilerHost, performCompilation, readConfiguration } from '@angular/compiler-cli';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import ts from 'typescript';

const OUT = 'tmp/consumer-types';
const FIXTURES = 'tools/fixtures/types';

const filesIn = (folder, extension, { recursive = false } = {}) =>
  readdirSync(folder, { recursive })
    .filter((name) => name.endsWith(extension))
    .map((name) => join(folder, name));

function extractBlocks(page) {
  const folder = join(OUT, page.replace(/\.md$/, ''));
  mkdirSync(folder, { recursive: true });
  const text = readFileSync(page, 'utf8');
  if (/^```(html|typescript|js)$/m.test(text)) {
    throw new Error(`${page}: write code as a whole \`ts\` block, so that it can be compiled.`);
  }
  return [...text.matchAll(/^```ts\n(.*?)^```$/gms)].map(([, code], index) => {
    const file = join(folder, /^\/\/ ([\w.-]+\.ts)\n/.exec(code)?.[1] ?? `block-${index + 1}.ts`);
    writeFileSync(file, code);
    return file;
  });
}

// Without `paths`, `ngx-fieldwork` resolves through the exports of the root package.json.
const options = { ...readConfiguration('tsconfig.base.json').options, paths: {}, noEmit: true };
const libraries = new Map();

function compile(files) {
  const host = createCompilerHost({ options });
  const read = host.getSourceFile;
  host.getSourceFile = (name, ...rest) => {
    if (!name.endsWith('.d.ts')) return read(name, ...rest);
    if (!libraries.has(name)) libraries.set(name, read(name, ...rest));
    return libraries.get(name);
  };
  const { diagnostics } = performCompilation({
    rootNames: files.map((file) => resolve(file)),
    options,
    host,
    emitFlags: 0,
    // By default, template errors are not looked for once TypeScript has found one.
    gatherDiagnostics: (program) => [
      ...program.getTsSyntacticDiagnostics(),
      ...program.getTsSemanticDiagnostics(),
      ...program.getNgSemanticDiagnostics(),
    ],
  });
  return diagnostics.map(({ file, start, messageText }) => ({
    at: file
      ? `${relative('.', file.fileName)}:${file.getLineAndCharacterOfPosition(start).line + 1}`
      : files[0],
    text: ts.flattenDiagnosticMessageText(messageText, ' '),
  }));
}

function expectations(file) {
  return readFileSync(file, 'utf8')
    .split('\n')
    .flatMap((line, index) => {
      const text = /rejected: (.+?)(?: -->)?$/.exec(line)?.[1];
      return text ? { at: `${file}:${index + 2}`, text } : [];
    });
}

rmSync(OUT, { recursive: true, force: true });
const pages = [...filesIn('.', '.md'), ...filesIn('docs', '.md', { recursive: true })].map(
  extractBlocks,
);
const programs = [...pages, ...filesIn(FIXTURES, '.ts').map((file) => [file])];

const found = programs.filter((files) => files.length).flatMap(compile);
const expected = programs.flat().flatMap(expectations);
const faults = [
  ...found
    .filter(({ at }) => !expected.some((wanted) => wanted.at === at))
    .map(({ at, text }) => `${at}: ${text}`),
  ...expected
    .filter(({ at, text }) => !found.some((error) => error.at === at && error.text.includes(text)))
    .map(
      ({ at, text }) =>
        `${at}: should fail with "${text}", but gave: ${found.find((error) => error.at === at)?.text}`,
    ),
];

faults.forEach((fault) => console.error(fault));
console.log(
  `${pages.flat().length} blocks of docs, ${expected.length} rejections, ${faults.length} faults`,
);
process.exitCode = faults.length ? 1 : 0;
