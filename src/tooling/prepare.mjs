// npm runs `prepare` when it packs the project or installs it from git, and both need the built site.
// It also runs it after a plain install in a checkout, which does not.
import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';

const { npm_command: command = '', npm_config_local_prefix: project = '.', npm_config_global: isGlobal } = process.env;
const isInstallInCheckout =
  ['ci', 'install'].includes(command) && resolve(project) === process.cwd() && isGlobal !== 'true';

/**
 * For `npm install -g <git URL>`, npm links this package's global folder to a temporary clone, unpacks
 * through the link, and then deletes the clone. A real folder in the link's place keeps the install.
 */
function unlinkTemporaryClone() {
  const {
    npm_config_global_prefix: prefix = '',
    npm_package_name: name = '',
    _PACOTE_NO_PREPARE_: isFromGit,
  } = process.env;
  const folder = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
  if (
    !isFromGit ||
    !existsSync(folder) ||
    !lstatSync(folder).isSymbolicLink() ||
    realpathSync(folder) !== realpathSync('.')
  )
    return;
  unlinkSync(folder);
  mkdirSync(folder);
}

if (!isInstallInCheckout) {
  unlinkTemporaryClone();
  // Standard output stays clear for the tarball's name, which scripts read from `npm pack`.
  const { status } = spawnSync('npm run build --global=false', { shell: true, stdio: ['inherit', 2, 2] });
  process.exit(status ?? 1);
}
