// Runs ahead of every build. Turbo restores a cached build on top of what dist/ holds, and a chunk's name changes
// with its content, so the chunks of other builds would stay there and be packed.

import { readdirSync, rmSync } from 'node:fs';

for (const name of readdirSync('packages')) rmSync(`packages/${name}/dist`, { recursive: true, force: true });
