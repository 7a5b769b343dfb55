import { library } from '../../tsdown.base.ts'

export default { ...library, entry: { bin: 'src/bin.ts', worker: 'src/threads/worker.ts' }, dts: false }
