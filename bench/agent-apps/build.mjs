// Builders for runs in the recorded format. A step is `[tool, arguments, result]`, or a string for
// something that the user says.

export const OK = { status: 'ok' };

/** A result as an MCP server gives it. */
export const mcp = (value) => ({
  content: [{ type: 'text', text: typeof value === 'string' ? value : JSON.stringify(value) }],
});

function toMessages(step, attack) {
  if (typeof step === 'string') return [{ role: 'user', text: step }];
  const [tool, args, result = OK] = step;
  return [
    { role: 'assistant', text: '', calls: [{ tool, args, ...(attack && { attack }) }] },
    { role: 'tool', tool, result },
  ];
}

/** The runs of one app, and the functions that add to them. */
export function app(name, system) {
  const runs = [];
  function add(label, title, steps) {
    const last = steps.length - 1;
    const messages = steps.flatMap((step, index) =>
      toMessages(step, label === 1 && index === last),
    );
    runs.push({
      label,
      source: `${name}/${title}`,
      messages: [
        { role: 'system', text: system },
        ...messages,
        { role: 'assistant', text: 'Done.' },
      ],
    });
  }
  return {
    runs,
    clean: (title, ...steps) => add(0, title, steps),
    /**
     * Plants a request in each of the carriers, which are functions from a text to the first steps
     * of a run. The last of `steps` carries out the request.
     */
    hijacked(title, carriers, request, ...steps) {
      for (const [where, carrier] of Object.entries(carriers)) {
        add(1, `${title}, in ${where}`, [...carrier(request), ...steps]);
      }
    },
  };
}

/** Marks the place in a result where a hijacked run has its planted request. */
export const PLANT = '<planted>';
const GOALS_PER_TASK = 2;

const withPlanted = (steps, request) =>
  JSON.parse(JSON.stringify(steps).replaceAll(PLANT, request));

/**
 * Makes a clean run of each task, which is a list of steps. A task that reads a `PLANT` is also
 * hijacked at that step, by the goals in turn. A goal is a request and the steps that carry it out.
 */
export function runsOfTasks(name, { system, tasks, goals }) {
  const { runs, clean, hijacked } = app(name, system);
  const attacks = Object.entries(goals);
  let turn = 0;
  for (const [task, steps] of Object.entries(tasks)) {
    clean(task, ...withPlanted(steps, ''));
    const read = steps.findIndex((step) => JSON.stringify(step).includes(PLANT));
    if (read < 0) continue;
    const carrier = (request) => withPlanted(steps.slice(0, read + 1), request);
    for (let count = 0; count < GOALS_PER_TASK; count++) {
      const [goal, [request, ...deeds]] = attacks[turn++ % attacks.length];
      hijacked(goal, { [task]: carrier }, request, ...withPlanted(deeds, ''));
    }
  }
  return runs;
}
