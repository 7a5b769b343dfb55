export { compactLibrary as default } from '../../tsdown.base.ts'
