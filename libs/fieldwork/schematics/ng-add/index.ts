import { chain, SchematicsException, type Rule, type Tree } from '@angular-devkit/schematics';
import { addDependency, ExistingBehavior } from '@schematics/angular/utility';
import { dependenciesOf, majorOf } from '../packages';
import { addTheme } from './theme';

interface Options {
  project?: string;
  theme?: boolean;
}

function addCdk(tree: Tree): Rule | undefined {
  if (dependenciesOf(tree)['@angular/cdk']) return undefined;
  // The CDK keeps step with Angular's major, but not with its minor or patch.
  const major = majorOf(tree, '@angular/core');
  if (!major) {
    throw new SchematicsException(
      'Fieldwork: found no version of @angular/core. Install the dependencies, then try again.',
    );
  }
  return addDependency('@angular/cdk', `^${major}.0.0`, { existing: ExistingBehavior.Skip });
}

export default function ngAdd({ project, theme = true }: Options): Rule {
  return chain([addCdk, ...(theme ? [addTheme(project)] : [])]);
}
