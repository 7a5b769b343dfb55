// Docusaurus loads a plugin through a transpiler, which would also take on every ES module that the plugin imports, the
// whole engine included. It leaves a .cjs file to Node, and so this import is Node's own.
module.exports = async (context, options) => (await import('./plugin.js')).createPlugin(context, options)
