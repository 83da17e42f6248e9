import { SchematicsException, type Rule } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { templatesOf } from './app/components';
import { sourcePaths } from './app/files';
import { Sources } from './app/sources';
import { Migration } from './migration';
import { logReport } from './report';

interface Options {
  path?: string;
  useCatalog?: boolean;
}

export default function migrate({ path = '', useCatalog = false }: Options): Rule {
  return (tree, { logger }) => {
    const root = posix.join('/', path.replaceAll('\\', '/')).replace(/\/$/, '');
    const isChosen = (file: string): boolean => file === root || file.startsWith(`${root}/`);
    // All of the workspace is read, since a component's module may be outside the path.
    const templates = templatesOf(new Sources(tree, sourcePaths(tree.root))).filter(
      (template) =>
        isChosen(template.path) ||
        template.components.some(({ declaration }) =>
          isChosen(declaration.getSourceFile().fileName),
        ),
    );
    if (root && !templates.length) {
      throw new SchematicsException(
        `Fieldwork: there is no component in "${path}". Give a file or a folder, from the workspace's root.`,
      );
    }
    const migration = new Migration(tree, useCatalog);
    templates.forEach((template) => migration.add(template));
    migration.write();
    logReport(migration.report, logger);
  };
}
