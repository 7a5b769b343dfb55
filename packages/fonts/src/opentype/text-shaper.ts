import type { FaceData } from './data.ts'

export const asTextFace = (data: FaceData): FaceData => data
