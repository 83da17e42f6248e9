// npm runs `prepare` before it packs and when it installs from a git URL: both need a build.
// It also runs it after installing the checkout's own dependencies, which does not.
import { execSync } from 'node:child_process';
import { realpathSync } from 'node:fs';

const { INIT_CWD = '.', npm_command: command } = process.env;
const inCheckout = realpathSync(INIT_CWD) === realpathSync('.');

if (!(inCheckout && ['ci', 'install'].includes(command))) {
  // The log goes to stderr, so that `npm pack` prints only the tarball's name.
  execSync('nx build fieldwork', { stdio: ['ignore', 2, 2] });
}
