export { type LoadPipelineOptions, loadPipeline } from './policy-file.js';
