const { createHash } = require("node:crypto");
const { relative } = require("node:path");

/** The comment in which Next's compiler lists a module's server actions, by id. */
const ACTIONS = /__next_internal_action_entry_do_not_use__ (\{.*\}) \*\//;

/**
 * Runs after Next's compiler, whose ids hash a random key and the file's absolute path. These hash the release and the path
 * within it. An id is no secret: it stands in scripts that anyone can fetch, and the gate admits each call.
 * @this {{ rootContext: string, resourcePath: string, cacheable(flag: boolean): void, getOptions(): { release: string },
 *   callback(error: null, source: string, map: unknown): void }}
 * @param {string} source
 * @param {unknown} map
 */
module.exports = function renameActions(source, map) {
  const file = relative(this.rootContext, this.resourcePath).replaceAll("\\", "/");
  let renamed = source;
  for (const [id, { name }] of Object.entries(JSON.parse(ACTIONS.exec(source)?.[1] ?? "{}"))) {
    // The release can change while this file does not.
    this.cacheable(false);
    const hash = createHash("sha256").update(`${this.getOptions().release}:${file}:${name}`).digest("hex");
    // The first byte tells React which arguments the action takes.
    renamed = renamed.replaceAll(id, id.slice(0, 2) + hash.slice(0, id.length - 2));
  }
  this.callback(null, renamed, map);
};
