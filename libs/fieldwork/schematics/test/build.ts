import { execFileSync } from 'node:child_process';

export const BUILT = 'tmp/schematics';

/** The specs run the collection as it is shipped. */
export function setup(): void {
  execFileSync(process.execPath, ['libs/fieldwork/schematics/build.mjs', BUILT]);
}
