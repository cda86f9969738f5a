import { context, SpanStatusCode } from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import {
  AggregationTemporality,
  InMemoryMetricExporter,
  MeterProvider,
  PeriodicExportingMetricReader,
} from '@opentelemetry/sdk-metrics';
import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-base';
import { contentFilter, createPipeline, piiRedactor } from 'banister';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';

context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
afterAll(() => context.disable());

const breaks = {
  name: 'breaks',
  onError: 'allow',
  validate: async ({ text }) => Promise.reject(new Error(text)),
};

function instrumented(stages) {
  const spans = new InMemorySpanExporter();
  const tracer = new BasicTracerProvider({
    spanProcessors: [new SimpleSpanProcessor(spans)],
  }).getTracer('test');
  const exporter = new InMemoryMetricExporter(AggregationTemporality.CUMULATIVE);
  const meters = new MeterProvider({ readers: [new PeriodicExportingMetricReader({ exporter })] });
  onTestFinished(() => meters.shutdown());
  return {
    tracer,
    pipeline: createPipeline({ ...stages, tracer, meter: meters.getMeter('test') }),
    spans: () => spans.getFinishedSpans(),
    async metrics() {
      await meters.forceFlush();
      return exporter.getMetrics().at(-1).scopeMetrics[0].metrics;
    },
  };
}

describe('OpenTelemetry', () => {
  it("gets a span per stage and guard, under the caller's span", async () => {
    const { tracer, pipeline, spans } = instrumented({
      input: [piiRedactor(), breaks, contentFilter({ keywords: ['oak'] })],
    });
    await tracer.startActiveSpan('request', async (span) => {
      await pipeline.validateInput({ to: 'kit@example.org', note: 'oak' });
      span.end();
    });
    const [redactor, broken, filter, stage, request] = spans();
    expect(spans().map(({ name }) => name)).toEqual([
      'banister guard pii_redactor',
      'banister guard breaks',
      'banister guard content_filter',
      'banister input',
      'request',
    ]);
    expect(filter.parentSpanContext.spanId).toBe(stage.spanContext().spanId);
    expect(stage.parentSpanContext.spanId).toBe(request.spanContext().spanId);
    expect(stage.attributes).toEqual({ 'banister.stage': 'input', 'banister.allowed': false });
    expect(redactor.attributes).toMatchObject({ 'banister.outcome': 'fix', 'banister.texts': 2 });
    expect([broken.status.code, broken.attributes['error.type']]).toEqual([
      SpanStatusCode.ERROR,
      'failed',
    ]);
    expect(filter.status.code).toBe(SpanStatusCode.UNSET);
    expect(new Date(stage.startTime[0] * 1000).getFullYear()).toBeGreaterThan(2020);
  });

  it('gets counts and latency by guard and outcome, a stream counting once', async () => {
    const { pipeline, metrics } = instrumented({ output: [piiRedactor()] });
    await pipeline.validateOutput('hello');
    await pipeline.validateOutput('kit@example.org');
    for await (const _ of pipeline.guardStream([...'to kit@example.org and back']));
    const [decisions, duration] = await metrics();
    const byOutcome = ({ dataPoints }) =>
      dataPoints.map(({ attributes, value }) => [
        attributes['banister.outcome'],
        value.count ?? value,
      ]);
    expect([decisions.descriptor.name, duration.descriptor.name]).toEqual([
      'banister.guard.decisions',
      'banister.guard.duration',
    ]);
    for (const metric of [decisions, duration]) {
      expect(byOutcome(metric)).toEqual([
        ['pass', 1],
        ['fix', 2],
      ]);
    }
  });

  it('gets none of the content', async () => {
    const { pipeline, spans, metrics } = instrumented({
      tool: [breaks, piiRedactor()],
      includeMatchedText: true,
    });
    await pipeline.validateTool('send', { recipient: 'kit@example.org' });
    const traced = spans().map(({ name, attributes, events, status }) => ({
      name,
      attributes,
      events,
      status,
    }));
    expect(traced).toHaveLength(3);
    expect(JSON.stringify([traced, await metrics()])).not.toMatch(/kit|recipient/);
  });
});
