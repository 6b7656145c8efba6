/** Makes builds of one release alike wherever they are made, so that a page from one server works with another. */
const { createHash } = require("node:crypto");
const { join } = require("node:path");
const querystring = require("node:querystring");

/**
 * Next bundles webpack without its types. These are the parts in use.
 * @template {unknown[]} Arguments
 * @typedef {{ tap(name: string, listener: (...args: Arguments) => void): void }} Hook
 */
/**
 * @typedef {{ identifier(): string, libIdent(options: { context: string }): string | null }} Module
 * @typedef {{ hooks: { beforeModuleIds: Hook<[Iterable<Module>]> }, chunkGraph: { setModuleId(module: Module, id: string): void } }} Compilation
 * @typedef {{ hooks: { afterResolve: Hook<[{ createData: { loaders: { loader: string, options?: object }[] } }]> } }} Factory
 * @typedef {{ context: string, hooks: { compilation: Hook<[Compilation]>, normalModuleFactory: Hook<[Factory]> } }} Compiler
 * @typedef {{ plugins: unknown[], optimization: { realContentHash?: boolean } }} Configuration
 */

const NAME = "same-build";

/**
 * @param {Compiler} compiler
 * @param {string} release
 */
function renameActions(compiler, release) {
  compiler.hooks.normalModuleFactory.tap(NAME, (factory) =>
    factory.hooks.afterResolve.tap(NAME, ({ createData: { loaders } }) => {
      const at = loaders.findIndex(({ loader }) => loader.includes("next-swc-loader"));
      // Loaders run from last to first.
      if (at >= 0) loaders.splice(at, 0, { loader: join(__dirname, "action-ids-loader.cjs"), options: { release } });
    }),
  );
}

/**
 * A page's entry has absolute paths in its name, encoded so that webpack does not make them relative.
 * @param {Compiler} compiler
 */
function renumberEntries({ context, hooks }) {
  const root = JSON.stringify(context).slice(1, -1);
  hooks.compilation.tap(NAME, (compilation) =>
    compilation.hooks.beforeModuleIds.tap(NAME, (modules) => {
      for (const module of modules) {
        if (!module.identifier().includes("next-flight-client-entry-loader")) continue;
        const name = querystring.unescape(module.libIdent({ context }) ?? "").replaceAll(root, "");
        compilation.chunkGraph.setModuleId(module, createHash("sha256").update(name).digest("hex").slice(0, 12));
      }
    }),
  );
}

/**
 * The part of Next's configuration that does it.
 * @param {string} release Tells these sources from any others.
 */
exports.sameBuild = (release) => ({
  generateBuildId: () => release,
  webpack: (/** @type {Configuration} */ config, /** @type {{ isServer: boolean }} */ { isServer }) => {
    config.plugins.push((/** @type {Compiler} */ compiler) => renameActions(compiler, release));
    if (isServer) return config;
    config.plugins.push(renumberEntries);
    // A script is named for what it holds in the end, and not for its sources, which name their folder.
    config.optimization.realContentHash = true;
    return config;
  },
});
