// Built, so that no TypeScript loader takes time or memory in the processes that are measured.
export default { entry: ['src/main.ts', 'src/worker.ts'], platform: 'node', fixedExtension: false, dts: false }
