import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CLI, project } from '../support/cli.js';
import { followTutorial } from '../support/tutorial.js';

// In place of `nest new`, which needs the registry. `npm run check:release` begins with that, and checks the types too.
it('gives the answers that the tutorial shows', async () => {
  const { folder, write } = project();
  const modules = fileURLToPath(new URL('../../node_modules', import.meta.url));
  for (const each of ['src', 'node_modules/.bin']) mkdirSync(join(folder, each));
  symlinkSync(CLI, join(folder, 'node_modules/.bin/nestjs-secured'));
  const build = `node ${modules}/@typescript/native/bin/tsc`;
  write('package.json', JSON.stringify({ type: 'module', scripts: { build, start: `${build} && node dist/main.js` } }));
  const compilerOptions = {
    module: 'nodenext',
    target: 'es2023',
    rootDir: 'src',
    outDir: 'dist',
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
  };
  write(
    'tsconfig.json',
    JSON.stringify({
      compilerOptions: { ...compilerOptions, isolatedModules: true, noCheck: true, noResolve: true },
      include: ['src'],
    }),
  );
  write(
    'src/main.ts',
    `import { NestFactory } from '@nestjs/core';
    import { AppModule } from './app.module.js';
    await (await NestFactory.create(AppModule)).listen(process.env.PORT, '127.0.0.1');`,
  );
  expect(await followTutorial(folder)).toBe(12);
}, 180_000);
