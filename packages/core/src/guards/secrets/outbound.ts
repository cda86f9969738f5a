import { filesNamedBy } from '../../contract/files.js';
import type { Guard, GuardOutput, ToolCallInput } from '../../contract/guard.js';
import { steeringOf } from '../data-flow/steering.js';
import { leavesOf } from '../leaves.js';
import { actionOf } from '../tool-actions.js';
import { secrets } from './index.js';

export const LOCAL_HOSTS = ['localhost', '*.localhost', '127.0.0.1', '0.0.0.0', '[::1]'];

/** A call that only touches this machine: a local file, or a command that reaches no other host. */
function staysLocal({ toolName, args }: ToolCallInput): boolean {
  const { action, values } = steeringOf(toolName, args, actionOf(toolName, args));
  const leaves = values.some((value) =>
    value.kind === 'link' ? !LOCAL_HOSTS.includes(value.link.host) : value.kind === 'mailAddress',
  );
  if (action === 'run')
    return !leaves && !values.some(({ text }) => /\b(?:gh|glab|aws|gcloud|az) /.test(text));
  return action !== 'send' && !leaves && filesNamedBy(args).length > 0;
}

/**
 * Blocks a secret in a call that leaves this machine. A coding agent writes test keys and local
 * passwords into files and commands all day, and those calls pass.
 */
export function outboundSecrets(): Guard {
  const guard = secrets({ onFail: 'block' });
  function validateCall(call: ToolCallInput): GuardOutput {
    if (staysLocal(call)) return { valid: true };
    for (const { text, key } of leavesOf(call.args)) {
      const { valid, explanation, categories } = guard.validate({
        text,
        key: key.join('_'),
        stage: 'tool',
      });
      if (!valid) return { valid, explanation, categories };
    }
    return { valid: true };
  }
  return { ...guard, stages: ['tool'], validateCall };
}
