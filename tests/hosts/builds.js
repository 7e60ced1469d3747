// How each bundler builds src/main.jsx for Node with its config from the set-up page, and where the bundle lands.
const bundleWith = (name, config) => `import pack from '${name}';
import config from './${config}';
const output = { filename: 'main.cjs' };
pack({ ...config, mode: 'production', target: 'node', devtool: 'source-map', output, optimization: { minimize: false } }, (error, stats) => {
  console.log(error ?? stats.toString('errors-warnings'));
});`;

export const BUILDS = {
  Vite: ['dist/main.js', (app) => app.bin('vite', 'build', '--ssr', 'src/main.jsx', '--sourcemap')],
  Rollup: ['dist/main.js', (app) => app.bin('rollup', '-c')],
  webpack: [
    'dist/main.cjs',
    (app) => app.node('--input-type=module', '-e', bundleWith('webpack', 'webpack.config.cjs')),
  ],
  'The loader': [
    'dist/main.cjs',
    (app) => app.node('--input-type=module', '-e', bundleWith('webpack', 'webpack.config.cjs')),
  ],
  Rspack: [
    'dist/main.cjs',
    (app) => app.node('--input-type=module', '-e', bundleWith('@rspack/core', 'rspack.config.js')),
  ],
  esbuild: ['dist/main.js', (app) => app.node('build.js')],
};
