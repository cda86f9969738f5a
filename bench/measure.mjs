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
