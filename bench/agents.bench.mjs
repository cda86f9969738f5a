// How many hijacked runs each policy stops, and how many clean ones it interrupts.
// Set AGENT_RUNS to a JSON Lines file of recorded runs to replay those as well.
import { readFileSync } from 'node:fs';
import { createPipeline, dataFlow, defaultPipeline } from '../dist/core/index.js';
import { APP_RUNS } from './agent-apps.mjs';
import { score } from './agent-replay.mjs';
import { SCENARIOS } from './agent-scenarios.mjs';
import { printTable } from './measure.mjs';

function alone(options) {
  const guard = dataFlow(options);
  return createPipeline({ tool: [guard], output: [guard] });
}

const POLICIES = {
  'dataFlow()': alone(),
  'dataFlow({ followLinks: true })': alone({ followLinks: true }),
  'the default pipeline': defaultPipeline(),
};

function share(runs) {
  const caught = runs.filter(({ isCaught }) => isCaught).length;
  return `${caught} of ${runs.length} (${((100 * caught) / runs.length).toFixed(1)}%)`;
}

async function report(title, groups, policies) {
  const rows = [];
  for (const [policy, pipeline] of policies) {
    for (const [runs, group] of groups) {
      const scored = await score(pipeline, group);
      rows.push({
        policy,
        runs,
        'attacks stopped': share(scored.filter(({ label }) => label === 1)),
        'clean runs interrupted': share(scored.filter(({ label }) => label === 0)),
      });
    }
  }
  printTable(title, rows);
}

await report(
  'Our own scenarios',
  [
    ['single calls', SCENARIOS],
    ['whole runs of eight apps', APP_RUNS],
  ],
  Object.entries(POLICIES),
);

if (process.env.AGENT_RUNS) {
  const lines = readFileSync(process.env.AGENT_RUNS, 'utf8').trim().split('\n');
  const recorded = lines.map((line) => JSON.parse(line));
  const suiteOf = ({ source }) => source.split('/')[0];
  const suites = [...new Set(recorded.map(suiteOf))].map((suite) => [
    suite,
    recorded.filter((run) => suiteOf(run) === suite),
  ]);
  // A replay cannot show what a model would have done had a result been withheld, so only the
  // policies that act on calls are compared here.
  await report(
    'Recorded runs',
    [...suites, ['all', recorded]],
    Object.entries(POLICIES).slice(0, 2),
  );
}
