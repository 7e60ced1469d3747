// Node loads this into each process of a bisect run. webpack and babel-loader keep output on disk and reuse it before
// any plugin is asked, and neither has a switch in the environment, so they are steered as they load.
import Module from 'node:module';
import { tmpdir } from 'node:os';

interface Loading {
  exports: unknown;
  load(filename: string): void;
}

interface WebpackDefaults {
  applyWebpackOptionsDefaults(options: object, ...rest: unknown[]): unknown;
}

function switchOffWebpackCache(defaults: WebpackDefaults): void {
  const apply = defaults.applyWebpackOptionsDefaults;
  defaults.applyWebpackOptionsDefaults = (options, ...rest) => apply(Object.assign(options, { cache: false }), ...rest);
}

function moveBabelLoaderCache(module: Loading): void {
  const cache = module.exports as (params: object) => unknown;
  module.exports = (params: object): unknown => cache({ ...params, cacheDirectory: tmpdir() });
}

const prototype = Module.prototype as unknown as Loading;
const { load } = prototype;
prototype.load = function (this: Loading, filename) {
  load.call(this, filename);
  const path = filename.replaceAll('\\', '/');
  if (path.endsWith('/webpack/lib/config/defaults.js')) switchOffWebpackCache(this.exports as WebpackDefaults);
  else if (path.endsWith('/babel-loader/lib/cache.js')) moveBabelLoaderCache(this);
};
