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
