import { SchematicsException, type Rule, type Tree } from '@angular-devkit/schematics';
import { updateWorkspace, type TargetDefinition } from '@schematics/angular/utility';
import { appTargetsOf } from './apps';
import { THEME, withTheme, type App, type Style } from './styles';

interface BuildOptions {
  styles?: Style[];
  index?: string | false | { input: string };
  stylePreprocessorOptions?: { includePaths?: string[] };
}

export function addTheme(name: string | undefined): Rule {
  return (tree, { logger }) =>
    updateWorkspace(({ projects }) => {
      if (name && !projects.has(name)) {
        throw new SchematicsException(
          `Fieldwork: there is no project "${name}". There are: ${[...projects.keys()].join(', ')}.`,
        );
      }
      const chosen = [...projects].filter(([key]) => !name || key === name);
      const apps = chosen.filter(([, project]) => appTargetsOf(project).length);
      if (!apps.length) {
        const subject = name ? `"${name}" builds no app` : 'no project builds an Angular app';
        logger.warn(`Fieldwork: ${subject}. Import ${THEME} in the app's styles.`);
      }
      for (const [key, project] of apps) {
        const notes = new Set<string>();
        const page = `${project.sourceRoot ?? `${project.root}/src`}/index.html`;
        for (const target of appTargetsOf(project)) {
          addToTarget(target, tree, page, (note) => notes.add(note));
        }
        notes.forEach((note) => logger.info(`Fieldwork: in "${key}", ${note}.`));
      }
    });
}

/** A configuration's `styles` replaces the target's, so each that has one needs the theme too. */
function addToTarget(target: TargetDefinition, tree: Tree, page: string, log: App['log']): void {
  const base = (target.options ??= {});
  const configurations = Object.values(target.configurations ?? {});
  for (const options of [base, ...configurations.filter((one) => one?.['styles'])]) {
    const {
      styles = [],
      index,
      stylePreprocessorOptions,
    } = { ...base, ...options } as BuildOptions;
    const updated = withTheme(styles, {
      tree,
      index: (typeof index === 'object' ? index.input : index) || page,
      includePaths: stylePreprocessorOptions?.includePaths ?? [],
      log,
    });
    if (options && updated.length > styles.length) options['styles'] = updated;
  }
}
