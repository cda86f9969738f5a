export { type LoadPipelineOptions, loadPipeline } from './files/policy-file.js';
