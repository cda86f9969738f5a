async function timeCalls(work, calls, firstCall) {
  const started = performance.now();
  for (let call = firstCall; call < firstCall + calls; call++) {
    const result = work(call);
    if (result instanceof Promise) await result;
  }
  return performance.now() - started;
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * The median microseconds per call of each contender. They take turns, so that noise falls on all
 * alike. Each call gets its number, to pick a different text by.
 */
export async function measure(contenders, { rounds = 15, roundMs = 30 } = {}) {
  const runs = [];
  for (const [name, work] of Object.entries(contenders)) {
    // Doubles as the warm-up.
    let calls = 1;
    while (
      (await timeCalls(work, calls, 0)) < roundMs ||
      (await timeCalls(work, calls, 0)) < roundMs
    ) {
      calls *= 2;
    }
    runs.push({ name, work, calls, samples: [] });
  }
  for (let round = 0; round < rounds; round++) {
    for (const { work, calls, samples } of runs) {
      samples.push(((await timeCalls(work, calls, round * calls)) * 1000) / calls);
    }
  }
  return Object.fromEntries(runs.map(({ name, samples }) => [name, median(samples)]));
}

const show = (cell) => (typeof cell === 'number' ? String(Number(cell.toPrecision(3))) : cell);

/** Prints rows, which are objects with the same keys, as a Markdown table. */
export function printTable(title, rows) {
  const columns = Object.keys(rows[0]);
  const lines = [
    columns,
    columns.map(() => '---'),
    ...rows.map((row) => Object.values(row).map(show)),
  ];
  console.log(`\n${title}\n\n${lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`);
}

/** The milliseconds of CPU time that some work takes, garbage collection included. */
async function cpuTimeOf(work) {
  const before = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

/**
 * The median milliseconds of CPU time for each contender, on inputs that the process has not seen.
 * A contender takes a seed, prepares its input, and gives the work to be timed.
 */
export async function measureFresh(contenders, { rounds = 11, warmUps = 4 } = {}) {
  const samples = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let seed = 0; seed < warmUps + rounds; seed++) {
    for (const [name, prepare] of Object.entries(contenders)) {
      const work = await prepare(seed);
      const time = await cpuTimeOf(work);
      if (seed >= warmUps) samples[name].push(time);
    }
  }
  return Object.fromEntries(Object.entries(samples).map(([name, times]) => [name, median(times)]));
}
