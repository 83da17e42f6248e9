import { Tree } from '@angular-devkit/schematics';
import { SchematicTestRunner } from '@angular-devkit/schematics/testing/index.js';
import { resolve } from 'node:path';
import { BUILT } from './build';

export type Files = Record<string, string>;

export async function run(
  schematic: string,
  given: Record<string, string | Buffer>,
  options: object = {},
): Promise<{ files: Files; log: string }> {
  const runner = new SchematicTestRunner('ngx-fieldwork', resolve(BUILT, 'collection.json'));
  const lines: string[] = [];
  runner.logger.subscribe(({ message }) => lines.push(message));
  const tree = Tree.empty();
  for (const [path, content] of Object.entries(given)) tree.create(path, content);
  const result = await runner.runSchematic(schematic, options, tree);
  const files = result.files.map((path) => [path.slice(1), String(result.read(path))]);
  return { files: Object.fromEntries(files), log: lines.join('\n') };
}

export const component = (metadata: string, body = '', imports = ''): string =>
  `import { Component } from '@angular/core';\n${imports}\n@Component({ ${metadata} })\nexport class Page {${body}}\n`;

/** An app of one standalone component, whose template is `src/page.html`. */
export const appWith = (template: string, body = ''): Files => ({
  'package.json': JSON.stringify({ dependencies: { '@ngx-translate/core': '^17.0.0' } }),
  'src/page.ts': component(`templateUrl: './page.html'`, body),
  'src/page.html': template,
});
