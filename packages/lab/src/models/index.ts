export { findModel, findModels, MODELS } from './catalogue.ts'
export type { Model } from './model.ts'
export { resolveParameters } from './parameters.ts'
export { checkRunsOnFiles, replay } from './replay.ts'
