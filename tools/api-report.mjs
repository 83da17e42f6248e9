// Compares the built package's public surface with the reports in api/. With --update, writes them.
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';

const update = process.argv.includes('--update');
const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.entries(exports).filter(
  ([name, { types }]) => types && !name.startsWith('./internal'),
);
const TEMP = 'tmp/api';
// Seen from another package, each entry point names the others instead of repeating their types.
rmSync(TEMP, { recursive: true, force: true });
cpSync('dist/fieldwork', `${TEMP}/node_modules/ngx-fieldwork`, { recursive: true });
cpSync('dist/fieldwork/types', `${TEMP}/types`, { recursive: true });
writeFileSync(`${TEMP}/package.json`, '{ "name": "report" }');

function extract(types) {
  const name = basename(types, '.d.ts');
  const file = resolve(TEMP, 'types', basename(types));
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: resolve(TEMP, 'package.json'),
    configObject: {
      projectFolder: resolve(TEMP),
      mainEntryPointFilePath: file,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          files: [file],
          compilerOptions: {
            target: 'es2022',
            module: 'preserve',
            strict: true,
            skipLibCheck: true,
            types: [],
          },
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: '.',
        reportTempFolder: 'new',
        includeForgottenExports: true,
      },
      messages: {
        extractorMessageReporting: { default: { logLevel: 'none', addToApiReportFile: false } },
      },
    },
  });
  Extractor.invoke(config, {
    localBuild: true,
    messageCallback: (message) => (message.handled = true),
  });
  return [name, /```ts\n(.*)```/s.exec(readFileSync(`${TEMP}/${name}.api.md`, 'utf8'))[1]];
}

for (const [entry, { types }] of entries) {
  const [name, extracted] = extract(types);
  // The compiler writes an inferred union in the order in which it happened to meet its members.
  const raw = extracted.replace(/("[^"]*"|\b\d+)( \| ("[^"]*"|\d+))+/g, (union) =>
    union.split(' | ').sort().join(' | '),
  );
  const bare = [...raw.matchAll(/\/\/ @public \(undocumented\)\n(export .*)/g)].map(
    ([, line]) => line,
  );
  // A directive's declaration stays, since it holds its selector, inputs and outputs.
  const report = `${raw
    .replaceAll('_angular_core.', '')
    .replace(/^ *(\/\/ .*|import .*|static ɵfac.*|private .*|#private;)\n/gm, '')
    .trim()}\n`;
  const file = `api/${name}.api.txt`;
  if (update) writeFileSync(file, report);

  const faults = bare.map((line) => `${entry}: no doc comment on: ${line}`);
  if (readFileSync(file, 'utf8') !== report)
    faults.push(`${entry}: differs from ${file}. If that is meant, run: npm run api`);
  faults.forEach((fault) => console.error(fault));
  if (faults.length) process.exitCode = 1;
}
console.log(`${entries.length} entry points ${update ? 'written' : 'compared'}`);
