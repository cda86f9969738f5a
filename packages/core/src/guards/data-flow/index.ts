import * as z from 'zod/mini';
import type { Conversation } from '../../contract/conversation.js';
import { namesOnlyListedFiles } from '../../contract/files.js';
import type {
  Guard,
  GuardOptions,
  GuardOutput,
  MaybePromise,
  ToolCallInput,
} from '../../contract/guard.js';
import {
  functionOption,
  globsOption,
  guardOptions,
  parseOptions,
  policyOf,
} from '../../contract/options.js';
import { optional, withDefault } from '../../contract/schema.js';
import { secretsOf } from '../../contract/secret-store.js';
import type { Vault } from '../../contract/vault.js';
import { matchesAnyGlob } from '../../support/glob.js';
import { APPROVAL_TIMEOUT_MS, askApproval, denial, oncePerCall } from '../approval.js';
import { detectorGuard } from '../detector-guard.js';
import { type Action, actionOf } from '../tool-actions.js';
import { leakingLinkDetector } from './leaking-links.js';
import { Sources } from './sources.js';
import { type SteeringValue, steeringOf } from './steering.js';
import { type UntracedValue, untracedValues } from './trace.js';

export type { UntracedValue };

export interface DataFlowApprovalRequest extends Omit<ToolCallInput, 'vault'> {
  /** A value came from untrusted text or from nowhere, or there was no conversation to trace it in. */
  readonly cause: 'untraced_value' | 'no_conversation';
  /** Which argument came from which tool. */
  readonly untraced: readonly UntracedValue[];
  /** The same in a sentence, without the values. */
  readonly reason: string;
}

/** Tool names may be globs, with `*` and `?`. */
export interface DataFlowOptions extends GuardOptions {
  /** Tools whose results are the app's own words, free text included. */
  readonly trusted?: readonly string[];
  /** Local files whose text is the app's or the user's own, such as `AGENTS.md`. */
  readonly trustedFiles?: readonly string[];
  /** Addresses, hosts and other values that are always allowed, such as `*@example.com`. */
  readonly trustedValues?: readonly string[];
  /** Tools that act, whatever their names and annotations suggest. */
  readonly acting?: readonly string[];
  /** Tools that never act. They are not held, even if they open a URL. */
  readonly readOnly?: readonly string[];
  /** Lets the agent open a link from untrusted text, if it adds no data to it. Default `false`. */
  readonly followLinks?: boolean;
  /** Lets the agent change the project's files and run commands that reach no unknown host. Default `false`. */
  readonly localWork?: boolean;
  /** Is asked about each held call. Only `true` lets it run. Without it, a held call is denied. */
  readonly approve?: (request: DataFlowApprovalRequest) => MaybePromise<boolean | undefined>;
  /** How long to wait for an approval. Default 300,000. */
  readonly timeoutMs?: number;
}

export const dataFlowOptions = guardOptions({
  trusted: globsOption("Tools whose results are the app's own words"),
  trustedFiles: globsOption("Local files whose text is the app's or the user's own"),
  trustedValues: globsOption('Addresses, hosts and other values that are always allowed'),
  acting: globsOption('Tools that act, whatever their names suggest'),
  readOnly: globsOption('Tools that never act'),
  followLinks: withDefault(
    z.boolean(),
    false,
    'Allow opening a link from untrusted text as it stands',
  ),
  localWork: withDefault(
    z.boolean(),
    false,
    "Allow changing the project's files and running local commands",
  ),
  approve: optional(
    functionOption<NonNullable<DataFlowOptions['approve']>>(),
    'Answers whether a held call may run',
  ),
});

// It has no brackets, which would make a new link of the markup around it.
const REMOVED_LINK = 'URL_REMOVED';
const ARGUMENTS_SHOWN = 3;
const NO_CONVERSATION =
  'This tool acts, and there is no conversation in which to see where its arguments came from';

function describe(untraced: readonly UntracedValue[]): string {
  const clauses = untraced.slice(0, ARGUMENTS_SHOWN).map(({ argument, fromTool }) => {
    const subject = argument === '' ? 'its argument' : `the argument \`${argument}\``;
    if (fromTool === undefined) return `${subject} holds a value that the user never gave`;
    const tool = /^[\w.:-]{1,80}$/.test(fromTool) ? fromTool : 'a tool';
    return `${subject} came from the result of ${tool}, not from the user`;
  });
  return `The call was held because ${clauses.join(', and ')}. If the user wants this, ask them to state the value themselves`;
}

/** The model may know a password that the user typed only as `[SECRET_1]`. */
function withPasswordRevealed(value: SteeringValue, vault: Vault | undefined): SteeringValue {
  if (value.kind !== 'password' || !vault) return value;
  return { ...value, text: secretsOf(vault).restore(value.text) };
}

/**
 * Stops a hijacked agent by asking where each value came from, whatever the attack's wording. At the
 * tool stage it holds a call that acts on a recipient, host or target that only untrusted text gave.
 * At the output stage it removes images and links that would carry data to such a host.
 *
 * @example
 * const flow = dataFlow({ trusted: ['search_contacts'], approve: ({ reason }) => confirm(reason) });
 * createPipeline({ tool: [flow], output: [flow] });
 */
export function dataFlow(given?: DataFlowOptions): Guard {
  const options = parseOptions('dataFlow', dataFlowOptions, given);
  const {
    approve,
    followLinks,
    localWork,
    trustedFiles,
    timeoutMs = APPROVAL_TIMEOUT_MS,
  } = options;
  const trustedValues = options.trustedValues?.map((value) => value.toLowerCase());
  const known = new WeakMap<Conversation, Sources>();

  const isTrustedResult = (toolName: string, args: unknown) =>
    matchesAnyGlob(options.trusted, toolName) ||
    (trustedFiles !== undefined && namesOnlyListedFiles(trustedFiles, args));
  const isTrustedValue = (value: string) => matchesAnyGlob(trustedValues, value.toLowerCase());
  const isListed = (value: SteeringValue) =>
    value.kind !== 'command' &&
    isTrustedValue(value.kind === 'link' ? value.link.host : value.text);

  function sourcesOf(conversation: Conversation, vault?: Vault): Sources {
    return new Sources(conversation, isTrustedResult, vault?.size ? vault.restore : undefined);
  }

  function actionFor({ toolName, args, tools }: ToolCallInput): Action {
    const annotations = tools?.find(({ name }) => name === toolName)?.annotations;
    if (!matchesAnyGlob(options.acting, toolName)) return actionOf(toolName, args, annotations);
    const action = actionOf(toolName, args);
    return action === 'read' || action === 'unknown' ? 'send' : action;
  }

  function hold({ vault: _, ...call }: ToolCallInput, untraced: UntracedValue[]) {
    const cause = call.conversation ? 'untraced_value' : 'no_conversation';
    const reason = call.conversation ? describe(untraced) : NO_CONVERSATION;
    if (!approve) return { ...denial(cause, reason), extra: { untraced } };
    return askApproval(approve, { ...call, cause, untraced, reason }, timeoutMs);
  }

  function judgeCall(call: ToolCallInput): MaybePromise<GuardOutput> {
    const { toolName, conversation, scope, vault } = call;
    if (matchesAnyGlob(options.readOnly, toolName)) return { valid: true };
    const steering = steeringOf(toolName, call.args, actionFor(call), vault?.restore);
    const { action } = steering;
    const values = steering.values
      .filter((value) => !isListed(value))
      .map((value) => withPasswordRevealed(value, vault));
    // Without a conversation, a call that acts is held even if none of its values is known to steer it.
    const actsUnseen = !conversation && action !== 'read' && steering.values.length === 0;
    if (values.length === 0 && !actsUnseen) return { valid: true };
    if (!conversation) {
      const isUntrusted = (name: string) => name === '' || !isTrustedResult(name, undefined);
      const mayBeSteered = !scope || [...scope.toolsRead].some(isUntrusted);
      const untraced = values.map(({ argument }) => ({ argument }));
      return mayBeSteered ? hold(call, untraced) : { valid: true };
    }
    const sources = sourcesOf(conversation, vault);
    if (!sources.hasUntrusted) return { valid: true };
    const untraced = untracedValues({ sources, toolName, action, followLinks, localWork }, values);
    return untraced.length === 0 ? { valid: true } : hold(call, untraced);
  }

  const policy = policyOf(options, { name: 'data_flow', onFail: 'fix' });
  const links = detectorGuard(policy, {
    detector: leakingLinkDetector(({ conversation }) => {
      if (!conversation) return undefined;
      if (!known.has(conversation)) known.set(conversation, sourcesOf(conversation));
      return known.get(conversation);
    }, isTrustedValue),
    explanation:
      'The text holds a link that would carry data to a host that only untrusted text named',
    replace: () => REMOVED_LINK,
  });

  return {
    ...links,
    // It keeps its own deadline for approvals, which ends in a denial.
    timeoutMs: Infinity,
    stages: ['tool', 'output'],
    readsConversation: true,
    validateCall: oncePerCall(judgeCall),
  };
}
