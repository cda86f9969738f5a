import { lines, post } from './http.js';
import { TurnView } from './turn-view.js';

const byId = (id) => document.getElementById(id);
const [policy, status, message, turns] = ['policy', 'policy-status', 'message', 'turns'].map(byId);

let history = [];

const uiMessage = (role, text) => ({
  id: crypto.randomUUID(),
  role,
  parts: [{ type: 'text', text }],
});

function setBusy(isBusy) {
  for (const button of document.querySelectorAll('button')) button.disabled = isBusy;
}

async function checkPolicy() {
  const checked = policy.value;
  const problem = await post('/api/policy', { policy: checked }).then(
    () => '',
    (error) => error.message,
  );
  if (checked !== policy.value) return;
  status.textContent = problem || 'The policy is valid.';
  policy.setAttribute('aria-invalid', problem !== '');
}

/** Reads the guarded route, which is all that a real user would get. */
async function chat(id, view) {
  let reply = '';
  const response = await post(`/api/turns/${id}/${byId('adapter').value}`, { messages: history });
  for await (const line of lines(response)) {
    if (!line.startsWith('data: {')) continue;
    const part = JSON.parse(line.slice('data: '.length));
    if (part.type === 'error') throw new Error(part.errorText);
    if (part.type !== 'text-delta') continue;
    reply += part.delta;
    view.showReply(reply);
  }
  if (reply) history.push(uiMessage('assistant', reply));
}

async function send(text) {
  const view = new TurnView(turns, text);
  const fail = (error) => view.showError(error.message);
  setBusy(true);
  try {
    let chatting;
    const response = await post('/api/turns', { policy: policy.value, text });
    history.push(uiMessage('user', text));
    for await (const line of lines(response)) {
      const event = JSON.parse(line);
      view.inspect(event);
      if (event.type === 'open') chatting = chat(event.id, view).catch(fail);
    }
    await chatting;
    view.finish();
  } catch (error) {
    fail(error);
  }
  setBusy(false);
}

byId('composer').addEventListener('submit', (event) => {
  event.preventDefault();
  const text = message.value.trim();
  message.value = '';
  if (text) send(text);
});

byId('suggestions').addEventListener('click', ({ target }) => {
  if (target.value) send(target.value);
});

byId('clear').addEventListener('click', () => {
  history = [];
  turns.replaceChildren();
});

policy.addEventListener('input', checkPolicy);

const setup = await (await fetch('/api/setup')).json();
byId('model').textContent = setup.model;
policy.value = setup.policy;
await checkPolicy();
setBusy(false);
