// Installs a throwaway project with each package manager, with telemetry off.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createProject, npmInstall } from './project.js';
import { ROOT, run } from './workspace.js';

export const PACKAGE_MANAGERS = ['npm', 'pnpm', 'Yarn 1', 'Yarn 4', 'Bun'];

let tools;

function tool(path) {
  if (!tools) {
    tools = createProject();
    npmInstall(tools, 'bun@1', 'yarn@1', '@yarnpkg/cli-dist@4');
  }
  return join(tools, 'node_modules', path);
}

/**
 * Installs what the project's manifest names. With `scopeRegistry`, our scope comes from there, and all else from npm.
 * Every run publishes the same versions with new contents, so the caches that go by version are the project's own.
 */
export function installWith(manager, project, scopeRegistry) {
  const registry = run(ROOT, 'npm', ['config', 'get', 'registry']).trim();
  const cache = join(project, '.cache');
  const write = (file, text) => writeFileSync(join(project, file), text);
  const node = (...args) => run(project, process.execPath, args);
  write('.npmrc', `registry=${registry}\n${scopeRegistry ? `@frames:registry=${scopeRegistry}\n` : ''}`);
  const installers = {
    npm: () => run(project, 'npm', ['install', '--no-audit', '--no-fund', `--cache=${cache}`]),
    pnpm() {
      // By default, pnpm and Yarn 4 pass over a version that has only just been published.
      write('pnpm-workspace.yaml', JSON.stringify({ minimumReleaseAge: 0, cacheDir: cache }));
      run(project, 'pnpm', ['install']);
    },
    'Yarn 1'() {
      write('.yarnrc', `registry "${registry}"\ndisable-self-update-check true\n`);
      node(tool('yarn/bin/yarn.js'), 'install', '--non-interactive', '--cache-folder', cache);
    },
    'Yarn 4'() {
      const settings = {
        enableTelemetry: false,
        enableHardenedMode: false,
        enableImmutableInstalls: false,
        globalFolder: cache,
        nodeLinker: 'node-modules',
        npmRegistryServer: registry,
        npmScopes: { frames: { npmRegistryServer: scopeRegistry ?? registry, npmMinimalAgeGate: 0 } },
        unsafeHttpWhitelist: ['127.0.0.1'],
      };
      write('.yarnrc.yml', JSON.stringify(settings));
      node(tool('@yarnpkg/cli-dist/bin/yarn.js'), 'install');
    },
    Bun() {
      write('bunfig.toml', 'telemetry = false\n');
      run(project, tool('.bin/bun'), ['install', `--cache-dir=${cache}`]);
    },
  };
  installers[manager]();
}
