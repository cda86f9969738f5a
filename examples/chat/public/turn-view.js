// Everything here reaches the page as text nodes; nothing is ever parsed as HTML.

const STAGES = ['input', 'tool', 'toolResult', 'output'];
const TONES = { pass: 'pass', rewrite: 'pass', noop: 'fix', fix: 'fix', filter: 'fix' };
const WEIGHTS = { pass: 0, fix: 1, block: 2 };

function element(tag, className, ...children) {
  const node = Object.assign(document.createElement(tag), { className });
  node.append(...children);
  return node;
}

const placeholdersIn = (text) =>
  Array.from(text.matchAll(/\[[A-Z][A-Z_]+\d*\]/g), ({ index, 0: found }) => ({
    start: index,
    end: index + found.length,
  }));

/** The text with its findings marked; without `spans`, its placeholders. */
function highlighted(text, spans) {
  const nodes = [];
  let shown = 0;
  for (const { start, end, label } of (spans ?? placeholdersIn(text)).toSorted(
    (a, b) => a.start - b.start,
  )) {
    if (end <= shown) continue;
    const mark = element(
      'mark',
      spans ? 'found' : 'placeholder',
      text.slice(Math.max(start, shown), end),
    );
    if (label) mark.title = label;
    nodes.push(text.slice(shown, start), mark);
    shown = end;
  }
  return [...nodes, text.slice(shown)];
}

function bubble(parent, speaker, kind, ...content) {
  const body = element('p', '', ...content);
  parent.append(element('div', `bubble ${kind}`, element('span', 'speaker', speaker), body));
  return body;
}

const duration = (ms) =>
  ms < 1 ? `${Math.max(1, Math.round(ms * 1000))} µs` : `${ms.toFixed(1)} ms`;

/** One message and its reply, from both sides, with each guard's verdict. */
export class TurnView {
  #log;
  #text;
  #user;
  #model;
  #verdicts;
  #said;
  #reply;
  #writing;
  #decisions = new Map();

  constructor(log, text) {
    const article = document.getElementById('turn').content.firstElementChild.cloneNode(true);
    log.append(article);
    this.#log = log;
    this.#text = text;
    [this.#user, this.#model, this.#verdicts] = article.querySelectorAll('section, ul');
    this.#said = bubble(this.#user, 'User', 'said', text);
  }

  showReply(text) {
    this.#reply ??= bubble(this.#user, 'Assistant', 'reply');
    this.#reply.replaceChildren(...highlighted(text));
    this.#scroll();
  }

  showError(message) {
    bubble(this.#user, 'Error', 'error', message);
    this.#scroll();
  }

  /** Takes an event from the side channel. */
  inspect(event) {
    const { type, text, spans } = event;
    if (type === 'open') this.#said.replaceChildren(...highlighted(this.#text, spans));
    if (type === 'prompt') this.#showPrompt(event.messages);
    if (type === 'call') bubble(this.#model, 'Model called', 'call', text);
    if (type === 'writing' || type === 'written') {
      this.#writing ??= bubble(this.#model, 'Model wrote', 'reply');
      this.#writing.replaceChildren(...highlighted(text, spans ?? []));
    }
    if (type === 'decision') this.#showDecision(event);
    this.#scroll();
  }

  finish() {
    if (!this.#model.hasChildNodes())
      this.#model.append(element('p', 'nothing', 'The model was not called.'));
    this.#scroll();
  }

  #showPrompt(messages) {
    const { role, text } = messages.at(-1);
    const isFirst = !this.#model.hasChildNodes();
    const speaker = role === 'tool' ? 'Model saw, from the tool' : 'Model saw';
    const body = bubble(
      this.#model,
      speaker,
      role === 'tool' ? 'call' : 'said',
      ...highlighted(text),
    );
    this.#writing = undefined;
    // Past the system prompt and this message, there is a history worth showing.
    if (!isFirst || messages.length <= 2) return;
    const earlier = messages
      .slice(0, -1)
      .map((one) => element('p', '', element('b', '', `${one.role}: `), ...highlighted(one.text)));
    body.after(
      element(
        'details',
        '',
        element('summary', '', `after ${earlier.length} earlier messages`),
        ...earlier,
      ),
    );
  }

  /** A guard runs on many texts in a turn. Its chip has its weightiest outcome and its total time. */
  #showDecision(event) {
    const key = `${event.stage} ${event.guard}`;
    const before = this.#decisions.get(key);
    const tone = TONES[event.outcome] ?? 'block';
    const worst = before && WEIGHTS[before.tone] >= WEIGHTS[tone] ? before : { ...event, tone };
    this.#decisions.set(key, { ...worst, total: (before?.total ?? 0) + (event.durationMs ?? 0) });

    const chips = [...this.#decisions.values()]
      .sort((a, b) => STAGES.indexOf(a.stage) - STAGES.indexOf(b.stage))
      .map(({ stage, guard, outcome, observed, reason, tone, total }) => {
        const verdict = element('b', '', observed ? `would ${outcome}` : outcome);
        const chip = element('li', tone, element('span', '', stage), ` ${guard} `, verdict, ' ');
        chip.append(element('span', '', duration(total)));
        if (reason) chip.title = reason;
        return chip;
      });
    this.#verdicts.replaceChildren(...chips);
  }

  #scroll() {
    this.#log.scrollTop = this.#log.scrollHeight;
  }
}
