export { type LoadPipelineOptions, loadPipeline } from '@banister/node';
