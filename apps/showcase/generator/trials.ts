import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { formatCode } from './format';
import type { Export } from './reference/exports';

const FOLDER = 'apps/showcase/src/app/validators/trials';

/** The source of the form in each validator's trial, by the validator's name. */
export async function readTrials(root: string): Promise<Map<string, string>> {
  const forms: [name: string, code: string][] = [];
  const visit = (node: ts.Node): void => {
    const isForm = ts.isPropertyAssignment(node) && node.name.getText() === 'form';
    const trial = isForm && ts.findAncestor(node.parent, ts.isPropertyAssignment);
    if (trial && ts.isArrowFunction(node.initializer))
      forms.push([trial.name.getText(), node.initializer.body.getText()]);
    else node.forEachChild(visit);
  };
  for (const name of readdirSync(join(root, FOLDER))) {
    const text = readFileSync(join(root, FOLDER, name), 'utf8');
    visit(ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true));
  }
  const tidy = async ([name, code]: [string, string]): Promise<[string, string]> => [
    name,
    await formatCode(code.replace(/\n\s*/g, ' '), 52),
  ];
  return new Map(await Promise.all(forms.map(tidy)));
}

/** Each validator that cannot be tried. */
export function missingTrials(
  exports: readonly Export[],
  trials: ReadonlyMap<string, string>,
): string[] {
  return exports
    .filter(({ name, validates }) => validates && !trials.has(name))
    .map(({ name }) => `${FOLDER}: the validator ${name} has no trial.`);
}
