// npm runs `prepare` when it packs the project or installs it from git, and both need the built site.
// It also runs it after a plain install in a checkout, which does not.
import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

const { npm_command: command = '', npm_config_local_prefix: project = '.', npm_config_global: isGlobal } = process.env;
const isInstallInCheckout =
  ['ci', 'install'].includes(command) && resolve(project) === process.cwd() && isGlobal !== 'true';

if (!isInstallInCheckout) {
  // Standard output stays clear for the tarball's name, which scripts read from `npm pack`.
  const { status } = spawnSync('npm run build --global=false', { shell: true, stdio: ['inherit', 2, 2] });
  process.exit(status ?? 1);
}
